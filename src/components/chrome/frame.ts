import { html, type TemplateResult } from 'lit';
import type { FigureController } from '../../controllers/figure.js';
import { HandleController } from '../../controllers/handles.js';
import { keyOf, runKey } from '../../controllers/keys.js';
import { Painter } from '../../controllers/painter.js';
import { SyncController } from '../../controllers/sync.js';
import { isTextField } from '../../controllers/transfer.js';
import type { Point } from '../../core/types.js';
import { heightBeneath } from '../../render/plane/panels.js';
import type { Projection } from '../../render/plane/viewport.js';
import type { Export } from '../../scenes/feature.js';
import { descriptionOf, gather, lastWith, readoutOf } from '../../scenes/layout.js';
import { pick, publicNames } from '../../scenes/model.js';
import { sameInputs } from '../../scenes/remembered.js';
import type { DrawnScene } from '../../scenes/scene-model.js';
import type { Key } from '../../scenes/tools.js';
import type { StringKey } from '../../strings/table.js';
import type { Markup } from './buttons.js';
import { keyList, menu, textToCopy } from './menu.js';
import { messageCard } from './message.js';
import { pointEditor } from './point-editor.js';
import { toolbar } from './toolbar.js';
import { workingsMarkup } from './workings.js';

const TOAST_MS = 1600;

/** Slide decks take a moving finger as a page turn, even one that drags a handle or a slider. */
const keepSwipe = (event: PointerEvent): unknown =>
  event.pointerType === 'touch' && event.stopPropagation();

/** A whole figure: the readout, the stage, the toolbar and the menu, and the keys that work in them. */
export class Frame<S extends DrawnScene, View extends Projection> {
  readonly painter: Painter<S, View>;
  readonly handles: HandleController<S, View>;
  #exports: Export[];
  #stage?: HTMLElement;
  #popup?: { name: StringKey; content(): Markup };
  #toast = '';
  #description = { inputs: [] as unknown[], text: '' };
  /** The last input came from a pointer, so the focus needs no ring. */
  #pointing = false;

