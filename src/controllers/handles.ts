import type { Point } from '../core/types.js';
import { add, distance, scale, subtract } from '../core/vector.js';
import type { Projection } from '../render/plane/viewport.js';
import type { Gesture, Press } from '../scenes/feature.js';
import { axesOf, handleNear, type Picked, type PlacedHandle } from '../scenes/handles.js';
import { panelOf } from '../scenes/layout.js';
import { countIsFree, pick } from '../scenes/model.js';
import { pointAfterKey, pointUnder } from '../scenes/moves.js';
import type { DrawnScene } from '../scenes/scene-model.js';
import { ARROWS, DIRECTIONS, type Action, type Key, type KeyPress } from '../scenes/tools.js';
import type { FigureController } from './figure.js';
import { HandleLayer } from './handle-layer.js';
import { PointerController } from './pointer.js';

const DOUBLE_TAP_MS = 400;
/** How near a press must be to a handle, in pixels. */
const REACH = { mouse: 15, finger: 22 };

/** All that a drag, a double tap or a key can do to a point. */
export interface PointActions {
  move: Action<[to: Point]>;
  add: Action;
  remove: Action;
  close(): void;
}

const pickOf = ({ id, point, owner }: Picked): Picked => ({ id, point, owner });

/** Lets the handles be picked, dragged, typed, added and removed, by pointer and by keyboard. */
export class HandleController<S extends DrawnScene, View extends Projection> {
  readonly pointer: PointerController;
  editorIsOpen = false;
  #figure: FigureController<S, View>;
  #layer?: HandleLayer;
  #stage?: HTMLElement;
  #hasFocus = false;
  #lastTap?: { id: string; time: number };

  constructor(figure: FigureController<S, View>) {
    this.#figure = figure;
    this.pointer = new PointerController(figure.owner.host, {
      pixelOf: (event) => figure.measures.fromClient(event),
      press: (press, time) => this.#press(press, time),
      hover: (pixel) => this.#hover(pixel),
      zoom: (factor, pixel, shift) => figure.lens.zoom(factor, pixel, shift),
    });
  }

