import { filledSpans, pieceOf } from '../../../core/spline/b-spline.js';
import { defineBSpline, type BSpline, type NurbsOptions } from '../../../core/spline/knots.js';
import { linearSpline } from '../../../core/spline/linear.js';
import type { Span } from '../../../core/spline/span.js';
import type { Point } from '../../../core/types.js';
import { clamp } from '../../../core/vector.js';
import { remembered } from '../remembered.js';
import type { SplineScene } from '../scene.js';
import type { Kind } from './kind.js';

/** While there are too few points for the degree, a lower one stands in, so that there is a curve. */
export const nurbsOptions = ({
  points,
  closed,
  degree,
  knots,
  weights,
}: SplineScene): NurbsOptions => ({
  closed,
  knots,
  weights: weights ?? undefined,
  degree: Array.isArray(knots) ? degree : clamp(points.length - 1, 1, degree),
});

export const bSplineOf = remembered((scene) => defineBSpline(scene.points, nurbsOptions(scene)));

/** The knot value that the scene's t stands for. */
export const parameterOf = ({ knot, degree, end }: BSpline, t: number): number =>
  (1 - t) * knot(degree) + t * knot(end);

/** The piece that was last made from a first control point, with all that it depends on. */
const made = new WeakMap<Point, [unknown[], Span]>();

/** A piece costs the square of the degree, and a drag changes only degree + 1 of them. */
function spans(scene: SplineScene): Span[] {
  const { points, closed, knots, weights } = scene;
  const spline = bSplineOf(scene);
  const { degree, source } = spline;
  return filledSpans(spline).map((span) => {
    const inputs: unknown[] = [span, degree, closed, knots, weights, points.length];
    for (let i = span - degree; i <= span; i++) inputs.push(points[source(i)]);
    const first = points[source(span - degree)];
    if (!made.get(first)?.[0].every((input, i) => input === inputs[i]))
      made.set(first, [inputs, pieceOf(spline, span, !!weights)]);
    return made.get(first)![1];
  });
}

export const bSpline: Kind = {
  style: { color: 5, width: 3.5, dash: [16, 7, 0, 7] },
  tools: ['degree', 'knots', 'insert'],
  needsPolygon: true,
  spans,
  polygons: (scene) => linearSpline(scene.points, scene),
  notes: ({ weights }, { say }) => [
    !!weights?.some((weight) => weight !== weights[0]) && say('rational'),
  ],
};
