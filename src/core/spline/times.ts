import { checkPoints } from '../check.js';
import { fail } from '../error.js';
import type { Curve, Point } from '../types.js';
import { distance } from '../vector.js';
import type { SplineOptions } from './linear.js';
import type { Span } from './span.js';

/** The power of its chord's length that a piece takes as its time. */
export const CHORD_POWERS = { uniform: 0, centripetal: 0.5, chord: 1 };

export type Times = keyof typeof CHORD_POWERS | 'x' | number[];

export interface TimedOptions extends SplineOptions {
  /**
   * When the spline is at each point: `uniform` (the default), `centripetal`, `chord`, `x`, or a
   * rising list, which for a closed spline ends with the time of its return.
   */
  times?: Times;
}

/** The points in the order that a spline meets them: a closed one meets the first again. */
export const stopsOf = (points: Point[], closed?: boolean): Point[] =>
  closed && points.length > 1 ? [...points, points[0]] : points;

/** Times from 0, where each piece takes its chord's length to the given power. */
export function chordTimes(stops: Point[], power: number): number[] {
  let time = 0;
  return stops.map((stop, i) => i && (time += power ? distance(stops[i - 1], stop) ** power : 1));
}

/** The checked time of each stop. Only a point that repeats the one before may share its time. */
export function timesOf(points: Point[], { times = 'uniform', closed }: TimedOptions): number[] {
  checkPoints(points, 0);
  const stops = stopsOf(points, closed);
  if (times === 'x' && closed) fail('A closed spline cannot take x as its time.');
  if (times !== 'x' && !Array.isArray(times)) {
    if (!Object.hasOwn(CHORD_POWERS, times))
      fail('times must be uniform, centripetal, chord, x or a list of numbers.');
    return chordTimes(stops, CHORD_POWERS[times]);
  }
  const listed = times === 'x' ? points.map(([x]) => x) : times;
  if (listed.length !== stops.length)
    fail(`times needs ${stops.length} numbers for these points, not ${listed.length}.`);
  listed.forEach((time, i) => {
    if (!Number.isFinite(time)) fail(`Time ${i + 1} is not a finite number.`);
    const before = listed[i - 1];
    if (time < before || (time === before && distance(stops[i - 1], stops[i])))
      fail(
        `${times === 'x' ? 'x' : 'times'} must rise from point to point: ${time} follows ${before}.`,
      );
  });
  return listed;
}

/** The indices of the stops that come later than the one before: a repeated point counts once. */
export const distinctStops = (times: number[]): number[] =>
  times.map((_, i) => i).filter((i) => times[i] !== times[i - 1]);

/** Pieces that run from each time to the next. */
export const timedSpans = (pieces: Curve[], times: number[]): Span[] =>
  pieces.map((curve, i) => ({ curve, from: times[i], to: times[i + 1] }));
