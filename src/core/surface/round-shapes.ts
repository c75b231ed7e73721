// Exact shapes about the z axis, which no polynomial patch can be.
import type { NurbsSurface } from './nurbs.js';
import { arc, revolve } from './revolve.js';

export function sphere(radius: number): NurbsSurface {
  const { points, weights } = arc(360);
  return revolve({
    // Half of the circle, turned to run from pole to pole.
    points: points.slice(0, 5).map(([x, y]) => [radius * y, 0 - radius * x]),
    degree: 2,
    knots: [0, 0, 0, 0.5, 0.5, 1, 1, 1],
    weights: weights.slice(0, 5),
  });
}

/** The centre of its tube is `radius` from the axis. */
export function torus(radius: number, tube: number): NurbsSurface {
  const circle = arc(360);
  return revolve({
    ...circle,
    points: circle.points.map(([x, y]) => [radius + tube * x, tube * y]),
  });
}

export const cylinder = (radius: number, height: number): NurbsSurface =>
  revolve({ points: [0, height].map((z) => [radius, z]), degree: 1, knots: [0, 0, 1, 1] });
