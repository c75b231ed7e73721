import { checkPoints } from '../check.js';
import { fail } from '../error.js';
import type { Curve, Point } from '../types.js';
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
  const duration = (piece: number): number =>
    piece >= 0 && piece < count ? times[piece + 1] - times[piece] : 0;

  // Along the velocity of the parabola through three points; at an end or a repeated point, the chord.
  const handle = (piece: number, side: number): Point => {
    const other = closed ? (piece + side + count) % count : piece + side;
    const [own, beside] = [duration(piece), duration(other)];
    const share = beside && own / (own + beside);
    const reach = (-side * (1 - tension)) / 3;
    const point = stops[side < 0 ? piece : piece + 1].slice();
    for (let axis = 0; axis < point.length; axis++) {
      point[axis] += reach * (1 - share) * (stops[piece + 1][axis] - stops[piece][axis]);
      if (share)
        point[axis] +=
          reach * share * (own / beside) * (stops[other + 1][axis] - stops[other][axis]);
    }
    return point;
  };
  return stops
    .slice(1)
    .map((end, i) => [stops[i].slice(), handle(i, -1), handle(i, 1), end.slice()]);
}

/** The pieces with their times, in which the spline is C1. */
export function catmullRomSpans(points: Point[], options: CatmullRomOptions = {}): Span[] {
  const times = catmullRomTimes(points, options);
  return timedSpans(piecesAt(times, points, options), times);
}

/** The Catmull–Rom cubics through every point, the first and last included. */
export const catmullRomSpline = (points: Point[], options: CatmullRomOptions = {}): Curve[] =>
  piecesAt(catmullRomTimes(points, options), points, options);
