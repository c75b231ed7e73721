import { filledSpans, pieceOf } from '../../../core/spline/b-spline.js';
import { defineBSpline, type NurbsOptions } from '../../../core/spline/knots.js';
import { linearSpline } from '../../../core/spline/linear.js';
import type { Point } from '../../../core/types.js';
import { clamp } from '../../../core/vector.js';
import { remembered } from '../../remembered.js';
import { shapeOf, type SplineScene } from '../scene.js';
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

export const bSplineOf = remembered(
  (scene: SplineScene) => defineBSpline(scene.points, nurbsOptions(scene)),
  shapeOf,
);

/** The control points that shape the span which starts at this knot. */
export function activePoints(scene: SplineScene, span: number): Point[] {
  const { degree, source } = bSplineOf(scene);
  return Array.from({ length: degree + 1 }, (_, i) => scene.points[source(span - degree + i)]);
}

/** A piece costs the square of the degree, and a drag changes only degree + 1 of them. */
const spanAt = remembered(
  (scene: SplineScene, span: number) => pieceOf(bSplineOf(scene), span, !!scene.weights),
  (scene, span) => {
    const [first, ...others] = activePoints(scene, span);
    return [first, ...others, span, scene.closed, scene.knots, scene.weights, scene.points.length];
  },
);

export const bSpline: Kind = {
  style: { color: 5, width: 3.5, dash: [16, 7, 0, 7] },
  needsPolygon: true,
  spans: (scene) => filledSpans(bSplineOf(scene)).map((span) => spanAt(scene, span)),
  polygons: (scene) => linearSpline(scene.points, scene),
  form: ({ knots }) => (knots === 'uniform' ? 'b-spline' : 'bezier'),
  notes: ({ weights }, { say }) => [
    weights?.some((weight) => weight !== weights[0]) && say('rational'),
  ],
};
