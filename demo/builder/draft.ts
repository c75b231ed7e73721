import { sceneLink } from '../../src/components/share.js';
import { readFragment, type Attributes } from '../../src/embed/fragment.js';
import { TAGS } from '../../src/tags.js';
import { recall, remember } from '../storage.js';
import { LONGEST_ADDRESS } from './address.js';
import { LiveFigure } from './live-figure.js';
import { isLessonMode } from './modes.js';

/** Browsers limit how often an address may change, and a held key would pass that limit. */
const ADDRESS_DELAY_MS = 200;

const KIND_KEY = 'builder-kind';

/** A figure that was only opened from a link must not take the place of one that was worked on. */
const keyOf = (tag: string, isEdited: boolean): string =>
  `builder-${isEdited ? 'edited' : 'opened'}:${tag}`;

/**
 * The single figure being built, and the latest one of every other kind. The page's address mirrors
 * the first, for bookmarks and the Back button, and the browser's storage keeps them all.
 */
export class Draft {
  figure: LiveFigure;
  #made = new Map<string, LiveFigure>();
  #isEdited = false;
  #changed: () => void;
  #timer?: number;

  constructor(changed: () => void) {
    this.#changed = changed;
    const kind = TAGS.find((tag) => tag === recall(KIND_KEY)) ?? TAGS[0];
    this.figure = this.#addressed() ?? this.left(kind) ?? this.#open(kind, {});
    addEventListener('hashchange', () => {
      if (location.hash === '#figure') return this.#save();
      const addressed = this.#addressed();
      // The skip link changes the address too.
      if (!addressed) return;
      this.#store();
      this.#show(addressed);
    });
    // After Back, a late write would land on the step that was returned to.
    addEventListener('popstate', () => clearTimeout(this.#timer));
    addEventListener('pagehide', () => this.#store());
  }

  /** The latest figure of a kind, as it was left, on this visit or an earlier one. */
  left(tag: string): LiveFigure | undefined {
    if (this.#made.has(tag)) return this.#made.get(tag);
    const stored = recall(keyOf(tag, true)) ?? recall(keyOf(tag, false));
    return stored ? this.#open(tag, readFragment(stored)[1]) : undefined;
  }

  /** A step in the browser's history: to a new figure, or with no attributes to the one left. */
  start(tag: string, attributes?: Attributes): void {
    this.#save();
    history.pushState(null, '');
    this.#show((!attributes && this.left(tag)) || this.#open(tag, attributes ?? {}));
    this.#isEdited = !!attributes;
    this.#save();
  }

  #addressed(): LiveFigure | undefined {
    const [tag, attributes] = readFragment(location.hash);
    return TAGS.includes(tag) ? this.#open(tag, attributes) : undefined;
  }

  #open(tag: string, attributes: Attributes): LiveFigure {
    const figure = new LiveFigure(tag, attributes, () => {
      this.#isEdited = true;
      this.#changed();
      clearTimeout(this.#timer);
      this.#timer = window.setTimeout(() => this.#save(), ADDRESS_DELAY_MS);
    });
    this.#made.set(tag, figure);
    return figure;
  }

  #show(figure: LiveFigure): void {
    this.figure = figure;
    this.#isEdited = false;
    this.#changed();
  }

  #store(): string {
    const { tag, attributes } = this.figure;
    const address = sceneLink('', tag, attributes);
    remember(KIND_KEY, tag);
    remember(keyOf(tag, this.#isEdited), address);
    // Another tab may go on from here, and this one must not undo that as it closes.
    this.#isEdited = false;
    return address;
  }

  #save(): void {
    clearTimeout(this.#timer);
    const address = this.#store();
    const shortened = address.length > LONGEST_ADDRESS ? `#${this.figure.tag}` : address;
    if (!isLessonMode()) history.replaceState(null, '', shortened);
  }
}
