import { checkFinite, checkPoints } from '../check.js';
import { fail } from '../error.js';
import { checkLimit, MAX_CURVE_POINTS } from '../limits.js';
import type { Curve } from '../types.js';

/** Refuses a bad curve, a bad parameter on it, or bad weights for it. */
export function checkCurve(curve: Curve, t: number, weights?: number[]): void {
  checkPoints(curve);
  checkLimit(curve.length, MAX_CURVE_POINTS, 'points in a curve');
  checkFinite(t, 't');
  if (weights) checkWeights(weights, curve.length);
}

/** Positive weights keep a curve finite and inside the hull of its control points. */
export function checkWeights(weights: number[], count: number): void {
  if (weights?.length !== count) fail(`Expected ${count} weights, one for each point.`);
  const bad = weights.findIndex((weight) => !(Number.isFinite(weight) && weight > 0));
  if (bad >= 0) fail(`Weight ${bad + 1} must be a positive number, not ${weights[bad]}.`);
}

export function checkPlaneCurve(curve: Curve, weights?: number[]): void {
  checkCurve(curve, 0, weights);
  if (curve[0].length > 2) fail('This needs a curve of 2D points; these are 3D.');
}

export function checkTolerance(tolerance: number): void {
  if (!(tolerance > 0)) fail(`tolerance must be a positive number, not ${tolerance}.`);
}
