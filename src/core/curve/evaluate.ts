import type { Curve, Point } from '../types.js';
import { lerp } from '../vector.js';
import { checkCurve } from './check.js';
import { splitValues, transpose } from './split.js';

/** The point at `t`, by de Casteljau's algorithm. */
export function evaluate(curve: Curve, t: number): Point {
  checkCurve(curve, t);
  return transpose(curve).map((values) => splitValues(values, t)[1][0]);
}

/** Every level of de Casteljau's construction, from the control points to the point at `t`. */
export function deCasteljau(curve: Curve, t: number): Point[][] {
  checkCurve(curve, t);
  return levelsOf(curve, t);
}

/** `deCasteljau` without the checks, for points of any dimension. */
export function levelsOf(curve: Curve, t: number): Point[][] {
  const levels = [curve.map((point) => [...point])];
  while (curve.length > 1) {
    const above = curve;
    curve = above.slice(1).map((point, i) => lerp(above[i], point, t));
    levels.push(curve);
  }
  return levels;
}