  /** `exports` are those that the element has beside PNG and its features'. */
  constructor(
    readonly figure: FigureController<S, View>,
    exports: Export[] = [],
  ) {
    const { owner, model, act } = figure;
    const { host, store } = owner;
    this.painter = new Painter(figure);
    this.handles = new HandleController(figure);
    this.#exports = [
      { name: 'PNG', extension: 'png', write: () => this.painter.toPNG() },
      ...exports,
    ];
    const synced = publicNames(model).filter((name) => model.fields[name].synced);
    new SyncController(host, {
      word: () => store.scene.sync,
      values: () => pick(store.scene, synced),
      take(values): void {
        act.pause();
        act.adjust(values as Partial<S>);
      },
    });
    owner.visibility.onShow = (): void => figure.refresh();
    host.addController({ hostUpdated: () => this.#updated() });
  }

  toClient(point: Point): Point {
    const { owner, measures } = this.figure;
    owner.host.performUpdate();
    measures.refresh();
    return measures.toClient(this.figure.layout.figure.viewport.toPixel(point));
  }

  render(): TemplateResult {
    const { layout, owner, current, announcement } = this.figure;
    const { store, colors } = owner;
    const { figure, panels, size } = layout;
    const { words } = figure;
    const [title, ...details] = readoutOf(layout);
    const isBusy = !!(store.loading ?? store.awaitedKit);
    const hint = isBusy
      ? words.say('loading')
      : gather(layout, (feature) => [feature.hint?.(figure)]).at(-1);
    const name = owner.name();
    const isDisabled = owner.isDisabled();
    const editor =
      this.handles.editorIsOpen && current
        ? pointEditor(
            current,
            this.handles.actionsFor(current),
            words,
            current.pixel[1] > size[1] / 2,
          )
        : '';
    return html`<div
      class="frame ${colors.isDark ? 'dark' : ''} ${this.#pointing ? 'pointing' : ''}"
      role="group"
      aria-label=${name}
      .ariaDisabled=${isDisabled ? 'true' : null}
      @keydown=${this.#onKey}
      @pointerdown=${this.#onPress}
      @pointermove=${keepSwipe}
      @focusout=${this.#onLeave}
    >
      <div part="readout">
        <b>${title}</b>${details.map((detail) => html`<span> · ${detail}</span>`)}
      </div>
      <div class="work" ?inert=${isDisabled}>
        <div
          class="figure"
          .style=${`--_panels:${heightBeneath(panels, 0)}px;--_wide:${heightBeneath(panels, Infinity)}px`}
        >
          <div
            part="stage"
            role="application"
            aria-label=${name}
            aria-describedby="description"
            aria-busy=${isBusy}
          >
            <canvas aria-hidden="true"></canvas>
            <div class="handles"></div>
            ${hint ? html`<div class="hint">${hint}</div>` : ''}
          </div>
          ${this.#toast && html`<div class="card toast">${this.#toast}</div>`}
          ${messageCard(store, words)}
        </div>
        ${editor}
      </div>
      <div class="unseen" id="description">${`${this.#described()} ${words.say('keysHint')}`}</div>
      <div hidden id="handle-help">${words.say('handleHelp')}</div>
      <div class="unseen" aria-live="polite">${announcement}</div>
      ${workingsMarkup(
        gather(layout, (feature) => feature.workings?.(figure)),
        words.say('details'),
      )}
      <div class="controls" ?inert=${isDisabled}>
        ${this.#toolbar()}
        ${this.#popup && html`<div class="popup" role="dialog" tabindex="0" aria-label=${words.say(this.#popup.name)}>${this.#popup.content()}</div>`}
      </div>
    </div>`;
  }

  #find(selector: string): HTMLElement | null {
    return this.figure.owner.host.shadowRoot!.querySelector(selector);
  }

  #updated(): void {
    const { figure } = this;
    if (!this.#stage) {
      this.#stage = this.#find('[part=stage]')!;
      figure.measures.observe(this.#stage);
      this.handles.attach(this.#stage);
    }
    const { layout } = figure;
    const pointing = lastWith(layout, 'pointing')?.pointing!(layout.figure);
    Object.assign(this.#stage.style, pointing ?? { touchAction: '', cursor: '' });
    this.handles.update();
    this.painter.update(this.#stage.querySelector('canvas')!);
  }

  /** It does not follow every step of a drag or an animation. */
  #described(): string {
    const { layout } = this.figure;
    const { scene, words, editing, playing, selected } = layout.figure;
    const inputs = [scene, words, selected];
    const waits = this.#description.text && (editing || playing);
    if (!waits && !sameInputs(inputs, this.#description.inputs))
      this.#description = { inputs, text: descriptionOf(layout) };
    return this.#description.text;
  }

  #toolbar(): Markup {
    const { offer, owner } = this.figure;
    const { scene, history } = owner.store;
    return toolbar(offer, owner.words(), {
      history: !scene.readonly && {
        undo: history.past[0] && (() => this.#travel('undo')),
        redo: history.future[0] && (() => this.#travel('redo')),
      },
      menuIsOpen: !!this.#popup,
      toggleMenu: () => (this.#popup ? this.#close() : this.#open('more', () => this.#menu())),
    });
  }

  #travel(direction: 'undo' | 'redo'): void {
    const { owner, act } = this.figure;
    if (owner.store.travel(direction))
      act.say(`${owner.words().say(direction)}: ${readoutOf(this.figure.layout).join(', ')}`);
  }

  #menu(): Markup {
    const own = gather(this.figure.layout, (feature, figure) => feature.exports?.(figure));
    return menu(this.figure, {
      exports: [...this.#exports, ...own],
      close: () => this.#close(),
      showKeys: this.#showKeys,
      copy: (text) => this.#copy(text),
    });
  }

  async #copy(text: string): Promise<void> {
    const { owner, act } = this.figure;
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      return this.#open('copyByHand', () => textToCopy(text, owner.words()));
    }
    act.say((this.#toast = owner.words().say('copied')));
    setTimeout(() => {
      this.#toast = '';
      owner.host.requestUpdate();
    }, TOAST_MS);
  }

  #showKeys = (): void =>
    this.#open('keys', () =>
      keyList([...this.#stageKeys(), ...this.#frameKeys()], this.figure.owner.words()),
    );

  /** Opens a drawer beneath the toolbar, where it leaves the figure in view, and moves the focus into it. */
  #open(name: StringKey, content: () => Markup): void {
    this.#show({ name, content });
    (this.#find('textarea') ?? this.#find('.popup'))!.focus({ preventScroll: true });
    this.#find('.popup')!.scrollIntoView({ block: 'nearest' });
  }

  #close(): void {
    // First, so that the drawer never closes on the focus.
    (this.#find('.more') ?? this.#find('[part=handle][tabindex="0"]') ?? this.#stage!).focus({
      preventScroll: true,
    });
    this.#show(undefined);
  }

  #show(popup?: { name: StringKey; content(): Markup }): void {
    const { host } = this.figure.owner;
    this.#popup = popup;
    host.requestUpdate();
    host.performUpdate();
  }

  #stageKeys(): Key[] {
    const { offer, lens, act } = this.figure;
    const refit = (): void => {
      lens.refit(true);
      act.say();
    };
    return [
      ...this.handles.keys(),
      ...offer.keys,
      ...(lens.keys?.() ?? []),
      { keys: '0', help: 'fitView', run: refit },
    ];
  }

  #frameKeys(): Key[] {
    return [
      { keys: 'Ctrl+Z', help: 'undo', run: ({ shift }) => this.#travel(shift ? 'redo' : 'undo') },
      { keys: 'Ctrl+Y', help: 'redo', run: () => this.#travel('redo') },
      { keys: '?', help: 'keys', run: this.#showKeys },
    ];
  }

  #setPointing(pointing: boolean): void {
    if (pointing !== this.#pointing) this.figure.owner.host.requestUpdate();
    this.#pointing = pointing;
  }

  #dismiss(): boolean {
    const { layout, act } = this.figure;
    if (!this.#popup)
      return this.handles.dismiss() || !!lastWith(layout, 'dismiss')?.dismiss!(layout.figure, act);
    this.#close();
    return true;
  }

  #onKey = (event: KeyboardEvent): void => {
    const key = keyOf(event);
    this.#setPointing(false);
    if (key === 'Escape') {
      if (this.#dismiss()) event.stopPropagation();
    } else if (this.handles.pointer.active) {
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
      this.#setPointing(true);
      if (!this.#popup || !(event.target as Element).matches('[part=stage], canvas')) return;
      // A press that closes the menu must not add a point too.
      this.#close();
      event.stopPropagation();
    },
  };

  #onLeave = (): void => {
    // The focus also leaves when its element is removed, in the middle of an update.
    setTimeout(() => this.figure.owner.host.shadowRoot!.activeElement || this.#setPointing(false));
  };
}
