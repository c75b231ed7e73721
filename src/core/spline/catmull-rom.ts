import { checkPoints } from '../check.js';
import { fail } from '../error.js';
import type { Curve, Point } from '../types.js';
import { hermitePiece } from './hermite.js';
import type { Span } from './span.js';
import { chordTimes, stopsOf, timedSpans, timesOf, type TimedOptions } from './times.js';

export interface CatmullRomOptions extends TimedOptions {
  /** 0 is uniform, 0.5 (the default) centripetal and 1 chordal. `times` takes its place. */
  alpha?: number;
  /** Makes it a cardinal spline: each velocity is multiplied by 1 − tension. From −1 to 1. */
  tension?: number;
}

function catmullRomTimes(points: Point[], options: CatmullRomOptions): number[] {
  const { alpha = 0.5, times, closed } = options;
  if (!(alpha >= 0 && alpha <= 1)) fail(`alpha must be from 0 to 1, not ${alpha}.`);
  if (times) return timesOf(points, options);
  checkPoints(points, 0);
  return chordTimes(stopsOf(points, closed), alpha);
}

function piecesAt(times: number[], points: Point[], options: CatmullRomOptions): Curve[] {
  const { tension = 0, closed } = options;
  if (!(Math.abs(tension) <= 1)) fail(`tension must be from −1 to 1, not ${tension}.`);
  const stops = stopsOf(points, closed);
  const count = times.length - 1;
  const duration = (piece: number): number => times[piece + 1] - times[piece];
  const slope = (piece: number, axis: number): number =>
    (stops[piece + 1][axis] - stops[piece][axis]) / (duration(piece) || 1);

  // The velocity of the parabola through three points; at an end or a repeated point, the chord's.
  const velocity = (piece: number, side: number): Point => {
    const other = closed ? (piece + side + count) % count : piece + side;
    const moves = other >= 0 && other < count && duration(other) > 0;
    const share = moves ? duration(piece) / (duration(piece) + duration(other)) : 0;
    return stops[piece].map((_, axis) =>
      share ? (1 - share) * slope(piece, axis) + share * slope(other, axis) : slope(piece, axis),
    );
  };
  return stops.slice(1).map((end, i) => {
    const chord = [stops[i].slice(), end.slice()];
    return hermitePiece(chord, velocity(i, -1), velocity(i, 1), duration(i) * (1 - tension));
  });
}

/** The pieces with their times, in which the spline is C1. */
export function catmullRomSpans(points: Point[], options: CatmullRomOptions = {}): Span[] {
  const times = catmullRomTimes(points, options);
  return timedSpans(piecesAt(times, points, options), times);
}

/** The Catmull–Rom cubics through every point, the first and last included. */
export const catmullRomSpline = (points: Point[], options: CatmullRomOptions = {}): Curve[] =>
  piecesAt(catmullRomTimes(points, options), points, options);
