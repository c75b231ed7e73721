import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { isTextField } from '../../controllers/transfer.js';
import type { Projection } from '../../render/plane/viewport.js';
import { frameStyles } from './chrome/frame.styles.js';
import { CLOSE, icon, MORE, REDO, UNDO } from './chrome/icons.js';
import { keyList, menuItems, type Export } from './chrome/menu.js';
import { themeStyles } from './chrome/theme.styles.js';
import { chip, iconButton, type Tool } from './chrome/tools.js';
import { toolStyles } from './chrome/tools.styles.js';
import { EditableElement } from './editable-element.js';
import './events.js';
import { keyOf, runKey, type KeyBinding } from './keys.js';
import type { Scene } from './scene/model.js';

/** An element's own controls, by their names in `controls`, in the order that they show. */
export type Tools = Record<string, () => Tool>;

const TOAST_MS = 1600;

/** Slide decks take a moving finger as a page turn, even one that drags a handle or a slider. */
const keepSwipe = (event: PointerEvent): unknown =>
  event.pointerType === 'touch' && event.stopPropagation();

/**
 * A whole scene element: the readout, the stage, the toolbar and the menu around a model.
 *
 * @csspart stage - The drawing and its handles.
 * @csspart handle - The focusable element over each point.
 * @csspart readout - The line of text above the drawing.
 * @csspart toolbar - The controls beneath it.
 * @csspart error - The message shown for bad input.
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
export abstract class SceneElement<
  S extends Scene,
  View extends Projection,
> extends EditableElement<S, View> {
  /** @internal */
  static override styles: CSSResultGroup = [themeStyles, frameStyles, toolStyles];

  #popup?: () => Tool;
  #announcement = '';
  #toast = '';
  #description = '';
  /** The last input came from a pointer, so the focus needs no ring. */
  #pointing = false;

  constructor() {
    super();
    this.addEventListener('bezier-change', () => this.announce());
  }

  /** The parts of the line above the figure. The first is bold; the last ones drop out if cramped. */
  protected abstract readout(): string[];
  /** What the figure shows, in sentences, for those who cannot see it. */
  protected abstract describe(): string;
  protected abstract tools(): Tools;
  /** What `controls` is when the author gives none. */
  protected abstract defaultControls(): string[];
  /** The element's own keys. They work while the stage or a handle has the focus. */
  protected abstract keys(): KeyBinding[];

  /** Shown in the middle of a blank scene. */
  protected hint?(): string | false;
  /** Text or a table beneath the stage. */
  protected aside?(): Tool;
  /** Controls that go in the row of layer chips, or in the menu, instead of the first row. */
  protected chipTools?(): Tools;
  protected menuTools?(): Tools;
  /** Whether the stage is a tab stop of its own even when it has handles, as for orbiting. */
  protected stageTakesKeys = false;
  /** An animation is running, so the description need not follow every frame. */
  protected isAnimating?(): boolean;

  /** The controls that show: `controls`, or the element's own choice when that is null. */
  get offeredControls(): string[] {
    return [...(this.scene.controls ?? this.defaultControls())];
  }

  protected exports(): Export[] {
    return [['PNG', 'png', () => this.toPNG()]];
  }

  protected get accessibleName(): string {
    return (
      this.scene.label || this.textContent!.replace(/\s+/g, ' ').trim() || this.words.say('name')
    );
  }

  protected sceneChanged(replaced?: boolean): void;
  protected sceneChanged(): void {
    this.requestUpdate();
  }

  protected announce(message = this.readout().join(', ')): void {
    // A live region is read only when its text changes.
    const last = this.renderRoot.querySelector('[aria-live]')?.textContent;
    this.#announcement = message === last ? `${message}\u00a0` : message;
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const { store, words } = this;
    if (!this.#description || !(store.before || this.isAnimating?.()))
      this.#description = this.describe();
    const [title, ...details] = this.readout();
    const panels = this.panels();
    const aside = this.aside?.();
    const hint = store.loading ? words.say('loading') : this.hint?.();
    const message = store.error;
    return html`<div
      class="frame ${this.colors.isDark ? 'dark' : ''} ${this.#pointing ? 'pointing' : ''}"
      role="group"
      aria-label=${this.accessibleName}
      @keydown=${this.#onKey}
      @pointerdown=${this.#onPress}
      @pointermove=${keepSwipe}
      @focusout=${this.#onLeave}
    >
      <div part="readout">
        <b>${title}</b>${details.map((detail) => html`<span> · ${detail}</span>`)}
      </div>
      <div
        class="figure"
        .style=${`--_panels:${panels.length};--_wide:${panels.filter(({ wide }) => wide).length}`}
      >
        <div
          part="stage"
          role="application"
          aria-label=${this.accessibleName}
          aria-describedby="description"
          aria-busy=${!!store.loading}
        >
          <canvas aria-hidden="true"></canvas>
          <div class="handles"></div>
          ${hint ? html`<div class="hint">${hint}</div>` : ''}
        </div>
        <div class="editing"></div>
        ${this.#toast && html`<div class="card toast">${this.#toast}</div>`}
        ${message && html`<div class="card" part="error" role="alert">${message}${iconButton(CLOSE, words.say('close'), () => store.report(null))}</div>`}
      </div>
      <div class="unseen" id="description">${`${this.#description} ${words.say('keysHint')}`}</div>
      <div class="unseen" aria-live="polite">${this.#announcement}</div>
      ${aside && html`<div class="aside" tabindex="0" role="group" aria-label=${words.say('details')}>${aside}</div>`}
      ${this.#toolbar()}
      ${this.#popup && html`<div class="card popup" role="dialog" tabindex="0" aria-label=${words.say('more')}>${this.#popup()}</div>`}
    </div>`;
  }

  protected override updated(changes: Map<PropertyKey, unknown>): void {
    const isStop = this.stageTakesKeys || !this.layout.handles.length;
    this.renderRoot.querySelector<HTMLElement>('[part=stage]')!.tabIndex = isStop ? 0 : -1;
    super.updated(changes);
  }

  #offeredOf(tools: Tools = {}): Tool[] {
    const offered = this.offeredControls;
    return Object.keys(tools).map((name) => (offered.includes(name) ? tools[name]() : ''));
  }

  #layerChip(layer: string): Tool {
    const { show } = this.scene;
    const on = show.includes(layer);
    const next = on ? show.filter((name) => name !== layer) : [...show, layer];
    return chip(this.words.name(layer), on, () => this.change({ show: next } as Partial<S>));
  }

  #travel(direction: 'undo' | 'redo'): void {
    if (this.store.travel(direction))
      this.announce(`${this.words.say(direction)}: ${this.readout().join(', ')}`);
  }

  #toolbar(): Tool {
    const { words, store } = this;
    const offered = this.offeredControls;
    const tools = this.#offeredOf(this.tools());
    const chips = [
      ...this.#offeredOf(this.chipTools?.()),
      ...offered
        .filter((name) => this.model.layers.includes(name))
        .map((name) => this.#layerChip(name))
        .map((layer) => (this.scene.controls ? layer : html`<span class="spare">${layer}</span>`)),
    ];
    const buttons = [
      offered.includes('history') && !this.scene.readonly
        ? [
            iconButton(
              UNDO,
              words.say('undo'),
              store.history.past[0] && (() => this.#travel('undo')),
            ),
            iconButton(
              REDO,
              words.say('redo'),
              store.history.future[0] && (() => this.#travel('redo')),
            ),
          ]
        : '',
      ['menu', 'layers', 'presets'].some((name) => offered.includes(name))
        ? html`<button
            class="icon more"
            title=${words.say('more')}
            aria-label=${words.say('more')}
            aria-haspopup="dialog"
            aria-expanded=${!!this.#popup}
            @click=${() => this.#show(this.#popup ? undefined : () => this.#menu())}
          >
            ${icon(MORE)}
          </button>`
        : '',
    ];
    const [hasTools, hasChips, hasButtons] = [tools, chips, buttons].map((list) =>
      list.some(Boolean),
    );
    const end = html`<span class="group">${buttons}</span>`;
    if (!hasTools && !hasChips && !hasButtons) return '';
    return html`<div part="toolbar">
      ${hasTools ? html`<div class="row tools">${tools}${!hasChips && hasButtons ? end : ''}</div>` : ''}
      ${
        hasChips || !hasTools
          ? html`<div class="row">
              <div class="chips">${chips}</div>
              ${end}
            </div>`
          : ''
      }
    </div>`;
  }

  #menu(): Tool {
    const offered = this.offeredControls;
    return html`${offered.includes('layers') ? html`<div class="chips">${this.model.layers.map((name) => this.#layerChip(name))}</div>` : ''}
    ${this.#offeredOf(this.menuTools?.())}
    ${menuItems({
      element: this,
      model: this.model,
      store: this.store,
      words: this.words,
      title: this.accessibleName,
      exports: this.exports(),
      offered,
      show: (content) => this.#show(content),
      showKeys: this.#showKeys,
      announce: (message) => this.#flash(message),
    })}`;
  }

  #flash(message: string): void {
    this.#toast = message;
    this.announce(message);
    setTimeout(() => {
      this.#toast = '';
      this.requestUpdate();
    }, TOAST_MS);
  }

  #showKeys = (): void =>
    this.#show(() => keyList([...this.#stageKeys(), ...this.#frameKeys()], this.words));

  /** Opens the popup and moves the focus into it, or closes it and gives the focus back. */
  #show(content?: () => Tool): void {
    const find = (selector: string): HTMLElement | null => this.renderRoot.querySelector(selector);
    const back = find('.more') ?? find('[part=handle][tabindex="0"]') ?? find('[part=stage]')!;
    // First, so that the popup never closes on the focus.
    if (this.#popup) back.focus({ preventScroll: true });
    this.#popup = content;
    this.requestUpdate();
    this.performUpdate();
    (find('textarea') ?? find('.popup'))?.focus({ preventScroll: true });
  }

  #stageKeys(): KeyBinding[] {
    return [...this.handleKeys(), ...this.keys()];
  }

  #frameKeys(): KeyBinding[] {
    return [
      ['Ctrl+Z', 'undo', (_, { shiftKey }): void => this.#travel(shiftKey ? 'redo' : 'undo')],
      ['Ctrl+Y', 'redo', (): void => this.#travel('redo')],
      ['?', 'keys', this.#showKeys],
    ];
  }

  #setPointing(pointing: boolean): void {
    if (pointing !== this.#pointing) this.requestUpdate();
    this.#pointing = pointing;
  }

  #onKey = (event: KeyboardEvent): void => {
    const key = keyOf(event);
    this.#setPointing(false);
    if (key === 'Escape') {
      if (this.#popup) this.#show();
      else if (!this.dismiss()) return;
      event.stopPropagation();
    } else if (this.pointer.active) {
      // A drag goes on from the scene of its press, and would wipe out an edit made meanwhile.
      event.preventDefault();
      event.stopPropagation();
    } else if (isTextField(event)) {
      event.stopPropagation();
    } else if ((event.target as Element).closest('[part=stage]')) {
      runKey([...this.#stageKeys(), ...this.#frameKeys()], event);
    } else {
      runKey(this.#frameKeys(), event);
      // These keys work the control that has the focus, and must not turn a slide as well.
      if (/^([←→↑↓]|Space|Home|End|Page)/.test(key)) event.stopPropagation();
    }
  };

  /** Listens on the way down, since the stage keeps its presses to itself. */
  #onPress = {
    capture: true,
    handleEvent: (event: Event): void => {
      const target = event.target as Element;
      this.#setPointing(true);
      if (!this.#popup || target.closest('.popup, .more')) return;
      this.#show();
      // A press that closes the menu must not add a point too.
      if (target.closest('[part=stage]')) event.stopPropagation();
    },
  };

  #onLeave = ({ relatedTarget }: FocusEvent): void => {
    if (this.renderRoot.contains(relatedTarget as Node)) return;
    // The focus also leaves when its element is removed, in the middle of an update.
    setTimeout(() => {
      if (this.shadowRoot!.activeElement) return;
      this.#setPointing(false);
      if (this.#popup) this.requestUpdate();
      this.#popup = undefined;
    });
  };
}
