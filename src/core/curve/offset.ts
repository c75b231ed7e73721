import { extentOf } from '../box.js';
import { checkFinite } from '../check.js';
import { cubicThrough, THIRDS } from '../fit/four-points.js';
import type { Curve, Point } from '../types.js';
import {
  add,
  addScaled,
  distance,
  dot,
  length,
  normalize,
  perpendicular,
  subtract,
} from '../vector.js';
import { pointAt } from './bernstein.js';
import { checkPlaneCurve, checkTolerance } from './check.js';
import { motionOf } from './derivative.js';
import { gridFor, minima } from './search.js';

/** Over a shorter stretch of t the normal jumps rather than turns, so the offset has a gap. */
const SHORTEST = 1e-12;

/** Room for the error between the parameters at which it is measured. */
const MARGIN = 0.9;

/**
 * Cubics within `tolerance` of the curve moved by `offset` along its normal: to the left if that is
 * positive. Where the offset exceeds the radius of curvature they keep its swallowtail, and at a
 * cusp they jump to the other side, as the normal does. A curve that is one point has no offset.
 * A tolerance below 10⁻⁷ of the result's size is raised to that.
 */
export function offsetCurve(
  curve: Curve,
  offset: number,
  tolerance: number,
  weights?: number[],
): Curve[] {
  checkPlaneCurve(curve, weights);
  checkFinite(offset, 'distance');
  checkTolerance(tolerance);
  const size = extentOf(curve);
  if (!size) return [];
  const limit = MARGIN * Math.max(tolerance, 1e-7 * (size + Math.abs(offset)));
  // Measured from the first point, so that rounding is relative to the curve's size.
  const [origin] = curve;
  const motion = motionOf(
    curve.map((point) => subtract(point, origin)),
    weights,
  );
  const speed = (t: number): number => length(motion(t)[1]);
  const heading = (t: number): Point => normalize(motion(t)[1]);
  const target = (t: number): Point => {
    const [at, velocity] = motion(t);
    return addScaled(at, perpendicular(normalize(velocity)), offset);
  };
  const shares = gridFor(curve.length);

  const cover = (from: number, to: number): Curve[] => {
    if (to - from < SHORTEST) return [];
    const at = (share: number): Point => target((1 - share) * from + share * to);
    const [start, first, second, end] = cubicThrough(THIRDS.map(at));
    // An offset is parallel to its curve, so with these handles the pieces join smoothly.
    const piece = [start, along(start, first, heading(from)), along(end, second, heading(to)), end];
    if (!shares.some((share) => distance(pointAt(piece, share), at(share)) > limit)) return [piece];
    const middle = (from + to) / 2;
    return [...cover(from, middle), ...cover(middle, to)];
  };

  /** Where the curve stands still it has no normal, so a stretch begins just beside that. */
  const moving = (t: number, towards: number): number => {
    for (let share = 0; share < 0.5; share = 2 * share || SHORTEST) {
      const beside = t + share * (towards - t);
      if (speed(beside) > 1e-9 * size) return beside;
    }
    return (t + towards) / 2;
  };
  // The normal turns fastest where the curve is slowest.
  const stops = [0, ...minima(speed, curve.length), 1];
  return stops
    .slice(1)
    .flatMap((to, i) => cover(moving(stops[i], to), moving(to, stops[i])))
    .map((piece) => piece.map((point) => add(origin, point)));
}

/** `handle`, moved onto the line through `end` in a unit `direction`. */
const along = (end: Point, handle: Point, direction: Point): Point =>
  addScaled(end, direction, dot(subtract(handle, end), direction));
