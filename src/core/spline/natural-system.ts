import { checkPoints } from '../check.js';
import { fail } from '../error.js';
import type { Point } from '../types.js';

/** No acceleration at the ends; one cubic over the two outer pieces; or these two velocities. */
export type Ends = 'natural' | 'not-a-knot' | Point[];

/** `before`·vᵢ₋₁ + `own`·vᵢ + `after`·vᵢ₊₁ = `side`, for the velocities v at the points. */
export interface Equation {
  before: number;
  own: number;
  after: number;
  side: Point;
}

export function checkEnds(ends: Ends, points: Point[]): void {
  if (ends === 'natural' || ends === 'not-a-knot') return;
  if (!Array.isArray(ends) || ends.length !== 2)
    fail('ends must be natural, not-a-knot or two velocities.');
  checkPoints(ends);
  if (points[0] && ends[0].length !== points[0].length)
    fail('The velocities in ends need the dimension of the points.');
}

/**
 * The equation at each of two or more stops whose times rise. Between the ends it says that the
 * accelerations agree. Without `ends` the last stop is the first again, and that holds there too.
 */
export function equationsOf(
  stops: Point[],
  times: number[],
  ends?: Ends,
): (stop: number) => Equation {
  const count = stops.length - 1;
  const duration = (piece: number): number => times[piece + 1] - times[piece];

  /** A weighted sum of the mean velocities of two pieces. */
  const slopes = (first: number, weight: number, second: number, otherWeight: number): Point =>
    stops[first].map(
      (value, axis) =>
        (weight * (stops[first + 1][axis] - value)) / duration(first) +
        (otherWeight * (stops[second + 1][axis] - stops[second][axis])) / duration(second),
    );

  /** `outer` is the piece at that end and `inner` the one beside it. */
  function atEnd(end: number, outer: number, inner: number): Equation {
    const equation = (own: number, next: number, side: Point): Equation =>
      end ? { before: next, own, after: 0, side } : { before: 0, own, after: next, side };
    if (Array.isArray(ends)) return equation(1, 0, ends[end]);
    if (ends === 'natural' || count < 2) return equation(2, 1, slopes(outer, 3, outer, 0));
    // Three points leave one cubic a freedom, which the parabola settles.
    if (count < 3) return equation(1, 1, slopes(outer, 2, outer, 0));
    const [a, b] = [duration(outer), duration(inner)];
    const side = slopes(outer, ((3 * a + 2 * b) * b) / (a + b), inner, (a * a) / (a + b));
    return equation(b, a + b, side);
  }

  return (stop) => {
    if (ends && stop === 0) return atEnd(0, 0, 1);
    if (ends && stop === count) return atEnd(1, count - 1, count - 2);
    const [arriving, leaving] = [(stop + count - 1) % count, stop % count];
    const [a, b] = [duration(arriving), duration(leaving)];
    return { before: b, own: 2 * (a + b), after: a, side: slopes(arriving, 3 * b, leaving, 3 * a) };
  };
}

/** Thomas's algorithm, in O(n). It ignores the first equation's `before` and the last's `after`. */
export function solveTridiagonal(count: number, equationAt: (row: number) => Equation): Point[] {
  const factors = new Float64Array(count);
  const solution: Point[] = [];
  for (let row = 0; row < count; row++) {
    const { before, own, after, side } = equationAt(row);
    const pivot = row ? own - before * factors[row - 1] : own;
    factors[row] = after / pivot;
    solution[row] = side.map(
      (value, axis) => (row ? value - before * solution[row - 1][axis] : value) / pivot,
    );
  }
  for (let row = count - 2; row >= 0; row--) {
    for (let axis = 0; axis < solution[row].length; axis++)
      solution[row][axis] -= factors[row] * solution[row + 1][axis];
  }
  return solution;
}
