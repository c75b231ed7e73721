import {
  createScene,
  hasOwnSource,
  linkAttributes,
  readFragment,
  readQuery,
  sceneAttributes,
  TAGS,
} from './fragment.js';

/** The div stays, around its scene: it may have an id or a style, or belong to a framework. */
function upgradeDiv(div: HTMLElement, tag: string): void {
  if (div.querySelector(tag)) return;
  const attributes = readQuery(div.dataset.encoded);
  for (const { name, value } of div.attributes) {
    if (name.startsWith('data-')) attributes[name.slice(5)] = value;
  }
  const scene = createScene(tag, attributes, sceneAttributes(tag));
  scene.append(...div.childNodes);
  div.append(scene);
}

function upgradeLink(link: HTMLAnchorElement): void {
  const [tag, attributes] = readFragment(link.hash);
  if (!TAGS.includes(tag) || !customElements.get(tag) || !hasOwnSource(attributes)) return;
  const scene = createScene(tag, attributes, linkAttributes(tag));
  scene.append(...link.childNodes);
  link.replaceWith(scene);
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

/** Turns the div and link forms into scenes, now and as they arrive, once their tag is defined. */
export function watchPlaceholders(): void {
  if (!globalThis.document) return;
  for (const tag of TAGS) customElements.whenDefined(tag).then(upgradeAll);
  document.addEventListener('readystatechange', upgradeAll);
  new MutationObserver(upgradeAll).observe(document, { childList: true, subtree: true });
}
