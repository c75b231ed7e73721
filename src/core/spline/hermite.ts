import { checkPoints } from '../check.js';
import { fail } from '../error.js';
import type { Curve, Point } from '../types.js';
import { addScaled } from '../vector.js';
import { linearSpline, type SplineOptions } from './linear.js';

/** The cubic from `start` to `end` that takes `duration`, with the given velocities at its ends. */
export const hermitePiece = (
  [start, end]: Curve,
  leaving: Point,
  arriving: Point,
  duration = 1,
): Curve => [
  start,
  addScaled(start, leaving, duration / 3),
  addScaled(end, arriving, -duration / 3),
  end,
];

/** The C1 cubics that pass through each point with its tangent as their velocity. */
export function hermiteSpline(
  points: Point[],
  tangents: Point[],
  options?: SplineOptions,
): Curve[] {
  const chords = linearSpline(points, options);
  checkPoints(tangents, 0);
  if (tangents.length !== points.length || tangents[0]?.length !== points[0]?.length) {
    fail(
      `${points.length} points need as many tangents of their dimension; got ${tangents.length}.`,
    );
  }
  return chords.map((chord, i) =>
    hermitePiece(chord, tangents[i], tangents[(i + 1) % points.length]),
  );
}
