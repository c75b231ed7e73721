import { checkPoints } from '../check.js';
import { fail } from '../error.js';
import type { Curve, Point } from '../types.js';
import { addScaled } from '../vector.js';
import { timesOf, type TimedOptions } from './times.js';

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

/** `hermiteSpline` without the checks. A closed spline has one time more than it has points. */
export const cubicsThrough = (points: Point[], tangents: Point[], times: number[]): Curve[] =>
  times.slice(1).map((time, i) => {
    const next = (i + 1) % points.length;
    const chord = [points[i].slice(), points[next].slice()];
    return hermitePiece(chord, tangents[i], tangents[next], time - times[i]);
  });

/** The C1 cubics that pass through each point with its tangent as their velocity. */
export function hermiteSpline(
  points: Point[],
  tangents: Point[],
  options: TimedOptions = {},
): Curve[] {
  const times = timesOf(points, options);
  checkPoints(tangents, 0);
  if (tangents.length !== points.length || tangents[0]?.length !== points[0]?.length) {
    fail(
      `${points.length} points need as many tangents of their dimension; got ${tangents.length}.`,
    );
  }
  return cubicsThrough(points, tangents, times);
}
