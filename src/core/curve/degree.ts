import { fail } from '../error.js';
import type { Curve, Point } from '../types.js';
import { addScaled, lerp, scale } from '../vector.js';
import { binomials } from './bernstein.js';
import { checkCurve } from './check.js';

/** The same curve with one more control point. */
export function elevate(curve: Curve): Curve {
  checkCurve(curve, 0);
  return raised(curve);
}

/** `elevate` without the checks, for points of any dimension. */
export const raised = (curve: Curve): Curve =>
  [...curve, curve.at(-1)!].map((point, i) =>
    i % curve.length ? lerp(point, curve[i - 1], i / curve.length) : [...point],
  );

/**
 * The curve of one degree less, with the same ends, whose largest distance from this one at equal
 * t is least. It is the same curve whenever that is possible.
 */
export function reduce(curve: Curve): Curve {
  checkCurve(curve, 0);
  if (curve.length < 3) fail('A curve needs degree 2 or more to be reduced.');
  return lowered(curve);
}

/** `reduce` without the checks, for points of any dimension. */
export function lowered(curve: Curve): Curve {
  const degree = curve.length - 1;
  const row = binomials(degree).map((binomial, i) => (i % 2 ? -binomial : binomial));
  // The highest power's coefficient, which no curve of lower degree can match.
  const excess = curve.reduce((sum, point, i) => addScaled(sum, point, row[i]), scale(curve[0], 0));
  const ripple = leastRipple(degree);
  const exact = curve.map((point, i) => addScaled(point, excess, -ripple[i] / row[i]));
  // Elevation is undone from both ends inwards: past the middle it would amplify rounding.
  const undone = (points: Curve, end: Point, count: number): Curve => {
    const half = [[...end]];
    for (let i = 1; i < count; i++) half.push(lerp(points[i], half[i - 1], -i / (degree - i)));
    return half;
  };
  return [
    ...undone(exact, curve[0], degree / 2),
    ...undone(exact.reverse(), curve[degree], degree >> 1).reverse(),
  ];
}

/**
 * Of the polynomials with a given highest term that vanish at 0 and 1, the smallest is Chebyshev's,
 * stretched until its outer roots are there. These are the sizes of its terms in tⁱ(1 − t)ⁿ⁻ⁱ.
 */
function leastRipple(degree: number): number[] {
  const angle = Math.PI / (2 * degree);
  let terms = [1];
  for (let k = 0; k < degree; k++) {
    const root = (1 + Math.cos((2 * k + 1) * angle) / Math.cos(angle)) / 2;
    const last = terms;
    terms = [...last, 0].map((term, i) => root * term + (1 - root) * (last[i - 1] ?? 0));
  }
  return terms;
}
