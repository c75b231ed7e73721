import type { Curve, Point } from '../core/types.js';
import { pathDataOf } from '../scenes/fit/features/fit.js';
import { fitModel } from '../scenes/fit/model.js';
import { errorOf, piecesOf, sizeOf, toleranceOf } from '../scenes/fit/result.js';
import type { EditedFit, FitMethod, FitScene } from '../scenes/fit/scene.js';
import { define } from './define.js';
import { PlaneElement } from './plane-element.js';

/**
 * Fits Bézier curves to a stroke drawn with a mouse, pen, finger or keyboard, by three methods.
 *
 * @tag bezier-fit
 * @attr {'four-point' | 'least-squares' | 'piecewise'} method - How the stroke is fitted. The default is `four-point`.
 * @attr {string} shares - Where `four-point` samples the stroke, as shares of its length. The default is `"0 1/3 2/3 1"`.
 * @attr {number} degree - Of the `least-squares` curve, from 1 to 30. The default is 3.
 * @attr {number} step - How many times `least-squares` has reparameterised, from 0 to the default, 12.
 * @attr {number} tolerance - How far `piecewise` may be from the stroke, in scene units. The default is 1% of the stroke's size. Zero or less gives the polyline.
 * @attr {string} edits - Results whose control points were moved, as JSON. Written by Copy link.
 */
export class BezierFit extends PlaneElement<FitScene> {
  /** @internal */
  static override model = fitModel;

  declare method: FitMethod;
  declare shares: number[];
  declare degree: number;
  declare step: number;
  declare edits: EditedFit[];

  /** The tolerance in use, also when none was given. */
  get tolerance(): number {
    return toleranceOf(this.store.scene);
  }

  set tolerance(tolerance: number | null) {
    this.give('tolerance', tolerance ?? undefined);
  }

  /** The result, with any moved control points. Empty for a blank scene or a tap. */
  get pieces(): Curve[] {
    return structuredClone(piecesOf(this.store.scene));
  }

  /** The largest distance between the stroke and the result, either way, and where it is. */
  get largestError(): { distance: number; onStroke: Point; onCurve: Point } | null {
    return sizeOf(this.store.scene) ? structuredClone(errorOf(this.store.scene)) : null;
  }

  /** The result as SVG path data, with y negated. */
  toPathData(): string {
    return pathDataOf(this.store.scene);
  }
}

define('bezier-fit', BezierFit);

declare global {
  interface HTMLElementTagNameMap {
    'bezier-fit': BezierFit;
  }
}
