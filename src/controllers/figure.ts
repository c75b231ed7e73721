import type { Box } from '../core/box.js';
import type { Point } from '../core/types.js';
import type { Projection } from '../render/plane/viewport.js';
import type { Actions, EditOptions, Gesture, Press } from '../scenes/feature.js';
import type { Picked, PlacedHandle } from '../scenes/handles.js';
import { gather, layOut, planOf, readoutOf, type Layout, type Plan } from '../scenes/layout.js';
import { withGiven, type Scene } from '../scenes/model.js';
import { offerOf, type Offer } from '../scenes/offer.js';
import { registeredLayers } from '../scenes/registry.js';
import { sameInputs } from '../scenes/remembered.js';
import type { DrawnScene, SceneModel } from '../scenes/scene-model.js';
import type { Key } from '../scenes/tools.js';
import type { Words } from '../strings/words.js';
import type { Host } from './controller.js';
import { Player } from './player.js';
import { SizeController } from './size.js';
import type { SceneStore } from './store.js';
import type { ThemeController } from './theme.js';
import type { VisibilityController } from './visibility.js';

/** What a figure needs of its element. */
export interface Owner<S extends Scene> {
  host: Host & { performUpdate(): void };
  store: SceneStore<S>;
  colors: ThemeController;
  visibility: VisibilityController;
  words(): Words;
  name(): string;
  isDisabled(): boolean;
}

/** How the stage looks at a scene: in the plane, or through a camera. */
export interface Lens<S, View extends Projection> {
  /** The stage is a tab stop of its own even when it has handles. */
  takesKeys?: boolean;
  project(plan: Plan<S, View>, rect: Box): View;
  /** The last word on how the handles look. */
  finish?(layout: Layout<S, View>): PlacedHandle<S>[];
  /** Paints beneath the marks. The context is in CSS pixels. */
  underlay?(context: CanvasRenderingContext2D, layout: Layout<S, View>): void;
  /** Fits the view to the scene; with `whole`, also takes back the user's zooming and turning. */
  refit(whole?: boolean): void;
  zoom(factor: number, pixel: Point, shift: Point): void;
  /** How near a press must be to drag a handle, if nearer than for a tap to pick it. */
  reach?(handle: PlacedHandle<S>, press: Press): number;
  /** Where a drag, or a key, takes a handle that is not in a panel. */
  dragTarget(handle: PlacedHandle<S>, to: Pick<Press, 'pixel' | 'shift'>): Point;
  keyTarget(handle: PlacedHandle<S>, key: string, stride: number): Point;
  /** The keys that move a handle, beside the arrows. */
  moveKeys?: Omit<Key, 'run'>;
  /** What a press that hit no handle does, unless a feature says otherwise. */
  press?(press: Press): Gesture;
  keys?(): Key[];
}

/** An element that has no size yet is exported at this one. */
const DEFAULT_SIZE = [640, 380];

/** One figure as it is now: its layout, what is picked in it, and what can be done to it. */
export class FigureController<S extends DrawnScene, View extends Projection> {
  readonly measures: SizeController;
  readonly player: Player<S, View>;
  readonly lens: Lens<S, View>;
  selected?: Picked;
  hovered?: Picked;
  dragged?: Picked;
  /** The selected handle has the focus, or its editor is open. */
  isFocused = false;
  /** The selected handle, or else the stage, is to get the focus at the next update. */
  wantsFocus?: 'handle' | 'stage';
  pointer = navigator.maxTouchPoints ? 'touch' : 'mouse';
  announcement = '';
  #known?: { inputs: unknown[]; layout: Layout<S, View>; offer?: Offer };
  #revision = 0;

