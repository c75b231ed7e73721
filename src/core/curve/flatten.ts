import { extentOf } from '../box.js';
import type { Curve, Point } from '../types.js';
import { addScaled, clamp, distance, dot, normalize, subtract } from '../vector.js';
import { checkCurve, checkTolerance } from './check.js';
import { lift, project } from './rational.js';
import { roundingOf } from './rounding.js';
import { halvesOf } from './split.js';

/** Enough for weights 10¹⁵ apart, which crowd most of the curve into a sliver of t. */
const MAX_DEPTH = 60;

/**
 * A polyline from end to end, within `tolerance` of the curve both ways. To bound the work, a
 * tolerance below 10⁻¹¹ × the curve's size × the square of its point count is raised to that.
 */
export function flatten(curve: Curve, tolerance: number, weights?: number[]): Point[] {
  checkCurve(curve, 0, weights);
  checkTolerance(tolerance);
  const floor = 1e-11 * extentOf(curve) * curve.length ** 2 + roundingOf(curve) * curve.length;
  const polyline = [[...curve[0]]];
  const visit = (piece: Curve, depth: number): void => {
    const polygon = weights ? piece.map(project) : piece;
    if (depth < MAX_DEPTH && strays(polygon, Math.max(tolerance, floor))) {
      for (const half of halvesOf(piece, 0.5)) visit(half, depth + 1);
    } else polyline.push(polygon.at(-1)!);
  };
  visit(weights ? lift(curve, weights) : curve, 0);
  polyline[polyline.length - 1] = [...curve.at(-1)!];
  return polyline;
}

/**
 * Whether a control point is too far from the chord; if none is, nor is the curve, which lies in
 * their hull. Points are matched to the chord in order, so doubling back along it counts too.
 */
function strays(polygon: Point[], tolerance: number): boolean {
  const start = polygon[0];
  const end = polygon.at(-1)!;
  const direction = normalize(subtract(end, start));
  const chord = distance(start, end);
  let along = 0;
  return polygon.some((point) => {
    along = clamp(dot(subtract(point, start), direction), along, chord);
    return distance(point, addScaled(start, direction, along)) > tolerance;
  });
}
