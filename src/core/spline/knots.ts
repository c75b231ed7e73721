import { checkPoints } from '../check.js';
import { checkWeights } from '../curve/check.js';
import { fail } from '../error.js';
import { checkLimit, MAX_CURVE_POINTS } from '../limits.js';
import type { Point } from '../types.js';
import { scale } from '../vector.js';
import type { SplineOptions } from './linear.js';

export interface BSplineOptions extends SplineOptions {
  /** By default what a list of knots implies, or else 3. */
  degree?: number;
  /**
   * `uniform` (the default), `clamped`, or a list: points + degree + 1 knots, or for a closed
   * spline the points + 1 knots of one turn.
   */
  knots?: number[] | 'uniform' | 'clamped';
}

export interface NurbsOptions extends BSplineOptions {
  /** One positive number for each point. */
  weights?: number[];
}

/** A checked B-spline, unrolled if it is closed, so that one set of formulas serves both. */
export interface BSpline {
  degree: number;
  /** The knots as the options would list them. */
  knots: number[];
  /** The parameter runs from `knot(degree)` to `knot(end)`. */
  end: number;
  knot(index: number): number;
  /** Which of the given points the control point with this index is. */
  source(index: number): number;
  /** A control point, in homogeneous coordinates. */
  control(index: number): Point;
}

export function defineBSpline(points: Point[], options: NurbsOptions = {}): BSpline {
  checkPoints(points, 0);
  const count = points.length;
  const { closed, weights, knots: given = 'uniform' } = options;
  const listed = Array.isArray(given);
  const { degree = listed && !closed ? Math.max(1, given.length - count - 1) : 3 } = options;
  if (!Number.isInteger(degree) || degree < 1)
    fail(`degree must be a whole number from 1, not ${degree}.`);
  checkLimit(degree + 1, MAX_CURVE_POINTS, 'points in a piece');
  if (!listed && given !== 'uniform' && given !== 'clamped')
    fail('knots must be uniform, clamped or a list of numbers.');
  if (weights) checkWeights(weights, count);

  const end = closed && count > 1 ? count + degree : count;
  const needed = count + 1 + (closed ? 0 : degree);
  const knots = listed
    ? given
    : Array.from({ length: needed }, (_, i) =>
        given === 'clamped' && !closed ? Math.max(0, Math.min(i, count) - degree) : i,
      );
  if (knots.length !== needed)
    fail(`${count} points of degree ${degree} need ${needed} knots, not ${knots.length}.`);
  if (!knots.every((knot, i) => Number.isFinite(knot) && !(knot < knots[i - 1]))) {
    fail('knots must be finite and never decrease.');
  }

  const knot = (index: number): number => {
    if (!closed) return knots[index];
    const turns = Math.floor((index - degree) / count);
    return knots[index - degree - turns * count] + turns * (knots[count] - knots[0]);
  };
  if (listed && !(end > degree && knot(end) > knot(degree)))
    fail('The knots leave no span for a curve.');
  // The shift makes a closed spline start beside its first point.
  const source = (index: number): number =>
    closed ? (index + (count - 1) * (degree >> 1)) % count : index;
  // Lifted when first asked for, since a drag among thousands asks for few.
  const lifted: Point[] = Array(count);
  const control = (index: number): Point => {
    const i = source(index);
    return (lifted[i] ??= scale([...points[i], 1], weights?.[i] ?? 1));
  };
  return { degree, knots, end, knot, source, control };
}

/** The index of the knot that starts the span holding `t`; the nearest span if `t` is outside. */
export function findSpan({ degree, end, knot }: BSpline, t: number): number {
  const within = Math.max(t, knot(degree));
  let [span, past] = [degree, end];
  while (past - span > 1) {
    const middle = (span + past) >> 1;
    // Repeats of the last knot start only empty spans.
    if (knot(middle) <= within && knot(middle) < knot(end)) span = middle;
    else past = middle;
  }
  return span;
}
