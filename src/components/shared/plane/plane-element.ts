import type { Gesture } from '../../../controllers/pointer.js';
import { boxOf, type Box } from '../../../core/box.js';
import type { Point } from '../../../core/types.js';
import { clamp, lerp, subtract } from '../../../core/vector.js';
import { writeSVG } from '../../../render/plane/svg.js';
import { writeTikZ } from '../../../render/plane/tikz.js';
import {
  contains,
  fitViewport,
  type Margin,
  type Viewport,
} from '../../../render/plane/viewport.js';
import type { Export } from '../chrome/menu.js';
import type { KeyBinding } from '../keys.js';
import { SceneElement } from '../scene-element.js';
import type { PlaneScene } from './model.js';

const BLANK_BOX: Box = [
  [0, 0],
  [8, 5],
];
const NO_MARGIN: Margin = [0, 0, 0, 0];
const MOST_ZOOM = 1000;

/**
 * A scene in the plane, with y up and one scale on both axes.
 *
 * @attr {string} view - What shows, as `"xmin ymin xmax ymax"`. Without it, the view fits the data.
 */
export abstract class PlaneElement<S extends PlaneScene> extends SceneElement<S, Viewport> {
  declare view: number[] | null;

  /** The box that was last fitted to the data. */
  #fitted?: Box;
  /** The box that the user zoomed to, how much it magnifies, and the `view` that it began from. */
  #zoomed?: [Box, number, S['view']];
  #wasEdited = false;

  /** The points that the view must hold. */
  protected abstract content(): Point[];

  /** The scene with a point added where the user clicked, and the id of its handle. */
  protected added?(at: Point): [S, string];

  /** The figure as an SVG document. */
  toSVG(): string {
    return writeSVG(this.stillSheets(), this.layout.size, this.palette, this.accessibleName);
  }

  /** The figure as a `tikzpicture`, for lecture notes. */
  toTikZ(): string {
    return writeTikZ(this.stillSheets(), this.layout.view, this.palette);
  }

  protected override exports(): Export[] {
    return [
      ...super.exports(),
      ['SVG', 'svg', () => this.toSVG()],
      ['TikZ', 'tex', () => this.toTikZ()],
    ];
  }

  protected override sceneChanged(replaced?: boolean): void {
    if (replaced) this.#fitted = this.#zoomed = undefined;
    this.#wasEdited = true;
    super.sceneChanged();
  }

  protected project(rect: Box): Viewport {
    const { view } = this.scene;
    if (this.#zoomed?.[2] !== view) this.#zoomed = undefined;
    if (this.#zoomed) return fitViewport(this.#zoomed[0], rect, NO_MARGIN);
    if (view) return fitViewport([view.slice(0, 2), view.slice(2)], rect, NO_MARGIN);
    const side = clamp(rect[1][0] / 12, 32, 56);
    const fit = (): Viewport => fitViewport(this.#fitted!, rect, [side, 38, side, 38]);
    // Refitting after every edit would pull each new point from under the pointer, so the view
    // moves only once something has left it.
    if (!this.#fitted || (this.#wasEdited && !this.store.before)) {
      const content = this.content();
      const box = content.length ? boxOf(content) : undefined;
      const held = this.#fitted && (box ?? []).every((corner) => contains(fit().box, corner));
      if (!held) this.#fitted = box ?? BLANK_BOX;
      this.#wasEdited = false;
    }
    return fit();
  }

  protected zoom(factor: number, pixel: Point, shift: Point): void {
    const { box, fromPixel } = this.layout.view;
    const before = this.#zoomed?.[1] ?? 1;
    const zoom = clamp(before * factor, 1 / 8, MOST_ZOOM);
    const centre = fromPixel(pixel);
    const slide = subtract(centre, fromPixel(subtract(pixel, shift)));
    const corners = box.map((corner) => subtract(lerp(centre, corner, before / zoom), slide));
    this.#zoomed = [corners as Box, zoom, this.scene.view];
    this.requestUpdate();
  }

  /** A click adds a point, and a drag slides a view that is zoomed. */
  protected press(pixel: Point, event: PointerEvent): Gesture | undefined;
  protected press(pixel: Point): Gesture | undefined {
    let last = pixel;
    return {
      tap: () => this.#addAt(pixel),
      move: (to, { pointerType }): void => {
        if (this.#zoomed && pointerType !== 'touch') this.zoom(1, last, subtract(to, last));
        last = to;
      },
    };
  }

  protected keys(): KeyBinding[] {
    const middle = (): Point => lerp(...this.layout.view.rect, 0.5);
    const zoom = (_: string, { shiftKey }: KeyboardEvent): void => {
      // The current point comes to the middle, so zooming also serves to look around.
      const pixel = this.current?.pixel ?? middle();
      this.zoom(1, pixel, subtract(middle(), pixel));
      this.zoom(shiftKey ? 0.8 : 1.25, middle(), [0, 0]);
    };
    const blank: KeyBinding[] = this.current
      ? []
      : [['Enter A', 'add', () => this.#addAt(middle())]];
    return [...blank, ['Z', 'zoom', zoom], ['0', 'fitView', () => this.sceneChanged(true)]];
  }

  #addAt(pixel: Point): void {
    const { view } = this.layout;
    if (!this.added || !this.countIsFree || !contains(view.rect, pixel)) return;
    this.store.attempt(() => {
      const [scene, select] = this.added!(this.tidy(view.fromPixel(pixel), view.pixel));
      this.edit(() => scene, { select, say: this.words.say('added') });
    });
  }
}
