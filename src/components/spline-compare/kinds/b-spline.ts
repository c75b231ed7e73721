import { nurbs } from '../../../core/spline/b-spline.js';
import { defineBSpline, type BSpline, type NurbsOptions } from '../../../core/spline/knots.js';
import { linearSpline } from '../../../core/spline/linear.js';
import { clamp } from '../../../core/vector.js';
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
  style: { color: 5, width: 3.5, dash: [16, 7, 0, 7] },
  tools: ['degree', 'knots', 'insert'],
  needsPolygon: true,
  spans: (scene) => nurbs(scene.points, nurbsOptions(scene)),
  polygons: (scene) => linearSpline(scene.points, scene),
  notes: ({ weights }, { say }) => [
    !!weights?.some((weight) => weight !== weights[0]) && say('rational'),
  ],
};
