// Tabs that only hide their panels, so that each scene keeps its edits and its history.
import { createScene, readFragment } from '../../src/embed/fragment.js';
import { writeCaption } from '../captions.js';

const tabs = [...document.querySelectorAll<HTMLElement>('[role=tab]')];

const panelOf = (tab: HTMLElement): HTMLElement =>
  document.getElementById(tab.getAttribute('aria-controls')!)!;

const hashOf = (tab: HTMLElement): string => `#${panelOf(tab).dataset.tag}`;

function show(chosen: HTMLElement): void {
  for (const tab of tabs) {
    tab.ariaSelected = `${tab === chosen}`;
    tab.tabIndex = tab === chosen ? 0 : -1;
    panelOf(tab).hidden = tab !== chosen;
  }
}

function choose(tab: HTMLElement): void {
  show(tab);
  tab.focus();
  history.replaceState(null, '', hashOf(tab));
}

/** Puts the example that a link of the gallery names in the place of its tab's figure. */
function openExample(panel: HTMLElement, link: HTMLAnchorElement): void {
  const [tag, attributes] = readFragment(link.hash);
  const figure = panel.querySelector('figure')!;
  const scene = createScene(tag, attributes, Object.keys(attributes));
  scene.textContent = link.querySelector('b')!.textContent;
  figure.firstElementChild!.replaceWith(scene);
  writeCaption(figure);
  panel.querySelector('[aria-current]')?.removeAttribute('aria-current');
  link.setAttribute('aria-current', 'true');
  // The tips are about the bare tag.
  panel.querySelector<HTMLElement>('.tips ul')!.hidden = true;
}

function followAddress(): void {
  const named = tabs.find((tab) => hashOf(tab) === location.hash.split('?')[0]);
  if (!named) return;
  show(named);
  const link = [...panelOf(named).querySelectorAll('a')].find(({ hash }) => hash === location.hash);
  if (link && !link.hasAttribute('aria-current')) openExample(panelOf(named), link);
}

tabs.forEach((tab, index) => {
  const steps: Record<string, number> = {
    ArrowLeft: index - 1,
    ArrowRight: index + 1,
    Home: 0,
    End: -1,
  };
  tab.addEventListener('click', () => choose(tab));
  tab.addEventListener('keydown', (event) => {
    if (!(event.key in steps) || event.altKey || event.metaKey) return;
    event.preventDefault();
    choose(tabs.at(steps[event.key] % tabs.length)!);
  });
});
for (const link of document.querySelectorAll('.gallery a')) {
  const figure = link.closest('section')!.querySelector('figure')!;
  link.addEventListener('click', () => figure.scrollIntoView({ block: 'nearest' }));
}
addEventListener('hashchange', followAddress);
followAddress();
document.querySelectorAll('figure').forEach(writeCaption);
