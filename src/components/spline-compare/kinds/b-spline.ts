import { nurbs } from '../../../core/spline/b-spline.js';
import { defineBSpline, type BSpline, type NurbsOptions } from '../../../core/spline/knots.js';
import { clamp } from '../../../core/vector.js';
import { line } from '../../../render/plane/marks.js';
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

export const bSplineOf = (scene: SplineScene): BSpline =>
  defineBSpline(scene.points, nurbsOptions(scene));

/** The knot value that the scene's t stands for. */
export const parameterOf = ({ knot, degree, end }: BSpline, t: number): number =>
  (1 - t) * knot(degree) + t * knot(end);

export const bSpline: Kind = {
  style: { color: 5, width: 3.5 },
  spans: (scene) => nurbs(scene.points, nurbsOptions(scene)),
  marks: ({ points, closed, show }) =>
    show.includes('polygon')
      ? [line(points, { color: 'muted', dash: [5, 6], width: 1.2, closed, solid: true })]
      : [],
};