  attach(stage: HTMLElement): void {
    const figure = this.#figure;
    const layer = stage.querySelector<HTMLElement>('.handles')!;
    this.#stage = stage;
    this.#layer = new HandleLayer(layer);
    this.pointer.attach(stage);
    for (const type of ['focusin', 'focusout']) {
      layer.addEventListener(type, ({ target }) => {
        const handle = figure.layout.handles.find(
          ({ id }) => id === (target as HTMLElement).dataset.id,
        );
        this.#hasFocus = type === 'focusin';
        if (this.#hasFocus && handle && handle.id !== figure.selected?.id)
          figure.selected = pickOf(handle);
        queueMicrotask(() => this.#showEditor(this.editorIsOpen));
      });
    }
    // A screen reader's "activate" arrives as a click with no pointer behind it.
    layer.addEventListener('click', ({ detail }) => detail || this.#showEditor(true));
    stage.addEventListener('pointerover', ({ pointerType }) => {
      if (pointerType !== figure.pointer) figure.owner.host.requestUpdate();
      figure.pointer = pointerType;
    });
  }

  /** Brings the focusable elements, and the focus, into line with the layout. */
  update(): void {
    const figure = this.#figure;
    const { current, layout, wantsFocus, lens } = figure;
    figure.wantsFocus = undefined;
    this.editorIsOpen &&= !!current;
    this.#stage!.tabIndex = lens.takesKeys || !current ? 0 : -1;
    this.#layer!.sync(layout.handles, current, this.#describe, {
      takeFocus: wantsFocus === 'handle',
      isDragging: !!figure.dragged,
    });
    if (wantsFocus === 'stage') this.#stage!.focus({ preventScroll: true });
  }

  /** Keys that act on the handle with the focus. */
  keys(): Key[] {
    const { current, layout, act, lens, owner } = this.#figure;
    const { handles } = layout;
    const handle = this.#hasFocus && current;
    const actions = handle && this.actionsFor(handle);
    const move = handle && ((press: KeyPress): void => this.#nudge(handle, press));
    const step = ({ key }: KeyPress): void => {
      const last = handles.findLastIndex(({ lesser }) => !lesser);
      const next = handles.indexOf(current!) + (/[\]N]/.test(key) ? 1 : -1);
      act.select(
        pickOf(handles.at(key === 'Home' ? 0 : key === 'End' ? last : next % handles.length)!),
      );
    };
    const openEditor = (): void => {
      this.#showEditor(true);
      owner.host.performUpdate();
      owner.host.shadowRoot!.querySelector<HTMLElement>('.editor :is(input, button)')!.focus();
    };
    const keys: (Key | false | undefined)[] = [
      { keys: ARROWS, help: 'move', run: move },
      lens.moveKeys && { ...lens.moveKeys, run: !current?.panel && !current?.nudge && move },
      { keys: '] [ N P', help: 'nextPoint', run: handle && step },
      { keys: 'Home End', help: 'endPoint', run: handle && step },
      { keys: 'Enter', help: 'typePoint', run: handle && openEditor },
      handles.some((each) => each.add) && { keys: 'A', help: 'add', run: actions && actions.add },
      handles.some((each) => each.remove) && {
        keys: 'Delete',
        help: 'remove',
        run: actions && actions.remove,
      },
    ];
    return keys.filter((key) => !!key);
  }

  actionsFor(handle: PlacedHandle<S>): PointActions {
    const figure = this.#figure;
    const { act, layout, owner } = figure;
    const { say } = layout.figure.words;
    const isFree = countIsFree(layout.figure);
    const add = (): unknown =>
      owner.store.attempt(() => {
        const { changes, select } = handle.add!();
        act.edit(() => changes, { select, say: say('added') });
      });
    const remove = (): void => {
      const index = layout.handles.findIndex(({ id }) => id === handle.id);
      act.edit(handle.remove!, { say: say('removed', handle.name()) });
      const neighbour = figure.layout.handles[Math.max(0, index - 1)];
      figure.selected = neighbour && pickOf(neighbour);
      this.#closeEditor();
    };
    return {
      move:
        this.#isMovable(handle) &&
        handle.move &&
        ((to): void => this.#edit(handle, () => handle.move!(to))),
      add: isFree && handle.add && add,
      remove: isFree && !handle.locked && handle.remove && remove,
      close: () => this.#closeEditor(),
    };
  }

  /** Ends a drag or closes the point editor. Returns whether there was either. */
  dismiss(): boolean {
    const open = this.pointer.active || this.editorIsOpen;
    this.pointer.cancel();
    if (open) this.#closeEditor();
    return open;
  }

  #describe = (handle: PlacedHandle<S>): string => {
    const { say, point } = this.#figure.owner.words();
    const shown = handle.at.slice(0, axesOf(handle).length);
    const text = shown.length ? say('handle', handle.name(), point(shown)) : handle.name();
    return handle.locked ? say('isLocked', text) : text;
  };

  #isMovable({ setting, locked }: PlacedHandle<S>): boolean {
    return !locked && (!!setting || !this.#figure.owner.store.scene.readonly);
  }

  #nudge(handle: PlacedHandle<S>, { key, stride, repeat }: KeyPress): void {
    const { lens, layout } = this.#figure;
    const panel = panelOf(layout.panels, handle);
    const changes = (): Partial<S> =>
      handle.nudge?.(scale(DIRECTIONS[key], stride)) ??
      handle.move?.(
        panel ? pointAfterKey(panel, handle, key, stride) : lens.keyTarget(handle, key, stride),
      ) ??
      {};
    if (this.#isMovable(handle)) this.#edit(handle, changes, repeat);
  }

  #edit(handle: PlacedHandle<S>, changes: () => Partial<S>, merge?: boolean): void {
    if (handle.setting) this.#figure.act.pause();
    this.#figure.act.edit(changes, { merge });
    this.#announce(handle);
  }

