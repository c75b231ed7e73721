import type { Curve, Point } from '../types.js';
import { lerp } from '../vector.js';
import { hermiteSpline } from './hermite.js';
import { linearSpline } from './linear.js';
import {
  applyStencil,
  stencilOf,
  subdivideCurve,
  type SubdivideCurveOptions,
} from './subdivide.js';

/** The weights of a point and its two neighbours on each side in the limit's place and velocity there. */
const LIMIT_MASKS = {
  cubic: { place: [0, 1 / 6, 4 / 6, 1 / 6, 0], velocity: [0, -1 / 2, 0, 1 / 2, 0] },
  'four-point': { place: [0, 0, 1, 0, 0], velocity: [1 / 12, -2 / 3, 0, 2 / 3, -1 / 12] },
};

/** Parabolas from midpoint to midpoint, and a straight half edge to each open end. */
function chaikinLimit(points: Point[], closed?: boolean): Curve[] {
  const middles = linearSpline(points, { closed }).map(([from, to]) => lerp(from, to, 0.5));
  return points.map((point, i) =>
    [closed ? middles.at(i - 1) : middles[i - 1], point, middles[i]].filter((at) => !!at),
  );
}

/**
 * The curve that a scheme tends to, as Bézier pieces: exactly the uniform quadratic or cubic
 * B-spline. The four-point limit is no polynomial, so its pieces have its place and velocity at
 * each point of the polygon after `levels` steps.
 */
export function limitCurve(
  points: Point[],
  { scheme = 'chaikin', closed, levels = 3 }: SubdivideCurveOptions,
): Curve[] {
  if (points.length < 2) return [];
  if (scheme === 'chaikin') return chaikinLimit(points, closed);
  const polygon = scheme === 'cubic' ? points : subdivideCurve(points, { scheme, closed, levels });
  const atEach = (mask: number[]): Point[] =>
    polygon.map((_, i) => applyStencil(stencilOf(mask, i - 2, polygon.length, closed), polygon));
  const { place, velocity } = LIMIT_MASKS[scheme];
  return hermiteSpline(atEach(place), atEach(velocity), { closed });
}
