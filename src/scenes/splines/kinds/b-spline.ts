import { filledSpans, pieceOf } from '../../../core/spline/b-spline.js';
import { defineBSpline, type NurbsOptions } from '../../../core/spline/knots.js';
import type { Point } from '../../../core/types.js';
import { clamp } from '../../../core/vector.js';
import { remembered } from '../../remembered.js';
import { inBlocks } from '../blocks.js';
import { legsOf, shapeOf, type SplineScene } from '../scene.js';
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

/** The control points that shape the spans which start at knots `first` to `last`. */
export function activePoints(scene: SplineScene, first: number, last = first): Point[] {
  const { degree, source } = bSplineOf(scene);
  return Array.from(
    { length: last - first + degree + 1 },
    (_, i) => scene.points[source(first - degree + i)],
  );
}

export const isRational = ({ weights }: SplineScene): boolean =>
  !!weights?.some((weight) => weight !== weights[0]);

const filledOf = remembered(filledSpans);

const spansOf = inBlocks(
  (scene: SplineScene, { start, end }) =>
    filledOf(bSplineOf(scene))
      .slice(start, end)
      .map((span) => pieceOf(bSplineOf(scene), span, !!scene.weights)),
  (scene, { start, end }) => {
    const filled = filledOf(bSplineOf(scene));
    const [first, ...others] = activePoints(scene, filled[start], filled[end - 1]);
    return [
      first,
      ...others,
      bSplineOf(scene).degree,
      scene.closed,
      scene.knots,
      scene.weights,
      scene.points.length,
    ];
  },
);

export const bSpline: Kind = {
  style: { color: 5, width: 3.5, dash: [16, 7, 0, 7] },
  needsPolygon: true,
  spans: (scene) => spansOf(scene, filledOf(bSplineOf(scene)).length),
  polygons: legsOf,
  form: ({ knots }) => (knots === 'uniform' ? 'b-spline' : 'bezier'),
  notes: (scene, { say }) => [isRational(scene) && say('rational')],
};
