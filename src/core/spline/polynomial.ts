import { checkLimit } from '../limits.js';
import type { Curve, Point } from '../types.js';
import { addScaled, scale, subtract } from '../vector.js';
import { linearSpline, type SplineOptions } from './linear.js';

/** Each further point doubles the swing, and past this many, rounding alone starts to show. */
export const MAX_POLYNOMIAL_POINTS = 40;

/**
 * The one polynomial that is at point i when its parameter is i, cut at the points into Bézier
 * pieces of its full degree. Closed, it comes back to the first point, at a corner.
 */
export function polynomialSpline(points: Point[], options?: SplineOptions): Curve[] {
  const chords = linearSpline(points, options);
  checkLimit(points.length, MAX_POLYNOMIAL_POINTS, 'points for one polynomial');
  const degree = chords.length;
  // Divided differences: differences[k][i] is over the nodes i to i + k.
  const differences = [[...points, points[0]].slice(0, degree + 1)];
  for (let k = 1; k <= degree; k++) {
    const row = differences[k - 1];
    differences[k] = row.slice(1).map((next, i) => scale(subtract(next, row[i]), 1 / k));
  }

  // Newton's form by Horner's rule, in the Bernstein basis. Taking the nodes nearest to the piece
  // first keeps the large terms from cancelling.
  return chords.map((_, piece) => {
    let first = 0;
    let last = degree;
    const dropFarthest = (): number => (piece - first > last - piece ? first++ : last--);
    let curve = differences[degree];
    dropFarthest();
    for (let k = 1; k <= degree; k++) {
      const difference = differences[degree - k][first];
      const node = dropFarthest();
      const inner = curve;
      curve = [...inner, inner[0]].map((point, i) =>
        addScaled(
          addScaled(difference, point, (1 - i / k) * (piece - node)),
          inner[i - 1] ?? point,
          (i / k) * (piece + 1 - node),
        ),
      );
    }
    return curve;
  });
}
