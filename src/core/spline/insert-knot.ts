import { project } from '../curve/rational.js';
import { fail } from '../error.js';
import type { Point } from '../types.js';
import { lerp } from '../vector.js';
import { defineBSpline, findSpan, type NurbsOptions } from './knots.js';
import { weightOf } from './span.js';

/** The same curve with a knot at `t` and one more control point, by Boehm's rule. */
export function insertKnot(
  points: Point[],
  t: number,
  options: NurbsOptions = {},
): { points: Point[]; knots: number[]; weights?: number[] } {
  const spline = defineBSpline(points, options);
  const { degree, end, knot, control } = spline;
  const { closed, weights } = options;
  if (points.length < degree + (closed ? 0 : 1)) fail(`Too few points for degree ${degree}.`);
  if (!(t >= knot(degree) && t <= knot(end)))
    fail(`A new knot must be from ${knot(degree)} to ${knot(end)}, not ${t}.`);
  const span = findSpan(spline, t);
  const count = points.length + 1;
  // A closed spline is read for one turn from the first point that changes.
  const first = closed ? span - degree + 1 : 0;
  const shift = closed ? (count - 1) * (degree >> 1) : 0;
  const lifted: Point[] = [];
  for (let i = first; i < first + count; i++) {
    lifted[(i + shift) % count] =
      i > span
        ? control(i - 1)
        : i > span - degree
          ? lerp(control(i - 1), control(i), (t - knot(i)) / (knot(i + degree) - knot(i)))
          : control(i);
  }
  return {
    points: lifted.map(project),
    knots: [...spline.knots, t].sort((a, b) => a - b),
    weights: weights && lifted.map(weightOf),
  };
}
