// Tabs that only hide their panels, so that each scene keeps its edits and its history.
import { addCaptions } from '../captions.js';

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

function followAddress(): void {
  const named = tabs.find((tab) => hashOf(tab) === location.hash);
  if (named) show(named);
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
addEventListener('hashchange', followAddress);
followAddress();
addCaptions();
