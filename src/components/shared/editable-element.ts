import { render, type PropertyValues } from 'lit';
import { PointerController, type Gesture } from '../../controllers/pointer.js';
import type { Point } from '../../core/types.js';
import { add, addScaled, clamp, subtract } from '../../core/vector.js';
import { roundStep, roundTo, type Projection, type Viewport } from '../../render/plane/viewport.js';
import { pointEditor, type PointActions } from './chrome/point-editor.js';
import { HandleLayer } from './handle-layer.js';
import { axesOf, handleNear, type PlacedHandle } from './handles.js';
import { ARROWS, DIRECTIONS, strideOf, type KeyBinding } from './keys.js';
import type { Scene } from './scene/model.js';
import type { CommitOptions } from './scene/store.js';
import { StageElement } from './stage-element.js';

const DOUBLE_TAP_MS = 400;
/** How near a press must be to a handle, in pixels. */
const REACH = { mouse: 15, finger: 22 };

export interface EditOptions extends CommitOptions {
  /** The id of the handle to select afterwards. */
  select?: string;
  /** What a screen reader hears, if not the readout. */
  say?: string;
}

/** Lets the handles be picked, dragged, typed, added and removed, by pointer and by keyboard. */
export abstract class EditableElement<
  S extends Scene,
  View extends Projection,
