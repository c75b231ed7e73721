import { fail } from '../error.js';
import type { Curve, Point } from '../types.js';
import { checkCurve } from './check.js';

/** Row `n` of Pascal's triangle, by recurrence: factorials would overflow past 170. */
export function binomials(n: number): number[] {
  const row = [1];
  for (let i = 0; i < n; i++) row.push((row[i] * (n - i)) / (i + 1));
  return row;
}

/** Searches along a curve ask for the same few rows thousands of times. */
const rows: number[][] = [];

/** All the basis values of a degree at `t`, in linear time. With weights, the rational basis. */
export function bernstein(degree: number, t: number, weights?: number[]): number[] {
  const values = (rows[degree] ??= binomials(degree)).slice();
  for (let i = 0, rising = 1, falling = 1; i <= degree; i++, rising *= t, falling *= 1 - t) {
    values[i] *= rising;
    values[degree - i] *= falling;
  }
  if (!weights) return values;
  const total = values.reduce((sum, value, i) => sum + value * weights[i], 0);
  // Only beyond the ends, where some basis values are negative.
  if (!total) fail(`This rational curve is at infinity at t = ${t}.`);
  return values.map((value, i) => (value * weights[i]) / total);
}

/** The point at `t` in linear time, without checks, for points of any dimension. */
export function pointAt(curve: Curve, t: number, weights?: number[]): Point {
  const basis = bernstein(curve.length - 1, t, weights);
  return curve[0].map((_, axis) => {
    let sum = 0;
    for (let i = 0; i < basis.length; i++) sum += basis[i] * curve[i][axis];
    return sum;
  });
}

/** The point at `t`, as a weighted sum of the control points. */
export function evaluateBernstein(curve: Curve, t: number): Point {
  checkCurve(curve, t);
  return pointAt(curve, t);
}
