import type { Point } from './types.js';
import { distance } from './vector.js';

/** An axis-aligned box: its lowest corner and its highest. */
export type Box = [Point, Point];

/** The smallest box around one or more points. */
export function boxOf(points: Point[]): Box {
  const low = [...points[0]];
  const high = [...low];
  for (const point of points) {
    for (let axis = 0; axis < low.length; axis++) {
      if (point[axis] < low[axis]) low[axis] = point[axis];
      if (point[axis] > high[axis]) high[axis] = point[axis];
    }
  }
  return [low, high];
}

/** The diagonal of the box around the points: the size that relative tolerances refer to. */
export const extentOf = (points: Point[]): number => distance(...boxOf(points));
