import type { CubicForm } from '../core/spline/forms.js';
import type { Join } from '../core/spline/join.js';
import type { Ends } from '../core/spline/natural-system.js';
import type { Times } from '../core/spline/times.js';
import type { Curve, Point } from '../core/types.js';
import type { KindName } from '../scenes/splines/kinds/table.js';
import { hasCurve, leadPlace } from '../scenes/splines/measure.js';
import { splinesModel } from '../scenes/splines/model.js';
import { piecesOf } from '../scenes/splines/path.js';
import type { SplineScene } from '../scenes/splines/scene.js';
import { define } from './define.js';
import { PlaneElement } from './plane-element.js';

/**
 * Splines of several kinds over the same points.
 *
 * @tag spline-compare
 * @attr {string} kinds - Any of `natural`, `bezier`, `hermite`, `catmull-rom`, `b-spline`, `polynomial`, `linear`, `chaikin`, `cubic` and `four-point`. Default `natural bezier`.
 * @attr {string} off - The kinds that are switched off in the legend.
 * @attr {boolean} closed - Every curve returns to its start.
 * @attr {string} pieces - Bézier pieces of any degrees, as SVG path data or JSON. Their ends become the points.
 * @attr {'c2' | 'c1' | 'g1' | 'free'} join - What the Bézier joins keep to. Default `c1`.
 * @attr {string} joins - A rule for each point, in place of `join`.
 * @attr {string} tangents - The Hermite spline's velocity at each point. By default the natural spline's.
 * @attr {string} times - When a curve through the points is at each: `uniform`, `centripetal`, `chord`, `x`, or a rising list, one longer if closed. By default uniform, or as `alpha` says.
 * @attr {string} ends - For the natural spline: `natural` (the default), `not-a-knot`, or two velocities.
 * @attr {number} alpha - For Catmull–Rom: 0 is uniform, 0.5 (the default) centripetal and 1 chordal.
 * @attr {number} tension - From −1 to 1. Catmull–Rom's velocities are multiplied by 1 − tension. Default 0.
 * @attr {number} degree - The B-spline's, from 1 to 50. By default what `knots` implies, or 3.
 * @attr {string} knots - `uniform` (the default), `clamped`, or points + degree + 1 numbers; points + 1 if closed.
 * @attr {string} weights - A positive number for each point, which makes the B-spline rational.
 * @attr {number} t - Where the travelling point is, from 0 to 1 over the whole spline.
 * @attr {number} u - The same, in the knots' or times' own numbers.
 * @attr {number} level - How many levels of a construction or subdivision show. By default all.
 * @attr {'power' | 'bezier' | 'hermite' | 'b-spline'} convert-to - The form that the `forms` layer converts to. Default `bezier`.
 * @attr {boolean} autoplay - Plays at once, unless the reader prefers reduced motion.
 */
export class SplineCompare extends PlaneElement<SplineScene> {
  /** @internal */
  static override model = splinesModel;

  declare kinds: KindName[];
  declare off: KindName[];
  declare closed: boolean;
  declare join: Join;
  declare joins: Join[] | null;
  declare tangents: Point[] | null;
  declare times: Times | null;
  declare ends: Ends;
  declare alpha: number;
  declare tension: number;
  declare degree: number;
  declare knots: SplineScene['knots'];
  declare weights: number[] | null;
  declare t: number;
  declare level: number | null;
  declare convertTo: CubicForm;
  declare autoplay: boolean;

  /** The editable Bézier pieces. Until one is edited or given, they are the natural spline's. */
  get pieces(): Curve[] {
    return structuredClone(piecesOf(this.store.scene));
  }

  set pieces(pieces: Curve[] | string | null) {
    this.give('pieces', pieces ?? undefined);
  }

  /** The spline's own parameter at `t`. */
  get u(): number {
    const { scene } = this.store;
    return hasCurve(scene) ? leadPlace(scene).u : 0;
  }

  set u(u: number | null) {
    this.give('u', u ?? undefined);
  }

  /** Whether the point is travelling. */
  get playing(): boolean {
    return this.figure.player.playing;
  }

  /** Sets the point travelling along the spline. If no layer shows it, `velocity` comes on. */
  play(): void {
    this.figure.player.play();
  }

  /** Stops the travelling point. */
  pause(): void {
    this.figure.player.pause();
  }
}

define('spline-compare', SplineCompare);

declare global {
  interface HTMLElementTagNameMap {
    'spline-compare': SplineCompare;
  }
}
