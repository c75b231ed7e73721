import { checkFinite } from '../check.js';
import { fail } from '../error.js';
import type { Curve, Point } from '../types.js';
import { lerp } from '../vector.js';
import { checkCurve } from './check.js';

/**
 * The polar form: de Casteljau's construction with a parameter of its own for each level, in any
 * order. With n − i zeros and i ones it is Pᵢ, and with all of them t it is the point at t.
 */
export function blossom(curve: Curve, parameters: number[]): Point {
  checkCurve(curve, 0);
  const degree = curve.length - 1;
  if (!Array.isArray(parameters) || parameters.length !== degree) {
    fail(`Expected a list of ${degree} parameters, as many as the curve's degree.`);
  }
  let level = curve;
  for (const t of parameters) {
    checkFinite(t, 'A parameter');
    const above = level;
    level = above.slice(1).map((point, i) => lerp(above[i], point, t));
  }
  return [...level[0]];
}
