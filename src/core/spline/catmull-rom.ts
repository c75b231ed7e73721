import { fail } from '../error.js';
import type { Curve, Point } from '../types.js';
import { distance, lerp, scale, subtract } from '../vector.js';
import { hermitePiece } from './hermite.js';
import { linearSpline, type SplineOptions } from './linear.js';
import type { Span } from './span.js';

export interface CatmullRomOptions extends SplineOptions {
  /** 0 is uniform, 0.5 (the default) centripetal and 1 chordal. */
  alpha?: number;
}

/** Each piece takes its chord's length to the power `alpha`; in that parameter the spline is C1. */
export function catmullRomSpans(
  points: Point[],
  { alpha = 0.5, closed }: CatmullRomOptions = {},
): Span[] {
  if (!(alpha >= 0 && alpha <= 1)) fail(`alpha must be from 0 to 1, not ${alpha}.`);
  const chords = linearSpline(points, { closed });
  const durations = chords.map(([start, end]) => distance(start, end) ** alpha);
  const slopes = chords.map(([start, end], i) =>
    scale(subtract(end, start), 1 / (durations[i] || 1)),
  );

  // The velocity of the parabola through three points; at an end or a repeated point, the chord's.
  const velocity = (piece: number, side: number): Point => {
    const other = closed ? (piece + side + chords.length) % chords.length : piece + side;
    return durations[other]
      ? lerp(slopes[piece], slopes[other], durations[piece] / (durations[piece] + durations[other]))
      : slopes[piece];
  };
  let time = 0;
  return chords.map((chord, i) => ({
    curve: hermitePiece(chord, velocity(i, -1), velocity(i, 1), durations[i]),
    from: time,
    to: (time += durations[i]),
  }));
}

/** The Catmull–Rom cubics through every point, the first and last included. */
export const catmullRomSpline = (points: Point[], options?: CatmullRomOptions): Curve[] =>
  catmullRomSpans(points, options).map((span) => span.curve);
