import { boxOf, type Box } from '../box.js';
import type { Curve, Point } from '../types.js';
import { pointAt } from './bernstein.js';
import { checkCurve } from './check.js';
import { lowest } from './search.js';

/** The points at which the curve touches its box: lowest x, highest x, lowest y, and so on. */
export function extremes(curve: Curve, weights?: number[]): Point[] {
  checkCurve(curve, 0, weights);
  const at = (t: number): Point => pointAt(curve, t, weights);
  return curve[0].flatMap((_, axis) =>
    [1, -1].map((sign) => at(lowest((t) => sign * at(t)[axis], curve.length))),
  );
}

/** The smallest axis-aligned box around the curve itself, not its control points. */
export const bounds = (curve: Curve, weights?: number[]): Box => boxOf(extremes(curve, weights));