  #announce({ id }: Picked): void {
    const moved = this.#figure.layout.handles.find((handle) => handle.id === id);
    if (moved) this.#figure.act.say(this.#describe(moved));
  }

  #showEditor(open: boolean): void {
    this.editorIsOpen = open;
    this.#figure.isFocused = open || this.#hasFocus;
    this.#figure.owner.host.requestUpdate();
  }

  #closeEditor(): void {
    this.#showEditor(false);
    this.#figure.wantsFocus = 'handle';
  }

  #hover(pixel?: Point): void {
    const figure = this.#figure;
    const handle = pixel && handleNear(figure.layout.handles, pixel, REACH.mouse, figure.selected);
    if (handle?.id === figure.hovered?.id) return;
    figure.hovered = handle && pickOf(handle);
    figure.owner.host.requestUpdate();
  }

  #press(press: Press, time: number): Gesture {
    const { owner, selected, lens, act } = this.#figure;
    // A value that is being typed is committed by leaving its field.
    (owner.host.shadowRoot!.querySelector('input[type=text]:focus') as HTMLElement | null)?.blur();
    const { handles, active, figure } = this.#figure.layout;
    const reach = REACH[press.pointer === 'touch' ? 'finger' : 'mouse'];
    const handle = !press.middle && handleNear(handles, press.pixel, reach, selected);
    if (handle && distance(handle.pixel, press.pixel) < (lens.reach?.(handle, press) ?? reach))
      return this.#grab(handle, press.pixel, time);
    const gestures = active.map((feature) => feature.press?.(figure, press, act));
    const gesture: Gesture = Object.assign({}, lens.press?.(press), ...gestures);
    const wasOpen = this.editorIsOpen;
    if (wasOpen) this.#showEditor(false);
    if (press.pointer !== 'touch') this.#stage!.focus({ preventScroll: true });
    if (handle) return { ...gesture, tap: () => this.#grab(handle, press.pixel, time).tap!() };
    // A tap that closes the editor does nothing more.
    return wasOpen ? { ...gesture, tap: gesture.cancel } : gesture;
  }

  #grab(handle: PlacedHandle<S>, pixel: Point, time: number): Gesture {
    const figure = this.#figure;
    const { act, lens, layout, owner } = figure;
    const { store } = owner;
    const { scene } = layout.figure;
    const panel = panelOf(layout.panels, handle);
    const movable = this.#isMovable(handle);
    const offset = subtract(handle.pixel, pixel);
    const picked = pickOf(handle);
    let changes: Partial<S> = {};
    act.select(picked);
    const move = (press: Press): unknown =>
      store.attempt(() => {
        const to = { pixel: add(press.pixel, offset), shift: press.shift };
        if (handle.setting) act.pause();
        changes =
          handle.drag?.(to.pixel) ??
          handle.move?.(panel ? pointUnder(panel, to.pixel) : lens.dragTarget(handle, to)) ??
          {};
        this.editorIsOpen = false;
        figure.dragged = picked;
        // The handle knows the scene as it was at the press, and t may have run on since.
        store.preview(
          handle.setting
            ? { ...store.scene, ...changes }
            : store.withDataOf({ ...scene, ...changes }),
        );
      });
    return {
      claimsTouch: movable,
      move: movable ? move : undefined,
      tap: (): void => {
        const isDouble =
          this.#lastTap?.id === handle.id && time - this.#lastTap.time < DOUBLE_TAP_MS;
        const remove = isDouble && this.actionsFor(handle).remove;
        this.#lastTap = remove ? undefined : { id: handle.id, time };
        if (remove) remove();
        else if (handle.move || handle.tools) this.#showEditor(true);
      },
      end: (): void => {
        figure.dragged = undefined;
        act.edit(() => ({}));
        this.#announce(handle);
      },
      cancel: (): void => {
        figure.dragged = undefined;
        if (handle.setting) store.adjust(pick(scene, Object.keys(changes) as (keyof S)[]));
        store.cancel();
      },
    };
  }
}
