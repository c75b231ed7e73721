import type { Point } from '../types.js';
import type { Knots, NurbsSurface } from './nurbs.js';

/** A plane spline that is moved to make a surface. It becomes the direction v. */
export interface Profile {
  points: Point[];
  degree: number;
  knots?: Knots;
  weights?: number[];
  closed?: boolean;
}

/** A turn in quarters, each a rational quadratic. */
const QUARTERS = [0, 0, 0, 0.25, 0.25, 0.5, 0.5, 0.75, 0.75, 1, 1, 1];

/** The arc of the unit circle from the x axis through an angle of up to 360°, exactly. */
export function arc(degrees: number): Required<Profile> {
  const half = (degrees * Math.PI) / 180 / 8;
  const weights = Array.from({ length: 9 }, (_, i) => (i % 2 ? Math.cos(half) : 1));
  // Rounded, so that a full circle's points are whole numbers and its ends are one point.
  const points = weights.map((weight, i) =>
    [Math.cos(i * half), Math.sin(i * half)].map((value) => +(value / weight).toFixed(15) + 0),
  );
  return { points, degree: 2, knots: QUARTERS, weights, closed: false };
}

/**
 * A profile of points (r, z) turned about the z axis, as u goes from 0 to 1. The normal points
 * outward where the profile rises.
 */
export function revolve(profile: Profile, degrees = 360): NurbsSurface {
  const turn = arc(degrees);
  return {
    net: profile.points.map(([r, z]) => turn.points.map(([x, y]) => [r * x + 0, r * y + 0, z])),
    degree: [2, profile.degree],
    knotsU: QUARTERS,
    knotsV: profile.knots,
    weights: profile.points.map((_, j) =>
      turn.weights.map((weight) => weight * (profile.weights?.[j] ?? 1)),
    ),
    closed: [false, !!profile.closed],
  };
}
