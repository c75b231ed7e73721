import { sceneLink } from '../../src/components/shared/share.js';
import {
  createScene,
  linkAttributes,
  readFragment,
  TAGS,
  type Attributes,
} from '../../src/embed/fragment.js';
import { LONGEST_ADDRESS } from './address.js';
import { sceneAttributes } from './attributes.js';
import { EXERCISE, modelOf, wordsOf } from './models.js';

/** Browsers limit how often an address may change, and a held key would pass that limit. */
const ADDRESS_DELAY_MS = 200;

/** What the builder needs of any of the six elements. */
type Figure = HTMLElement & { error: string | null; state: Record<string, unknown> };

/**
 * The figure being built. The live element holds it, and the page's address mirrors it, so that a
 * reload, a bookmark and the Back button all keep the work.
 */
export class Draft {
  element!: Figure;
  /** The latest figure of each tag, as it was left. */
  readonly made = new Map<string, Figure>();
  #changed: () => void;
  #timer?: number;

  constructor(changed: () => void) {
    this.#changed = changed;
    const [tag, attributes] = readFragment(location.hash);
    if (TAGS.includes(tag)) this.#open(tag, attributes);
    else this.#open(TAGS[0], {});
    addEventListener('hashchange', () => {
      const [tag, attributes] = readFragment(location.hash);
      // The skip link changes the address too.
      if (TAGS.includes(tag)) this.#open(tag, attributes);
      this.#update();
    });
  }

  get tag(): string {
    return this.element.localName;
  }

  get isExercise(): boolean {
    return this.tag === EXERCISE;
  }

  get defaultTitle(): string {
    return wordsOf(this.tag).say('name');
  }

  /** Those that reproduce the figure. An exercise gives its questions, not the answers tried here. */
  get attributes(): Attributes {
    return this.isExercise
      ? Object.fromEntries([...this.element.attributes].map(({ name, value }) => [name, value]))
      : sceneAttributes(modelOf(this.tag), this.element);
  }

  /** An attribute as the author wrote it. */
  get(name: string): string {
    return this.element.getAttribute(name) ?? '';
  }

  /** Null takes the attribute away. */
  set(name: string, value: string | null): void {
    const wasRefused = this.element.error;
    if (value === null) this.element.removeAttribute(name);
    else this.element.setAttribute(name, value);
    // An element does not go back to a value that it refused, which may be right now, or still wrong.
    if (wasRefused && this.isExercise) this.#open(this.tag, this.attributes);
    this.#update();
  }

  /** A step in the browser's history: to a new figure, or with no attributes to the one left. */
  start(tag: string, attributes?: Attributes): void {
    this.#writeAddress();
    const left = !attributes && this.made.get(tag);
    if (left) this.element = left;
    else this.#open(tag, attributes ?? {});
    history.pushState(null, '');
    this.#writeAddress();
    this.#update();
  }

  #open(tag: string, attributes: Attributes): void {
    // A file is opened in the figure instead, so that its geometry travels with the snippet.
    const allowed = linkAttributes(tag).filter((name) => name !== 'src');
    this.element = createScene(tag, attributes, allowed) as Figure;
    this.made.set(tag, this.element);
    for (const type of ['bezier-change', 'bezier-view']) {
      this.element.addEventListener(type, () => this.#update());
    }
  }

  #update(): void {
    this.#changed();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#writeAddress(), ADDRESS_DELAY_MS);
  }

  #writeAddress(): void {
    const address = sceneLink('', this.tag, this.attributes);
    history.replaceState(null, '', address.length > LONGEST_ADDRESS ? `#${this.tag}` : address);
  }
}
