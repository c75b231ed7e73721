import type { Curve, Point } from '../types.js';
import { scale } from '../vector.js';
import { pointAt } from './bernstein.js';
import { checkCurve, checkWeights } from './check.js';

/** Homogeneous coordinates `[wx, wy, w]`, in which a rational curve is a polynomial one. */
export const lift = (curve: Curve, weights?: number[]): Curve =>
  curve.map((point, i) => scale([...point, 1], weights?.[i] ?? 1));

/** One homogeneous point brought back to ordinary coordinates. */
export const project = (point: Point): Point =>
  point.slice(0, -1).map((value) => value / point[point.length - 1]);

/** The point at `t` of the rational curve with these positive weights. */
export function evaluateRational(curve: Curve, weights: number[], t: number): Point {
  checkCurve(curve, t);
  checkWeights(weights, curve.length);
  return pointAt(curve, t, weights);
}
