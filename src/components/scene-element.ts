import { LitElement, type CSSResultGroup } from 'lit';
import type { Owner } from '../controllers/figure.js';
import { FormController, ownText } from '../controllers/form.js';
import { LanguageController } from '../controllers/language.js';
import { OtherTabs } from '../controllers/other-tabs.js';
import { RegisteredLayers } from '../controllers/registered-layers.js';
import { PicturePlace } from '../controllers/picture-place.js';
import { SceneStore } from '../controllers/store.js';
import { ThemeController } from '../controllers/theme.js';
import { TransferController } from '../controllers/transfer.js';
import { VisibilityController } from '../controllers/visibility.js';
import type { Palette } from '../render/plane/marks.js';
import { inputNames } from '../scenes/inputs.js';
import { attributeName, publicNames, type Model, type Scene } from '../scenes/model.js';
import { toState, type SceneState } from '../scenes/state.js';
import { shared } from '../strings/shared.js';
import type { Words } from '../strings/words.js';
import { frameStyles } from './chrome/frame.styles.js';
import { themeStyles } from './chrome/theme.styles.js';
import { toolStyles } from './chrome/tools.styles.js';
import { workingStyles } from './chrome/workings.js';
import './events.js';

/** A figure that is off screen waits this long, in milliseconds, so that the page can paint first. */
const OFF_SCREEN_DELAY = 150;

/**
 * The side of an element that a page sees: attributes, properties, state, events and the form
 * value. Each field of the model becomes an attribute and a property.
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
 * @attr {'decimal' | 'exact'} numbers - With `exact`, numbers are fractions wherever those are short. Default `decimal`.
 * @attr {string} lang - The language of text and numbers. Inherited from the page.
 * @attr {string} name - Submits the state, as JSON, with the surrounding form.
 * @attr {boolean} disabled - Takes no input and is not submitted, as a native control.
 * @attr {string} storage-key - Keeps the state in localStorage under this key.
 * @fires bezier-input - During a user's edit. `detail.state` is the scene.
 * @fires bezier-change - A user's edit is committed. `detail.state` is the scene.
 * @fires bezier-view - The user changed how the scene is shown: a layer, t, the camera. `detail.state` is the scene.
 * @fires bezier-load - `src` has loaded.
 * @fires bezier-error - Input was refused. `detail.message` names the cause.
 * @fires bezier-notice - Input was taken, but part of it was skipped or is ambiguous. `detail.message` says what.
 * @csspart error - The message shown for bad input.
 * @csspart notice - The message about input that was taken in part.
 * @cssprop --bezier-background - Behind the figure.
 * @cssprop --bezier-text - Text and the strongest marks.
 * @cssprop --bezier-muted - Secondary text and control polygons.
 * @cssprop --bezier-grid - Grid lines.
 * @cssprop --bezier-border - The frame and the rules in it.
 * @cssprop --bezier-accent - The curve and the active controls.
 * @cssprop --bezier-warning - Errors and faults.
 * @cssprop --bezier-neutral - The zero of a colour map.
 * @cssprop --bezier-color-1 - The first of eight colours, up to `--bezier-color-8`, for points, levels and patches.
 * @cssprop --bezier-font - The font family of the readout and controls.
 * @cssprop --bezier-radius - The rounding of the frame's corners.
 * @cssprop --bezier-height - The height of the drawing, without panels beneath it.
 */
export abstract class SceneElement<S extends Scene> extends LitElement {
  /** @internal */
  static formAssociated = true;
  /** @internal */
  static model: unknown;
  /** @internal */
  static override styles: CSSResultGroup = [themeStyles, frameStyles, toolStyles, workingStyles];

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
  declare numbers: 'decimal' | 'exact';

