import { hermiteSpline } from '../../../core/spline/hermite.js';
import { naturalTangents } from '../../../core/spline/natural.js';
import { unitSpans } from '../../../core/spline/span.js';
import type { Curve, Point } from '../../../core/types.js';
import { add, subtract } from '../../../core/vector.js';
import { arrow, dot, lines } from '../../../render/plane/marks.js';
import { pointName, type SplineScene } from '../scene.js';
import type { Kind } from './kind.js';

const tangentsOf = (scene: SplineScene): Point[] =>
  scene.tangents ?? naturalTangents(scene.points, scene);

const piecesOf = (scene: SplineScene): Curve[] =>
  hermiteSpline(scene.points, tangentsOf(scene), scene);

export const hermite: Kind = {
  style: { color: 6, width: 3 },
  spans: (scene) => unitSpans(piecesOf(scene)),

  handles: (scene, isNear, { say }) =>
    tangentsOf(scene).flatMap((tangent, i, tangents) =>
      isNear(i)
        ? {
            id: `${i}t`,
            at: add(scene.points[i], tangent),
            color: 4,
            radius: 5,
            opacity: 0.3,
            name: () => say('tangentOf', pointName(i)),
            move: (to) => ({ ...scene, tangents: tangents.with(i, subtract(to, scene.points[i])) }),
          }
        : [],
    ),

  marks(scene, isNear) {
    const { points, show } = scene;
    // The equivalent Bézier handles lie a third of the way along each arrow, and as far behind it.
    const pieces = show.includes('polygon') ? piecesOf(scene).filter((_, i) => isNear(i)) : [];
    return [
      lines(pieces, { color: 'muted', dash: [4, 5], width: 1.2, solid: true }),
      ...tangentsOf(scene).flatMap((tangent, i) =>
        isNear(i) ? arrow(points[i], add(points[i], tangent), { color: 4, solid: true }) : [],
      ),
      ...pieces.flatMap((piece) =>
        piece.slice(1, 3).map((at) => dot(at, { color: 'accent', radius: 3.5, solid: true })),
      ),
    ];
  },
};
