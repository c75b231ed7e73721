import { checkPoints } from '../check.js';
import type { Curve, Point } from '../types.js';

export interface SplineOptions {
  /** Adds a piece from the last point back to the first. */
  closed?: boolean;
}

/** The straight pieces between the points. Fewer than two points give none, as for every spline. */
export function linearSpline(points: Point[], { closed }: SplineOptions = {}): Curve[] {
  checkPoints(points, 0);
  return points
    .slice(closed && points.length > 1 ? 0 : 1)
    .map((_, i) => [[...points[i]], [...points[(i + 1) % points.length]]]);
}
