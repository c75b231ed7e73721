import { extentOf } from '../box.js';
import type { Curve } from '../types.js';
import { length } from '../vector.js';
import { pointAt } from './bernstein.js';
import { derivative } from './derivative.js';
import { minima } from './search.js';

/** The five-point Gauss–Legendre rule on [−1, 1], as nodes and weights. */
const GAUSS = [
  [-0.906179845938664, 0.236926885056189],
  [-0.538469310105683, 0.478628670499366],
  [0, 0.568888888888889],
  [0.538469310105683, 0.478628670499366],
  [0.906179845938664, 0.236926885056189],
];

/** The length along the curve, to about 10⁻¹⁰ of its size. */
export function arcLength(curve: Curve): number {
  const hodograph = derivative(curve);
  const speed = (t: number): number => length(pointAt(hodograph, t));
  const tolerance = 1e-12 * (extentOf(curve) + extentOf(hodograph));
  const estimate = (from: number, to: number): number => {
    const half = (to - from) / 2;
    return GAUSS.reduce(
      (sum, [node, weight]) => sum + half * weight * speed(from + half * (1 + node)),
      0,
    );
  };
  const refine = (from: number, to: number, whole: number): number => {
    const middle = (from + to) / 2;
    const left = estimate(from, middle);
    const right = estimate(middle, to);
    return Math.abs(left + right - whole) > tolerance
      ? refine(from, middle, left) + refine(middle, to, right)
      : left + right;
  };
  // The speed has a kink wherever it reaches zero, which quadrature must not straddle.
  const stops = [0, ...minima(speed, curve.length), 1];
  return stops
    .slice(1)
    .reduce((sum, to, i) => sum + refine(stops[i], to, estimate(stops[i], to)), 0);
}
