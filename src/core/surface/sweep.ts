import type { Point } from '../types.js';
import { addScaled, scale, subtract } from '../vector.js';
import type { MovingFrame } from './frames.js';
import type { NurbsSurface } from './nurbs.js';
import type { Profile } from './revolve.js';

/** Cubic pieces along a sweep. A frame is not rational, so no NURBS surface follows it exactly. */
const PIECES = 24;

/** The Bézier points of a C¹ cubic spline through points at equal times. */
function through(points: Point[]): Point[] {
  const last = points.length - 1;
  const slope = (i: number): Point => {
    if (i % last) return scale(subtract(points[i + 1], points[i - 1]), 1 / 2);
    // At an end, the slope of the parabola through three points.
    const chord = i ? subtract(points[i], points[i - 1]) : subtract(points[1], points[0]);
    return subtract(scale(chord, 2), slope(i ? i - 1 : 1));
  };
  return points
    .flatMap((point, i) => [-1, 0, 1].map((side) => addScaled(point, slope(i), side / 3)))
    .slice(1, -1);
}

/**
 * A profile carried by a frame, as u goes from 0 to 1. Its x is along
 * the binormal and its y along the normal, as they are seen when looking along the curve.
 */
export function sweep(profile: Profile, frameAt: (t: number) => MovingFrame): NurbsSurface {
  const times = Array.from({ length: PIECES + 1 }, (_, i) => i / PIECES);
  const frames = times.map((t) => frameAt(t));
  const net = profile.points.map(([x, y]) =>
    through(
      frames.map(({ point, normal, binormal }) =>
        addScaled(addScaled(point, binormal, x), normal, y),
      ),
    ),
  );
  return {
    net,
    degree: [3, profile.degree],
    knotsU: [0, ...times.flatMap((t) => [t, t, t]), 1],
    knotsV: profile.knots,
    weights: profile.weights?.map((weight) => net[0].map(() => weight)),
    closed: [false, !!profile.closed],
  };
}