  constructor(
    readonly owner: Owner<S>,
    readonly model: SceneModel<S, View>,
    lensOf: (figure: FigureController<S, View>) => Lens<S, View>,
  ) {
    this.measures = new SizeController(owner.host, () => this.refresh());
    this.player = new Player(owner, () => this.#plan());
    this.lens = lensOf(this);
    owner.host.addEventListener('bezier-change', () => this.act.say());
  }

  get layout(): Layout<S, View> {
    const { store, words } = this.owner;
    const inputs = [
      ...[store.scene, store.before, store.generation, words(), `${this.measures.size}`],
      ...[this.selected, this.hovered, this.dragged, this.isFocused, this.pointer],
      ...[this.player.playing, registeredLayers(this.model.tag), this.#revision],
    ];
    if (!this.#known || !sameInputs(this.#known.inputs, inputs))
      this.#known = { inputs, layout: this.layOut() };
    return this.#known.layout;
  }

  get offer(): Offer {
    const { layout } = this;
    return (this.#known!.offer ??= offerOf(this.model, layout, this.act));
  }

  /** The handle that the keys act on. */
  get current(): PlacedHandle<S> | undefined {
    const { handles } = this.layout;
    return handles.find(({ id }) => id === this.selected?.id) ?? handles[0];
  }

  /** With `exporting`, as it goes into a file: with nothing lit. */
  layOut(exporting = false): Layout<S, View> {
    const plan = this.#plan(exporting);
    const size = this.measures.size[0] ? this.measures.size : DEFAULT_SIZE;
    const layout = layOut(plan, size, (rect) => this.lens.project(plan, rect), this.act);
    return this.lens.finish ? { ...layout, handles: this.lens.finish(layout) } : layout;
  }

  /** Something that the layout depends on has changed outside the scene. */
  invalidate(): void {
    this.#revision++;
    this.owner.host.requestUpdate();
  }

  /** Brings the page up to date at once: a resized canvas would show stretched for a frame. */
  refresh(): void {
    this.measures.measure();
    this.owner.colors.forget();
    this.owner.host.requestUpdate();
    this.owner.host.performUpdate();
  }

  /** Commits an edit. One `fromCode` fires no event, and `readonly` does not stop it. */
  edit(
    edit: (scene: S) => Partial<S>,
    options: EditOptions & { fromCode?: boolean } = {},
  ): boolean {
    const { store } = this.owner;
    return store.attempt(() => {
      const changed = store.commit({ ...store.scene, ...edit(store.scene) }, options);
      if (options.select) this.act.select(options.select);
      if (changed && !options.fromCode && options.say) this.act.say(options.say);
    });
  }

  readonly act: Actions<S> = {
    change: (fields, done = true) => {
      const { store } = this.owner;
      store.attempt(() => {
        // A number may have been typed.
        for (const name in fields)
          if (typeof fields[name] === 'number') this.model.fields[name].read(fields[name]);
        const next = withGiven(this.model, store.scene, fields);
        if (done) store.commit(next);
        else store.preview(next);
      });
    },
    edit: (edit, options) => this.edit(edit, options),
    adjust: (fields) => this.owner.store.adjust(fields),
    cancel: () => this.owner.store.cancel(),
    animate: (seconds, at) => this.player.animate(seconds, (share) => this.act.adjust(at(share))),
    play: () => this.player.play(),
    pause: () => this.player.pause(),
    select: (handle) => {
      this.selected = handle ?? this.selected;
      this.wantsFocus = handle ? 'handle' : 'stage';
      this.owner.host.requestUpdate();
    },
    say: (message) => {
      const { layout } = this;
      const remarks = gather(layout, (feature, figure) => feature.remarks?.(figure));
      const parts = new Set([message ?? readoutOf(layout).join(', '), ...remarks]);
      const text = [...parts].filter(Boolean).join('; ');
      // A live region is read only when its text changes.
      const last = this.owner.host.shadowRoot?.querySelector('[aria-live]')?.textContent;
      this.announcement = text === last ? `${text}\u00a0` : text;
      this.owner.host.requestUpdate();
    },
    refit: () => this.lens.refit(),
  };

  #plan(exporting = false): Plan<S, View> {
    const { store, words } = this.owner;
    const { scene, before } = store;
    const [last, wasReplaced] = store.history.past.at(-1) ?? [];
    const { selected, hovered, dragged, pointer } = this;
    return planOf(this.model, scene, {
      words: words(),
      selected,
      ...(!exporting && { hovered, dragged, focused: this.isFocused ? selected : undefined }),
      earlier: before ?? (wasReplaced ? undefined : last),
      editing: !!before,
      playing: this.player.playing,
      exporting,
      pointer,
    });
  }
}
