import { checkPoints } from '../check.js';
import type { Curve, Point } from '../types.js';
import { addScaled, scale, subtract } from '../vector.js';
import { hermiteSpline } from './hermite.js';
import type { SplineOptions } from './linear.js';

/** An end's effect shrinks by 2 − √3 with each point, so after this many it is below rounding. */
const FADE = 30;

/** The natural spline's velocity at each point, in O(n). */
export function naturalTangents(points: Point[], { closed }: SplineOptions = {}): Point[] {
  const count = points.length;
  if (closed && count) {
    // A closed spline is the middle of an open one that goes round for long enough.
    const wound = Array.from(
      { length: count + 2 * FADE },
      (_, i) => points[(i + FADE * (count - 1)) % count],
    );
    return naturalTangents(wound).slice(FADE, -FADE);
  }
  // Thomas's algorithm on (2 1 / 1 4 1 / 1 2)·X = 3(pᵢ₊₁ − pᵢ₋₁), one-sided at the ends.
  const factors: number[] = [];
  const tangents: Point[] = [];
  points.forEach((point, i) => {
    const side = scale(subtract(points[i + 1] ?? point, points[i - 1] ?? point), 3);
    factors[i] = i ? 1 / ((i < count - 1 ? 4 : 2) - factors[i - 1]) : 1 / 2;
    tangents[i] = scale(i ? subtract(side, tangents[i - 1]) : side, factors[i]);
  });
  for (let i = count - 2; i >= 0; i--)
    tangents[i] = addScaled(tangents[i], tangents[i + 1], -factors[i]);
  return tangents;
}

/** The C2 cubics through the points, with no acceleration at the ends unless it is closed. */
export function naturalSpline(points: Point[], options?: SplineOptions): Curve[] {
  checkPoints(points, 0);
  return hermiteSpline(points, naturalTangents(points, options), options);
}
