import { LitElement } from 'lit';
import { FormController } from '../../controllers/form.js';
import { LanguageController } from '../../controllers/language.js';
import { TransferController } from '../../controllers/transfer.js';
import type { Words } from '../../strings/words.js';
import { shared } from '../../strings/sections.js';
import { attributeName, type Model, type Scene } from './scene/model.js';
import { toState, type SceneState } from './scene/state.js';
import { SceneStore } from './scene/store.js';

/** Inputs that say where a scene comes from or goes, and are not part of it. */
const SOURCES = ['points', 'src', 'preset', 'storageKey', 'name'];

const inputNames = ({ fields }: Model<Scene>): string[] => [
  ...new Set([...SOURCES, ...Object.keys(fields)]),
];

/**
 * The side of an element that a page's code sees: attributes, properties, state, events and the
 * form value. Each field of the model becomes an attribute and a property.
 *
 * @attr {string} points - The geometry, in any notation that the kit reads. Empty for a blank scene.
 * @attr {string} src - A file to load.
 * @attr {string} preset - A named example. Other attributes override its parts.
 * @attr {string} show - The layers that are on, separated by spaces.
 * @attr {string} controls - The controls to offer, separated by spaces, or `none`.
 * @attr {boolean} readonly - Allows no edits, by pointer, key, paste, drop or Open.
 * @attr {boolean} fixed-count - Points can be moved, but not added or removed.
 * @attr {number} snap - Moved points land on multiples of this step.
 * @attr {string} label - The accessible name.
 * @attr {'auto' | 'light' | 'dark'} theme - With `auto`, the default, it follows the page's text colour.
 * @attr {string} lang - The language of text and numbers. Inherited from the page.
 * @attr {string} name - Submits the state, as JSON, with the surrounding form.
 * @attr {string} storage-key - Keeps the state in localStorage under this key.
 * @fires bezier-input - During a user's edit. `detail.state` is the scene.
 * @fires bezier-change - A user's edit is committed. `detail.state` is the scene.
 * @fires bezier-view - The user changed how the scene is shown: a layer, t, the camera. `detail.state` is the scene.
 * @fires bezier-load - `src` has loaded.
 * @fires bezier-error - Input was refused. `detail.message` names the cause.
 */
export abstract class StatefulElement<S extends Scene> extends LitElement {
  /** @internal */
  static formAssociated = true;
  /** @internal */
  static model: unknown;

  declare src: string | null;
  declare preset: string | null;
  declare storageKey: string | null;
  declare show: string[];
  declare controls: string[] | null;
  declare readonly: boolean;
  declare fixedCount: boolean;
  declare snap: number;
  declare label: string;
  declare theme: 'auto' | 'light' | 'dark';

  protected readonly model = (this.constructor as typeof StatefulElement).model as Model<S>;
  protected readonly store: SceneStore<S> = new SceneStore(this.model, {
    words: () => this.words,
    changed: (replaced) => this.sceneChanged(replaced),
    rested: () => this.#form.update(),
    emit: (type, detail) =>
      this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true })),
  });
  #language = new LanguageController(this, { ...this.model.strings, shared });
  #form = new FormController(this, () => JSON.stringify(toState(this.model, this.scene)));

  constructor() {
    super();
    new TransferController(
      this,
      () => this.acceptsContent(),
      (content) => this.store.open(content),
    );
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    const model = this.model as Model<Scene>;
    const names = inputNames(model);
    for (const name of names.filter((name) => !(name in this.prototype))) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: StatefulElement<Scene>): unknown {
          if (name in model.fields) return structuredClone(this.scene[name as keyof Scene]);
          return this.store.inputs.given[name] ?? null;
        },
        set(this: StatefulElement<Scene>, value: unknown): void {
          this.give(name, value ?? undefined);
        },
      });
    }
    return [...super.observedAttributes, ...names.map(attributeName)];
  }

  /** The whole scene as plain JSON. */
  get state(): SceneState {
    return structuredClone(toState(this.model, this.scene));
  }

  set state(state: SceneState | string) {
    this.store.setState(state);
  }

  /** The message that is showing, or null. */
  get error(): string | null {
    this.store.flush();
    return this.store.error;
  }

  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string) {
    this.setAttribute('name', name);
  }

  /** Takes back the last edit. */
  undo(): void {
    this.store.travel('undo', true);
  }

  /** Makes the last undone edit again. */
  redo(): void {
    this.store.travel('redo', true);
  }

  /** Returns to the scene that the attributes and properties describe. It can be undone. */
  reset(): void {
    this.store.reset(true);
  }

  protected get scene(): S {
    return this.store.scene;
  }

  protected get words(): Words {
    return this.#language.words;
  }

  /** Sets an input as its attribute or property would. */
  protected give(name: string, value: unknown): void {
    this.store.inputs.give(name, value);
    this.requestUpdate();
    // An element that is not in a page yet does not update, but should still report errors. It
    // waits for a task, since the parser runs microtasks between one attribute and the next.
    (this.isConnected ? queueMicrotask : setTimeout)(() => this.store.flush());
  }

  /** Whether a drop or a paste may replace the scene. */
  protected acceptsContent(): boolean {
    return !this.scene.readonly;
  }

  /** `replaced`: the geometry is new, not an edit of what was there. */
  protected abstract sceneChanged(replaced?: boolean): void;

  /** @internal */
  override attributeChangedCallback(
    attribute: string,
    old: string | null,
    text: string | null,
  ): void {
    const name = inputNames(this.model as never).find((name) => attributeName(name) === attribute);
    if (name) this.give(name, text ?? undefined);
    else super.attributeChangedCallback(attribute, old, text);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // A property that was set before the element was defined hides its accessor.
    for (const name of [...inputNames(this.model as never), 'state']) {
      if (!Object.hasOwn(this, name)) continue;
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  /** @internal */
  formResetCallback(): void {
    this.reset();
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.state = state;
  }
}
