import type { Curve, Point } from '../core/types.js';
import { elevated, reduced } from '../scenes/curve/edits.js';
import { cutCorners } from '../scenes/curve/features/degree.js';
import { curveModel } from '../scenes/curve/model.js';
import type { CurveScene, Method } from '../scenes/curve/scene.js';
import { define } from './define.js';
import { PlaneElement } from './plane-element.js';

/**
 * A Bézier curve of any degree, with the constructions that explain it.
 *
 * @tag bezier-curve
 * @attr {number} t - The parameter of the marked point, from 0 to 1. Default 0.4.
 * @attr {'casteljau' | 'bernstein' | 'matrix'} method - How the point at `t` is worked out. Default `casteljau`.
 * @attr {number} level - How many levels of de Casteljau's construction show, with their points named. By default all.
 * @attr {string} weights - One positive number for each point, which makes the curve rational. Default none.
 * @attr {number} samples - The number of steps in the `samples`, `string-art` and `spacing` layers, from 1 to 200. Default 12.
 * @attr {boolean} autoplay - Plays at once, unless the reader prefers reduced motion.
 * @attr {number} speed - At 1, the default, `t` runs from 0 to 1 in four seconds.
 * @attr {string} others - Up to 6 more curves of 2 to 31 points, separated by `;`.
 * @attr {number} round - How many times `search` has halved its pieces, from 0 to 6. Default 2.
 * @attr {string} line - Two points of the line of `crossings`.
 * @attr {string} probe - The point that `nearest` measures from.
 * @attr {number} offset - The distance of the `offset` layer, positive to the left.
 * @attr {number} tolerance - How far its cubics may stray; at least about 10⁻⁴ of the curve's size.
 */
export class BezierCurve extends PlaneElement<CurveScene> {
  /** @internal */
  static override model = curveModel;

  declare weights: number[] | null;
  declare t: number;
  declare level: number | null;
  declare method: Method;
  declare samples: number;
  declare speed: number;
  declare autoplay: boolean;
  declare others: Curve[] | null;
  declare round: number;
  declare line: number[] | null;
  declare probe: Point | null;
  declare offset: number | null;
  declare tolerance: number | null;

  /** Whether `t` is running. */
  get playing(): boolean {
    return this.figure.player.playing;
  }

  /** Runs `t` from 0 to 1, over and over. */
  play(): void {
    this.figure.player.play();
  }

  /** Stops `t` at the nearest hundredth, so that the numbers shown can be checked by hand. */
  pause(): void {
    this.figure.player.pause();
  }

  /** Raises the degree by one without changing the shape. It can be undone. */
  elevate(): void {
    if (this.figure.edit(elevated, { fromCode: true })) cutCorners(this.figure.act);
  }

  /** Lowers the degree by one, keeping the ends and as much of the shape as possible. It can be undone. */
  reduce(): void {
    this.figure.edit(reduced, { fromCode: true });
  }
}

define('bezier-curve', BezierCurve);

declare global {
  interface HTMLElementTagNameMap {
    'bezier-curve': BezierCurve;
  }
}
