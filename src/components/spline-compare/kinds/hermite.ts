import { hermiteSpline } from '../../../core/spline/hermite.js';
import { naturalTangents } from '../../../core/spline/natural.js';
import { unitSpans } from '../../../core/spline/span.js';
import type { Point } from '../../../core/types.js';
import { add, subtract } from '../../../core/vector.js';
import { arrow } from '../../../render/plane/marks.js';
import { pointName, type SplineScene } from '../scene.js';
import type { Kind } from './kind.js';

const tangentsOf = (scene: SplineScene): Point[] =>
  scene.tangents ?? naturalTangents(scene.points, scene);

export const hermite: Kind = {
  style: { color: 6, width: 3 },
  twin: true,
  tools: ['match'],
  needsPolygon: true,
  spans: (scene) => unitSpans(hermiteSpline(scene.points, tangentsOf(scene), scene)),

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

  marks: (scene, isNear) =>
    tangentsOf(scene).flatMap((tangent, i) => {
      const at = scene.points[i];
      return isNear(i) ? arrow(at, add(at, tangent), { color: 4, solid: true }) : [];
    }),
};
