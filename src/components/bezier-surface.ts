import { writtenOut } from '../core/surface/nurbs-edits.js';
import type { Knots, NurbsSurface } from '../core/surface/nurbs.js';
import type { Net, Point } from '../core/types.js';
import { withDegreeStepped, withKnotAt } from '../scenes/surface/edits.js';
import { exactOBJ, geomdlJSON, meshOBJ } from '../scenes/surface/features/files.js';
import { surfaceModel } from '../scenes/surface/model.js';
import { isBlank, type SurfaceScene } from '../scenes/surface/scene.js';
import { shapeOf } from '../scenes/surface/shape.js';
import { define } from './define.js';
import { SpaceElement } from './space-element.js';

/**
 * A Bézier, B-spline or NURBS surface with its control net, a space curve, or a profile that is revolved or swept.
 *
 * @tag bezier-surface
 * @attr {string} net - The control points as JSON rows of `[x, y, z]`. `points` takes any other notation.
 * @attr {string} degree - The degrees in u and in v, from 0 to 20. It cuts `points` into rows; alone, it raises or lowers the net. The default is `"3 3"`.
 * @attr {string} knots-u - Makes the rows B-splines: `clamped`, `uniform`, or points + degree + 1 knots.
 * @attr {string} knots-v - The same for the columns, or the profile.
 * @attr {boolean} closed-u - The rows are closed B-splines. A list of knots is then the points + 1 of one turn.
 * @attr {boolean} closed-v - The same for the columns, or the profile.
 * @attr {string} weights - One number from 10⁻⁶ to 10⁶ for each point of the net, row after row, or of the profile.
 * @attr {string} profile - 2 to 64 plane points. They are revolved about z as `r,z`, or swept along a net of one row.
 * @attr {number} angle - How far a profile is revolved, from 0 to 360 degrees, the default.
 * @attr {'minimal' | 'frenet'} sweep-frame - What carries a swept profile. The default is `minimal`, the rotation-minimising frame.
 * @attr {number} u - Where along the rows the marked point is, from 0 to 1 or within the knots. The default is 0.6.
 * @attr {number} v - The same across the rows. The default is 0.4.
 * @attr {number} level - How many levels of the construction show: first those in u, then those in v. By default all.
 * @attr {boolean} autoplay - Plays at once, unless the reader prefers reduced motion.
 * @attr {number} density - The cells along each side of a patch's mesh, from 1 to 256. The default is 24.
 */
export class BezierSurface extends SpaceElement<SurfaceScene> {
  /** @internal */
  static override model = surfaceModel;

  /** Rows of control points: u runs along a row, and v across the rows. */
  declare net: Net;
  declare degree: number[];
  declare knotsU: Knots | null;
  declare knotsV: Knots | null;
  declare closedU: boolean;
  declare closedV: boolean;
  declare weights: number[] | null;
  declare profile: Point[];
  declare angle: number;
  declare sweepFrame: 'minimal' | 'frenet';
  declare u: number;
  declare v: number;
  declare level: number | null;
  declare autoplay: boolean;
  declare density: number;

  /** The control points, row after row. */
  get points(): Point[] {
    return this.net.flat();
  }

  set points(points: Point[] | string) {
    this.give('points', points ?? undefined);
  }

  /** What is shown, as `evaluateNurbsSurface` takes it, or null. A profile's surface is worked out. */
  get surface(): NurbsSurface | null {
    const { scene } = this.store;
    return isBlank(scene) ? null : structuredClone(writtenOut(shapeOf(scene).surface));
  }

  /** Whether (u, v), or the angle of a revolution, is running. */
  get playing(): boolean {
    return this.figure.player.playing;
  }

  /** Turns a revolution. Otherwise it moves (u, v), and turns the construction on if need be. */
  play(): void {
    this.figure.player.play();
  }

  /** Stops the animation. */
  pause(): void {
    this.figure.player.pause();
  }

  /** Raises the degree in `u`, in `v`, or in both. Without knots that keeps the shape; with them, the points. */
  elevate(direction?: 'u' | 'v'): void {
    this.figure.edit((scene) => withDegreeStepped(scene, 1, direction), { fromCode: true });
  }

  /** Lowers the degree likewise, keeping the shape as closely as it can. */
  reduce(direction?: 'u' | 'v'): void {
    this.figure.edit((scene) => withDegreeStepped(scene, -1, direction), { fromCode: true });
  }

  /** Inserts a knot, by default at the marked point. The net gains a column or row, and the shape stays. */
  insertKnot(direction: 'u' | 'v', at: number = this[direction]): void {
    this.figure.edit((scene) => withKnotAt(scene, direction, at), { fromCode: true });
  }

  /** Wavefront OBJ: triangles at the current density, or with `exact` the free-form surface. */
  toOBJ({ exact = false } = {}): string {
    return (exact ? exactOBJ : meshOBJ)(this.store.scene);
  }

  /** The surface exactly, as geomdl's JSON. */
  toGeomdl(): string {
    return geomdlJSON(this.store.scene);
  }
}

define('bezier-surface', BezierSurface);

declare global {
  interface HTMLElementTagNameMap {
    'bezier-surface': BezierSurface;
  }
}
