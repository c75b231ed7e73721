import { TAGS } from '../tags.js';
import { watchCues } from './cues.js';
import { createScene, dataOf, sceneAttributes } from './fragment.js';
import { upgradeLink } from './links.js';

/** In pixels. A figure and its controls cannot be used in less. */
const LEAST_HEIGHT = 300;

/** The div stays, around its scene: it may have an id or a style, or belong to a framework. */
function upgradeDiv(div: HTMLElement, tag: string): void {
  if (div.querySelector(tag)) return;
  const scene = createScene(tag, dataOf(div), sceneAttributes(tag));
  // A scene takes the very room of its picture. In an exercise, a picture is part of the prompt.
  const hasPicture = tag !== 'bezier-exercise' && div.querySelector(':scope > :is(svg, img)');
  const height = hasPicture ? parseFloat(getComputedStyle(div).height) : 0;
  if (height >= LEAST_HEIGHT) scene.style.height = `${height}px`;
  scene.append(...[...div.childNodes].filter(({ nodeName }) => nodeName !== 'SCRIPT'));
  div.append(scene);
}

/** An editor would save the upgraded markup, also from a locked island within it. */
const findOutsideEditors = <Found extends HTMLElement>(selector: string): Found[] =>
  [...document.querySelectorAll<Found>(selector)].filter(
    (node) =>
      document.designMode !== 'on' &&
      !node.closest('[contenteditable]:not([contenteditable=false])'),
  );

function upgradeAll(): void {
  // While the page is parsed, a placeholder may still lack its text.
  if (document.readyState === 'loading') return;
  for (const tag of TAGS.filter((tag) => customElements.get(tag))) {
    for (const div of findOutsideEditors(`div.${tag}`)) upgradeDiv(div, tag);
  }
  findOutsideEditors<HTMLAnchorElement>('a.bezier-embed').forEach(upgradeLink);
}

/** Turns divs and links into scenes, now and as they arrive, once their tag is defined. Cues work too. */
export function watchPlaceholders(): void {
  if (!globalThis.document) return;
  watchCues();
  for (const tag of TAGS) customElements.whenDefined(tag).then(upgradeAll);
  document.addEventListener('readystatechange', upgradeAll);
  new MutationObserver(upgradeAll).observe(document, { childList: true, subtree: true });
}
