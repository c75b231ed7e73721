import { createScene, linkAttributes, type Attributes } from '../../src/embed/fragment.js';
import { sceneAttributes } from './attributes.js';
import { EXERCISE_TAG } from '../../src/lesson/lesson.js';
import { modelOf } from '../../src/lesson/models.js';
import { wordsOf } from './models.js';

/** What the builder needs of any of the elements. */
type Element = HTMLElement & { error: string | null; state: Record<string, unknown> };

/** A figure being built. The live element holds it, so it can be arranged by hand or by a form. */
export class LiveFigure {
  readonly tag: string;
  element!: Element;
  #changed: () => void;

  constructor(tag: string, attributes: Attributes, changed: () => void) {
    this.tag = tag;
    this.#changed = changed;
    this.#open(attributes);
  }

  get isExercise(): boolean {
    return this.tag === EXERCISE_TAG;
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

  /** A property, as the figure has read it. */
  value<Value>(name: string): Value {
    return Reflect.get(this.element, name) as Value;
  }

  /** Null takes the attribute away. */
  set(name: string, value: string | null): void {
    this.setAll({ [name]: value });
  }

  setAll(changes: Record<string, string | null>): void {
    const mayLinger = this.element.error || 'task' in changes || 'figure' in changes;
    for (const [name, value] of Object.entries(changes)) {
      if (value === null) this.element.removeAttribute(name);
      else this.element.setAttribute(name, value);
    }
    // What an exercise refused, or worked out from the old attributes, must not linger.
    if (mayLinger && this.isExercise) this.#open(this.attributes);
    this.#changed();
  }

  /** Shows the forms again, after a change that is not the figure's. */
  refresh(): void {
    this.#changed();
  }

  #open(attributes: Attributes): void {
    // A file is opened in the figure instead, so that its geometry travels with the snippet.
    const allowed = linkAttributes(this.tag).filter((name) => name !== 'src');
    this.element = createScene(this.tag, attributes, allowed) as Element;
    for (const type of ['bezier-change', 'bezier-view']) {
      this.element.addEventListener(type, () => this.#changed());
    }
  }
}