  protected readonly model = (this.constructor as typeof SceneElement).model as Model<S>;
  protected readonly store: SceneStore<S> = new SceneStore(this.model, {
    words: () => this.words,
    changed: () => this.requestUpdate(),
    rested: () => this.#form.update(),
    emit: (type, detail) =>
      this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true })),
  });

  /** What the controllers are given. */
  protected readonly owner: Owner<S> = {
    host: this,
    store: this.store,
    colors: new ThemeController(this, () => this.store.scene.theme),
    visibility: new VisibilityController(this),
    words: () => this.words,
    name: () =>
      this.store.scene.label ||
      this.#form.label ||
      ownText(this) ||
      this.querySelector('img')?.alt ||
      this.words.say('name'),
    isDisabled: () => this.#form.isDisabled,
  };

  #language = new LanguageController(this, () => ({ ...this.model.strings, shared }));
  #form = new FormController(this, () => JSON.stringify(toState(this.model, this.store.scene)));
  #place = new PicturePlace(this);
  #stopWaiting?: () => void;

  constructor() {
    super();
    const { model, store } = this;
    const accepts = (): boolean =>
      !model.isSealed && !store.scene.readonly && !this.#form.isDisabled;
    new TransferController(this, accepts, (content) => store.open(content));
    new RegisteredLayers(this, model, store);
    new OtherTabs(this, () => store.catchUp());
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    const model = this.model as Model<Scene>;
    const names = inputNames(model);
    const fields: string[] = publicNames(model);
    for (const name of names.filter((name) => !(name in this.prototype))) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: SceneElement<Scene>): unknown {
          if (fields.includes(name)) return structuredClone(this.store.scene[name as keyof Scene]);
          return this.store.inputs.given[name] ?? null;
        },
        set(this: SceneElement<Scene>, value: unknown): void {
          this.give(name, value ?? undefined);
        },
      });
    }
    return [...super.observedAttributes, ...names.map(attributeName)];
  }

  /** The whole scene as plain JSON. */
  get state(): SceneState {
    return structuredClone(toState(this.model, this.store.scene));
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

  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', !!disabled);
  }

  /** The form that it is submitted with. */
  get form(): HTMLFormElement | null {
    return this.#form.internals.form;
  }

  /** As on a native control, like the six that follow. */
  get labels(): NodeList {
    return this.#form.internals.labels;
  }

  get validity(): ValidityState {
    return this.#form.internals.validity;
  }

  get validationMessage(): string {
    return this.#form.internals.validationMessage;
  }

  get willValidate(): boolean {
    return this.#form.internals.willValidate;
  }

  checkValidity(): boolean {
    return this.#form.internals.checkValidity();
  }

  reportValidity(): boolean {
    return this.#form.internals.reportValidity();
  }

  setCustomValidity(message: string): void {
    this.#form.internals.setValidity({ customError: !!message }, message, this.#firstStop());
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

  /** @internal */
  override focus(options?: FocusOptions): void {
    this.#firstStop()?.focus(options);
  }

  /** @internal */
  get palette(): Palette {
    return this.owner.colors.palette;
  }

  protected get words(): Words {
    return this.#language[this.store.scene.numbers === 'exact' ? 'exactWords' : 'words'];
  }

  /** Sets an input as its attribute or property would. */
  protected give(name: string, value: unknown): void {
    this.store.inputs.give(name, value);
    this.requestUpdate();
    // An element that is not in a page yet does not update, but should still report errors. It
    // waits for a task, since the parser runs microtasks between one attribute and the next.
    (this.isConnected ? queueMicrotask : setTimeout)(() => this.store.flush());
  }

  /** @internal */
  override attributeChangedCallback(
    attribute: string,
    old: string | null,
    text: string | null,
  ): void {
    const name = inputNames(this.model).find((name) => attributeName(name) === attribute);
    if (name) this.give(name, text ?? undefined);
    else super.attributeChangedCallback(attribute, old, text);
  }

  /** @internal */
  override connectedCallback(): void {
    this.#place.measure();
    super.connectedCallback();
    // A property that was set before the element was defined hides its accessor.
    for (const name of [...inputNames(this.model), 'disabled', 'state']) {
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
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  /** @internal */
  formStateRestoreCallback(state: string): void {
    this.state = state;
  }

  /**
   * Updates now, for callers that cannot wait.
   * @internal
   */
  override performUpdate(): void {
    this.store.flush();
    super.performUpdate();
    this.#stopWaiting?.();
  }

  protected override scheduleUpdate(): Promise<unknown> | undefined {
    if (this.hasUpdated || this.owner.visibility.visible) return void super.scheduleUpdate();
    return new Promise<void>((resolve) => {
      this.#stopWaiting = resolve;
      setTimeout(resolve, OFF_SCREEN_DELAY);
    }).then(() => super.scheduleUpdate());
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    this.store.flush();
    if (this.store.awaitedKit) await this.store.awaitedKit;
    return super.getUpdateComplete();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // Holds the figure's place, so that those below it know that they are off screen.
    root.appendChild(document.createElement('div')).className = 'pending';
    return root;
  }

  protected override willUpdate(): void {
    if (!this.hasUpdated) this.renderRoot.querySelector('.pending')?.remove();
  }

  /** Where Tab would enter. */
  #firstStop(): HTMLElement | undefined {
    if (this.isConnected) this.performUpdate();
    return (
      this.shadowRoot?.querySelector<HTMLElement>('[tabindex="0"], input, button') ?? undefined
    );
  }
}
