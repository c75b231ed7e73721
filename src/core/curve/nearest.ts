import { checkPoints } from '../check.js';
import type { Curve, Point } from '../types.js';
import { distance } from '../vector.js';
import { pointAt } from './bernstein.js';
import { checkCurve } from './check.js';
import { lowest } from './search.js';

export interface Nearest {
  t: number;
  point: Point;
  distance: number;
}

/** The point of the curve that is closest to `target`. */
export function nearestPoint(curve: Curve, target: Point, weights?: number[]): Nearest {
  checkCurve(curve, 0, weights);
  checkPoints([curve[0], target]);
  const t = lowest((t) => distance(pointAt(curve, t, weights), target), curve.length);
  const point = pointAt(curve, t, weights);
  return { t, point, distance: distance(point, target) };
}
