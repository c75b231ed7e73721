import { extentOf } from '../box.js';
import { checkFinite } from '../check.js';
import type { Curve } from '../types.js';
import { clamp, length, subtract } from '../vector.js';
import { pointAt } from './bernstein.js';
import { checkCurve } from './check.js';
import { derivative, motionOf } from './derivative.js';
import { minima } from './search.js';

/** The five-point Gauss–Legendre rule on [−1, 1], as nodes and weights. */
const GAUSS = [
  [-0.906179845938664, 0.236926885056189],
  [-0.538469310105683, 0.478628670499366],
  [0, 0.568888888888889],
  [0.538469310105683, 0.478628670499366],
  [0.906179845938664, 0.236926885056189],
];

/** A curve measured once, for many conversions between t and the length from its start. */
export interface Ruler {
  length: number;
  lengthAt(t: number): number;
  /** 0 for a length that is negative, and 1 for one that exceeds the curve's. */
  parameterAt(length: number): number;
}

function speedOf(curve: Curve, weights?: number[]): (t: number) => number {
  const hodograph = derivative(curve);
  if (!weights) return (t) => length(pointAt(hodograph, t));
  const motion = motionOf(
    curve.map((point) => subtract(point, curve[0])),
    weights,
  );
  return (t) => length(motion(t)[1]);
}

/** Measures a curve to about `precision` times its size. */
export function rulerOf(curve: Curve, weights?: number[], precision = 1e-12): Ruler {
  checkCurve(curve, 0, weights);
  const speed = speedOf(curve, weights);
  const tolerance = precision * (extentOf(curve) + extentOf(derivative(curve)));
  const estimate = (from: number, to: number): number => {
    const half = (to - from) / 2;
    return GAUSS.reduce(
      (sum, [node, weight]) => sum + half * weight * speed(from + half * (1 + node)),
      0,
    );
  };

  // Between two notches, one estimate is exact enough.
  const notches = [{ t: 0, length: 0 }];
  const refine = (from: number, to: number, whole: number): void => {
    const middle = (from + to) / 2;
    const left = estimate(from, middle);
    const right = estimate(middle, to);
    if (Math.abs(left + right - whole) > tolerance) {
      refine(from, middle, left);
      refine(middle, to, right);
    } else {
      const before = notches.at(-1)!.length;
      notches.push({ t: middle, length: before + left }, { t: to, length: before + left + right });
    }
  };
  // The speed has a kink wherever it reaches zero, which quadrature must not straddle.
  const stops = [0, ...minima(speed, curve.length, precision), 1];
  stops.slice(1).forEach((to, i) => refine(stops[i], to, estimate(stops[i], to)));

  const total = notches.at(-1)!.length;
  return {
    length: total,
    lengthAt(t) {
      const notch = notches.findLast((notch) => notch.t <= t) ?? notches[0];
      return notch.length + estimate(notch.t, clamp(t, 0, 1));
    },
    parameterAt(wanted) {
      if (wanted <= 0 || wanted >= total) return wanted > 0 ? 1 : 0;
      const next = notches.findIndex((notch) => notch.length >= wanted);
      const start = notches[next - 1];
      let [low, high] = [start.t, notches[next].t];
      let t = high;
      // Newton's method, and halving whenever that would leave the bracket.
      for (let step = 0; step < 60; step++) {
        const excess = start.length + estimate(start.t, t) - wanted;
        if (Math.abs(excess) <= tolerance / 100) break;
        if (excess > 0) high = t;
        else low = t;
        t -= excess / speed(t);
        if (!(t > low && t < high)) t = (low + high) / 2;
      }
      return t;
    },
  };
}

/** The length along the curve, to about 10⁻¹⁰ of its size. */
export const arcLength = (curve: Curve): number => rulerOf(curve).length;

/** The t at which the curve is `length` long. Lengths beyond its ends give 0 and 1. */
export function parameterAtLength(curve: Curve, length: number): number {
  checkFinite(length, 'length');
  return rulerOf(curve).parameterAt(length);
}