> extends StageElement<S, View> {
  /** The id of the handle that was last picked. */
  protected selected?: string;
  protected hovered?: string;
  protected dragged?: string;
  protected readonly pointer = new PointerController(this, {
    pixelOf: (event) => this.measures.fromClient(event),
    press: (pixel, event) => this.#press(pixel, event),
    hover: (pixel) => this.#hover(pixel),
    zoom: (factor, pixel, shift) => this.zoom(factor, pixel, shift),
  });
  #layer?: HandleLayer;
  #editorIsOpen = false;
  #wantsFocus = false;
  #lastTap: [id?: string, time?: number] = [];

  /** A press that hit no handle. */
  protected abstract press(pixel: Point, event: PointerEvent): Gesture | undefined;
  protected abstract zoom(factor: number, pixel: Point, shift: Point): void;
  /** Tells screen readers; with no message, the readout. */
  protected abstract announce(message?: string): void;

  /** Where a drag to `pixel` takes a handle. This one serves the plane and the panels. */
  protected dragTarget(handle: PlacedHandle<S>, pixel: Point, event: PointerEvent): Point;
  protected dragTarget(handle: PlacedHandle<S>, pixel: Point): Point {
    const view = this.#planeOf(handle);
    const [low, high] = view.rect;
    const inside = pixel.map((value, axis) => clamp(value, low[axis] + 4, high[axis] - 4));
    return this.tidy(view.fromPixel(inside), view.pixel, handle);
  }

  /** Where `steps` presses of an arrow key take a handle. This one serves the plane and the panels. */
  protected keyTarget(handle: PlacedHandle<S>, key: string, steps: number): Point {
    const { pixel } = this.#planeOf(handle);
    const snap = !handle.panel && this.scene.snap;
    const step = snap ? snap * Math.ceil(steps) : (handle.step ?? roundStep(4 * pixel)) * steps;
    return addScaled(handle.at, DIRECTIONS[key], step).map((value) =>
      snap ? roundTo(value, snap) : +value.toPrecision(14),
    );
  }

  /** Rounds to the `snap` step, or else to the digits that a pixel of this size can tell apart. */
  protected tidy(point: Point, pixel: number, handle?: PlacedHandle<S>): Point {
    const step = (!handle?.panel && this.scene.snap) || 10 ** Math.floor(Math.log10(pixel / 2));
    return point.map((value) => roundTo(value, step));
  }

  /** Whether points may be added and removed. */
  protected get countIsFree(): boolean {
    return !this.scene.readonly && !this.scene.fixedCount;
  }

  /** The handle that the keys act on. */
  protected get current(): PlacedHandle<S> | undefined {
    const { handles } = this.layout;
    return handles.find(({ id }) => id === this.selected) ?? handles[0];
  }

  /** Commits a change. If making it fails, the scene stays and the element shows why. */
  protected edit(change: (scene: S) => S, options: EditOptions = {}): void {
    this.store.attempt(() => {
      const changed = this.store.commit(change(this.scene), options);
      if (options.select) this.select(options.select);
      if (changed && !options.fromCode && options.say) this.announce(options.say);
    });
  }

  /** Sets fields from a control: a step on the way, or with `done` the result. */
  protected change(fields: Partial<S>, done = true): void {
    const next = (scene: S): S => this.model.settle({ ...scene, ...fields }, fields);
    if (done) this.edit(next);
    else this.store.attempt(() => this.store.preview(next(this.scene)));
  }

  /** Selects a handle and gives it the focus. */
  protected select(id?: string): void {
    this.selected = id;
    this.#wantsFocus = true;
    this.requestUpdate();
  }

  protected litHandles(): (string | undefined)[] {
    const active = this.#editorIsOpen || this.shadowRoot!.activeElement?.part.contains('handle');
    return [this.hovered, active ? this.selected : undefined];
  }

  /** Keys that act on the handle with the focus. */
  protected handleKeys(): KeyBinding[] {
    const handle = this.shadowRoot!.activeElement?.part.contains('handle') && this.current;
    const actions = handle && this.#actionsFor(handle);
    const { handles } = this.layout;
    const step = (key: string): void => {
      const next = handles.indexOf(handle as PlacedHandle<S>) + (/[\]N]/.test(key) ? 1 : -1);
      this.select(handles.at(key === 'Home' ? 0 : key === 'End' ? -1 : next % handles.length)!.id);
    };
    const openEditor = (): void => {
      this.#showEditor(true);
      this.performUpdate();
      this.renderRoot.querySelector<HTMLInputElement>('.editor input')!.focus();
    };
    return [
      [ARROWS, 'move', handle && ((key, event) => this.nudge(key, event))],
      ['] [ N P', 'nextPoint', handle && step],
      ['Home End', 'endPoint', handle && step],
      ['Enter', 'typePoint', handle && openEditor],
      ['A', 'add', actions && actions.add],
      ['Delete', 'remove', actions && actions.remove],
    ];
  }

  /** Moves the current handle by one press of `key`. */
  protected nudge(key: string, event: KeyboardEvent): void {
    const handle = this.current!;
    this.#move(handle, this.keyTarget(handle, key, strideOf(event)), event.repeat);
  }

  /** Ends a drag or closes the point editor. Returns whether there was either. */
  protected dismiss(): boolean {
    const open = this.pointer.active || this.#editorIsOpen;
    this.pointer.cancel();
    if (open) this.#closeEditor();
    return open;
  }

  protected override firstUpdated(): void {
    super.firstUpdated();
    const layer = this.renderRoot.querySelector<HTMLElement>('.handles')!;
    this.#layer = new HandleLayer(layer);
    this.pointer.attach(layer.parentElement!);
    for (const type of ['focusin', 'focusout']) {
      layer.addEventListener(type, ({ target }) => {
        if (type === 'focusin') this.selected = (target as HTMLElement).dataset.id;
        queueMicrotask(() => this.requestUpdate());
      });
    }
    // A screen reader's "activate" arrives as a click with no pointer behind it.
    layer.addEventListener('click', ({ detail }) => detail || this.#showEditor(true));
  }

  protected override updated(changes: PropertyValues): void {
    const { current, layout } = this;
    this.#layer!.sync(
      layout.handles,
      current,
      (handle) => this.#describe(handle),
      this.#wantsFocus,
    );
    this.#wantsFocus = false;
    this.#editorIsOpen &&= !!current;
    render(
      this.#editorIsOpen
        ? pointEditor(
            current!,
            this.#actionsFor(current!),
            this.words,
            current!.pixel[1] > layout.size[1] / 2,
          )
        : '',
      this.renderRoot.querySelector<HTMLElement>('.editing')!,
    );
    super.updated(changes);
  }

  #planeOf(handle: PlacedHandle<S>): Viewport {
    return this.panelOf(handle) ?? (this.layout.view as Projection as Viewport);
  }

  #describe(handle: PlacedHandle<S>): string {
    const { say, point } = this.words;
    const shown = handle.at.slice(0, axesOf(handle).length);
    return shown.length ? say('handle', handle.name(), point(shown)) : handle.name();
  }

  #isMovable(handle: PlacedHandle<S>): boolean {
    return !!handle.setting || !this.scene.readonly;
  }

  #move(handle: PlacedHandle<S>, to: Point, merge?: boolean): void {
    if (!this.#isMovable(handle)) return;
    this.edit(() => handle.move(to), { merge });
    this.#announceHandle(handle.id);
  }

  #announceHandle(id: string): void {
    const moved = this.layout.handles.find((handle) => handle.id === id);
    if (moved) this.announce(this.#describe(moved));
  }

  #actionsFor(handle: PlacedHandle<S>): PointActions {
    const { say } = this.words;
    const add = (): unknown =>
      this.store.attempt(() => {
        const [scene, select] = handle.add!();
        this.edit(() => scene, { select, say: say('added') });
      });
    const remove = (): void => {
      const index = this.layout.handles.findIndex(({ id }) => id === handle.id);
      this.edit(handle.remove!, { say: say('removed', handle.name()) });
      this.selected = this.layout.handles[Math.max(0, index - 1)]?.id;
      this.#closeEditor();
    };
    return {
      move: this.#isMovable(handle) && ((to): void => this.#move(handle, to)),
      add: this.countIsFree && handle.add && add,
      remove: this.countIsFree && handle.remove && remove,
      close: () => this.#closeEditor(),
    };
  }

  #showEditor(open: boolean): void {
    this.#editorIsOpen = open;
    this.requestUpdate();
  }

  #closeEditor(): void {
    this.#editorIsOpen = false;
    this.select(this.selected);
  }

  #hover(pixel?: Point): void {
    const id = pixel && handleNear(this.layout.handles, pixel, REACH.mouse, this.selected)?.id;
    if (id === this.hovered) return;
    this.hovered = id;
    this.requestUpdate();
  }

  #press(pixel: Point, event: PointerEvent): Gesture | undefined {
    // A value that is being typed is committed by leaving its field.
    if (this.#editorIsOpen) (this.shadowRoot!.activeElement as HTMLElement | null)?.blur();
    const reach = REACH[event.pointerType === 'touch' ? 'finger' : 'mouse'];
    const handle = !event.button && handleNear(this.layout.handles, pixel, reach, this.selected);
    if (handle) return this.#grab(handle, pixel, event.timeStamp);
    const gesture = this.press(pixel, event);
    const wasOpen = this.#editorIsOpen;
    if (wasOpen) this.#showEditor(false);
    if (event.pointerType !== 'touch') {
      this.renderRoot.querySelector<HTMLElement>('[part=stage]')!.focus({ preventScroll: true });
    }
    // A tap that closes the editor does nothing more.
    return wasOpen ? { ...gesture, tap: gesture?.cancel } : gesture;
  }

  #grab(handle: PlacedHandle<S>, pixel: Point, time: number): Gesture {
    const { store } = this;
    const movable = this.#isMovable(handle);
    const offset = subtract(handle.pixel, pixel);
    this.select(handle.id);
    const move = (to: Point, event: PointerEvent): unknown =>
      store.attempt(() => {
        this.#editorIsOpen = false;
        this.dragged = handle.id;
        const next = handle.move(this.dragTarget(handle, add(to, offset), event));
        // The handle knows the scene as it was at the press, and t may have run on since.
        store.preview(handle.setting ? next : store.withDataOf(next));
      });
    return {
      claimsTouch: movable,
      move: movable ? move : undefined,
      tap: (): void => {
        const [lastId, lastTime = 0] = this.#lastTap;
        const remove =
          lastId === handle.id &&
          time - lastTime < DOUBLE_TAP_MS &&
          this.#actionsFor(handle).remove;
        this.#lastTap = remove ? [] : [handle.id, time];
        if (remove) remove();
        else this.#showEditor(true);
      },
      end: (): void => {
        this.dragged = undefined;
        store.commit();
        this.#announceHandle(handle.id);
      },
      cancel: (): void => {
        this.dragged = undefined;
        if (handle.setting) store.adjust(handle.move(handle.at));
        store.cancel();
      },
    };
  }
}
