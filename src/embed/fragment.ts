export const TAGS = [
  'bezier-curve',
  'spline-compare',
  'bezier-fit',
  'bezier-surface',
  'bezier-patches',
  'bezier-exercise',
];

export type Attributes = Record<string, string>;

/** The tag and attributes in `#bezier-curve?points=0,0+1,2`. */
export function readFragment(hash: string): [tag: string, attributes: Attributes] {
  const [tag] = hash.slice(1).split('?');
  return [tag, readQuery(hash.slice(tag.length + 1))];
}

export const readQuery = (query?: string): Attributes =>
  Object.fromEntries(new URLSearchParams(query));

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

/** Nor may a link make its readers' browsers call another site. */
export function hasOwnSource({ src }: Attributes): boolean {
  try {
    return !src || new URL(src, document.baseURI).origin === location.origin;
  } catch {
    return false;
  }
}

export function createScene(tag: string, attributes: Attributes, allowed: string[]): HTMLElement {
  const element = document.createElement(tag);
  for (const name in attributes) {
    if (allowed.includes(name)) element.setAttribute(name, attributes[name]);
  }
  return element;
}
