export type Attributes = Record<string, string>;

/** The tag and attributes in `#bezier-curve?points=0,0+1,2`. */
export function readFragment(hash: string): [tag: string, attributes: Attributes] {
  const [tag] = hash.slice(1).split('?');
  return [tag, readQuery(hash.slice(tag.length + 1))];
}

const readQuery = (query?: string): Attributes => Object.fromEntries(new URLSearchParams(query));

/** A div's or a cue's `data-*`, with those in `data-encoded`. */
export function dataOf(element: HTMLElement): Attributes {
  const attributes = readQuery(element.dataset.encoded);
  for (const { name, value } of element.attributes) {
    if (name.startsWith('data-')) attributes[name.slice(5)] = value;
  }
  return attributes;
}

/**
 * The attributes that a placeholder may set on a defined tag. It is a list of what is allowed, so
 * that `data-onclick` or `?style=` can never reach the element.
 */
export const sceneAttributes = (tag: string): string[] => [
  'lang',
  ...(customElements.get(tag) as unknown as { observedAttributes: string[] }).observedAttributes,
];

/** Anyone can write a link, so it may not reach the page's forms or storage. */
export const linkAttributes = (tag: string): string[] =>
  sceneAttributes(tag).filter((name) => name !== 'name' && name !== 'storage-key');

function isOwn(address: string): boolean {
  try {
    return new URL(address, document.baseURI).origin === location.origin;
  } catch {
    return false;
  }
}

/** Nor may a link make its readers' browsers call another site. This names the attribute that would. */
export const foreignFile = (attributes: Attributes): string | undefined =>
  ['src', 'image'].find((name) => attributes[name] && !isOwn(attributes[name]));

export function createScene(tag: string, attributes: Attributes, allowed: string[]): HTMLElement {
  const element = document.createElement(tag);
  for (const name in attributes) {
    if (allowed.includes(name)) element.setAttribute(name, attributes[name]);
  }
  return element;
}
