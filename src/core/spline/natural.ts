import type { Curve, Point } from '../types.js';
import { scale } from '../vector.js';
import { cubicsThrough } from './hermite.js';
import {
  checkEnds,
  equationsOf,
  solveTridiagonal,
  type Ends,
  type Equation,
} from './natural-system.js';
import { distinctStops, stopsOf, timesOf, type TimedOptions } from './times.js';

export interface NaturalOptions extends TimedOptions {
  /** `natural` (the default), `not-a-knot`, or the two velocities. A closed spline has no ends. */
  ends?: Ends;
}

/** An equation's effect at least halves with each point, so after this many it is below rounding. */
const FADE = 60;

/** The equations for a natural spline's velocities. */
interface NaturalSystem {
  /** The index of the point that each equation, and each unknown, belongs to. */
  unknowns: number[];
  equationAt(row: number): Equation;
}

export function naturalSystem(
  points: Point[],
  options: NaturalOptions,
  times = timesOf(points, options),
): NaturalSystem {
  const { closed, ends = 'natural' } = options;
  checkEnds(ends, points);
  const stops = stopsOf(points, closed);
  const distinct = distinctStops(times);
  return {
    unknowns: distinct.length < 2 ? [] : closed ? distinct.slice(0, -1) : distinct,
    equationAt: equationsOf(
      distinct.map((i) => stops[i]),
      distinct.map((i) => times[i]),
      closed ? undefined : ends,
    ),
  };
}

/** The natural spline's velocity at each point, in O(n). */
export function naturalTangents(
  points: Point[],
  options: NaturalOptions = {},
  times = timesOf(points, options),
): Point[] {
  const { unknowns, equationAt } = naturalSystem(points, options, times);
  const count = unknowns.length;
  if (!count) return points.map((point) => scale(point, 0));
  // A closed spline is the middle of an open one that goes round for long enough.
  const lead = options.closed ? FADE : 0;
  const solution = solveTridiagonal(count + 2 * lead, (row) =>
    equationAt((row + lead * (count - 1)) % count),
  );
  let row = lead - 1;
  return points.map((_, i) => solution[times[i] === times[i - 1] ? row : ++row]);
}

/** The cubics through the points that are C2 in the given times. */
export function naturalSpline(points: Point[], options: NaturalOptions = {}): Curve[] {
  const times = timesOf(points, options);
  return cubicsThrough(points, naturalTangents(points, options, times), times);
}
