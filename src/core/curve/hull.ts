import { checkPoints } from '../check.js';
import type { Point } from '../types.js';
import { cross2, subtract } from '../vector.js';

/**
 * The corners of the convex hull, anticlockwise from the leftmost, by Andrew's monotone chain.
 * Points in space are seen from above: z is kept but plays no part.
 */
export function convexHull(points: Point[]): Point[] {
  checkPoints(points, 0);
  const order = (a: Point, b: Point): number => a[0] - b[0] || a[1] - b[1];
  const sorted = points
    .map((point) => [...point])
    .sort(order)
    .filter((point, i, all) => !i || order(point, all[i - 1]));
  return sorted.length < 3 ? sorted : [...chain(sorted), ...chain(sorted.reverse())];
}

/** One side of the hull, without its last point, which begins the other side. */
function chain(points: Point[]): Point[] {
  const side: Point[] = [];
  for (const point of points) {
    while (
      side.length > 1 &&
      cross2(subtract(side.at(-2)!, point), subtract(side.at(-1)!, point)) <= 0
    ) {
      side.pop();
    }
    side.push(point);
  }
  return side.slice(0, -1);
}
