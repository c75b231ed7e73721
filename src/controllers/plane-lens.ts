import type { Box } from '../core/box.js';
import type { Point } from '../core/types.js';
import { clamp, lerp, subtract } from '../core/vector.js';
import { contains, type Viewport } from '../render/plane/viewport.js';
import type { Gesture, Press } from '../scenes/feature.js';
import type { PlacedHandle } from '../scenes/handles.js';
import { contentOf, lastWith, type Plan } from '../scenes/layout.js';
import { countIsFree } from '../scenes/model.js';
import { pointAfterKey, pointUnder } from '../scenes/moves.js';
import type { PlaneScene } from '../scenes/plane/scene.js';
import { boxAround, viewAround, viewOf } from '../scenes/plane/staging.js';
import type { Key, KeyPress } from '../scenes/tools.js';
import type { FigureController, Lens } from './figure.js';

const MOST_ZOOM = 1000;

/** The view of a plane scene. It holds still under the hand, and can be zoomed. */
export class PlaneLens<S extends PlaneScene> implements Lens<S, Viewport> {
  #figure: FigureController<S, Viewport>;
  #generation = 0;
  /** The box that is fitted to the stage, and the scene that it was last checked against. */
  #fitted?: Box;
  #checked?: S;
  /** The box that each set of points was first seen in, which Undo goes back to. */
  #firstFits = new WeakMap<Point[], Box>();
  #zoomed?: { box: Box; zoom: number; from: S['view'] };

  constructor(figure: FigureController<S, Viewport>) {
    this.#figure = figure;
  }

  project(plan: Plan<S, Viewport>, rect: Box): Viewport {
    const { scene, editing } = plan.outline;
    const { generation } = this.#figure.owner.store;
    if (generation !== this.#generation) this.#forget();
    this.#generation = generation;
    if (this.#zoomed?.from !== scene.view) this.#zoomed = undefined;
    if (this.#zoomed) return viewOf(scene, this.#zoomed.box, rect);
    // Refitting after every edit would pull each new point from under the pointer, so the view
    // moves only once something has left it.
    if (!this.#fitted || (scene !== this.#checked && !editing && !scene.view)) {
      const content = contentOf(plan);
      const needed = boxAround(content);
      const holds = (box?: Box): boolean =>
        !!box &&
        (!content.length ||
          needed.every((corner) => contains(viewAround(scene, box, rect).box, corner)));
      const first = this.#firstFits.get(scene.points);
      this.#fitted = [first, this.#fitted].find(holds) ?? needed;
      this.#firstFits.set(scene.points, first ?? this.#fitted);
      this.#checked = scene;
    }
    return viewAround(scene, this.#fitted, rect);
  }

  refit(): void {
    this.#forget();
    this.#figure.invalidate();
  }

  zoom(factor: number, pixel: Point, shift: Point): void {
    const { viewport, view } = this.#figure.layout.figure;
    const before = this.#zoomed?.zoom ?? 1;
    const zoom = clamp(before * factor, 1 / 8, MOST_ZOOM);
    const centre = viewport.fromPixel(pixel);
    const slide = subtract(centre, viewport.fromPixel(subtract(pixel, shift)));
    const box = viewport.box.map((corner) => subtract(lerp(centre, corner, before / zoom), slide));
    this.#zoomed = { box: box as Box, zoom, from: view };
    this.#figure.invalidate();
  }

  dragTarget(_: PlacedHandle<S>, { pixel }: Pick<Press, 'pixel'>): Point {
    const { viewport, snap } = this.#figure.layout.figure;
    return pointUnder(viewport, pixel, snap);
  }

  keyTarget(handle: PlacedHandle<S>, key: string, stride: number): Point {
    const { viewport, snap } = this.#figure.layout.figure;
    return pointAfterKey(viewport, handle, key, stride, snap);
  }

  /** A click adds a point, and a drag slides a view that is zoomed. */
  press({ pixel }: Press): Gesture {
    let last = pixel;
    return {
      tap: () => this.#addAt(pixel),
      move: (to): void => {
        if (this.#zoomed && to.pointer !== 'touch') this.zoom(1, last, subtract(to.pixel, last));
        last = to.pixel;
      },
    };
  }

  keys(): Key[] {
    const { current, layout } = this.#figure;
    const middle = lerp(...layout.figure.viewport.rect, 0.5);
    const zoom = ({ shift }: KeyPress): void => {
      // The current point comes to the middle, so zooming also serves to look around.
      const pixel = current?.pixel ?? middle;
      this.zoom(1, pixel, subtract(middle, pixel));
      this.zoom(shift ? 0.8 : 1.25, middle, [0, 0]);
    };
    const add: Key = { keys: 'Enter A', help: 'add', run: () => this.#addAt(middle) };
    return [
      ...(current || !lastWith(layout, 'added') ? [] : [add]),
      { keys: 'Z', help: 'zoom', run: zoom },
    ];
  }

  #forget(): void {
    this.#fitted = this.#zoomed = undefined;
    this.#firstFits = new WeakMap();
  }

  #addAt(pixel: Point): void {
    const { layout, owner, act } = this.#figure;
    const { figure } = layout;
    const { viewport, snap, words } = figure;
    const added = lastWith(layout, 'added')?.added;
    if (!added || !countIsFree(figure) || !contains(viewport.rect, pixel)) return;
    owner.store.attempt(() => {
      const { changes, select } = added(figure, pointUnder(viewport, pixel, snap));
      act.edit(() => changes, { select, say: words.say('added') });
    });
  }
}
