import { checkLimit } from '../limits.js';
import type { Curve, Point } from '../types.js';
import { addScaled, scale, subtract } from '../vector.js';
import { distinctStops, stopsOf, timesOf, type TimedOptions } from './times.js';

/** Each further point doubles the swing, and past this many, rounding alone starts to show. */
export const MAX_POLYNOMIAL_POINTS = 40;

/**
 * The one polynomial that is at each point at its time, cut at the points into Bézier pieces of its
 * full degree. Closed, it comes back to the first point, at a corner.
 */
export function polynomialSpline(points: Point[], options: TimedOptions = {}): Curve[] {
  const times = timesOf(points, options);
  checkLimit(points.length, MAX_POLYNOMIAL_POINTS, 'points for one polynomial');
  const stops = stopsOf(points, options.closed);
  const distinct = distinctStops(times);
  const nodes = distinct.map((i) => times[i]);
  const degree = nodes.length - 1;
  // Divided differences: differences[k][i] is over the nodes i to i + k.
  const differences = [distinct.map((i) => [...stops[i]])];
  for (let k = 1; k <= degree; k++) {
    const row = differences[k - 1];
    differences[k] = row
      .slice(1)
      .map((next, i) => scale(subtract(next, row[i]), 1 / (nodes[i + k] - nodes[i])));
  }

  // Newton's form by Horner's rule, in the Bernstein basis. Taking the nodes nearest to the piece
  // first keeps the large terms from cancelling.
  return times.slice(1).map((to, piece) => {
    const from = times[piece];
    let first = 0;
    let last = degree;
    const dropFarthest = (): number =>
      nodes[from - nodes[first] > nodes[last] - from ? first++ : last--];
    let curve = differences[degree];
    dropFarthest();
    for (let k = 1; k <= degree; k++) {
      const difference = differences[degree - k][first];
      const node = dropFarthest();
      const inner = curve;
      curve = [...inner, inner[0]].map((point, i) =>
        addScaled(
          addScaled(difference, point, (1 - i / k) * (from - node)),
          inner[i - 1] ?? point,
          (i / k) * (to - node),
        ),
      );
    }
    return curve;
  });
}
