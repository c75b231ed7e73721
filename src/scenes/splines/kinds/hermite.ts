import { blendingGraph } from '../../../core/spline/blending.js';
import { cubicsThrough } from '../../../core/spline/hermite.js';
import type { Point } from '../../../core/types.js';
import { nearIndices, type SplineScene } from '../scene.js';
import { inTime, naturalVelocities, timeList, tipOf } from '../timing.js';
import { pointBlends } from './blends.js';
import type { Kind } from './kind.js';
import { velocityArrow, velocityHandle } from './velocities.js';

export const tangentsOf = (scene: SplineScene): Point[] =>
  scene.tangents ?? naturalVelocities(scene);

export const hermite: Kind = {
  style: { color: 6, width: 3 },
  timed: true,
  twin: true,
  needsPolygon: true,
  reaches: (scene) => tangentsOf(scene).map((tangent, i) => tipOf(scene, i, tangent)),
  form: () => 'hermite',
  spans: (scene) => inTime(scene, cubicsThrough(scene.points, tangentsOf(scene), timeList(scene))),

  blends(scene) {
    const zeros = scene.points.map(() => [0, 0]);
    const ofTangents = zeros.map((_, own) => ({
      color: own,
      dash: [5, 5],
      pieces: blendingGraph(
        zeros.length,
        (i) => i === own,
        (tangents) => inTime(scene, cubicsThrough(zeros, tangents, timeList(scene))),
      ),
    }));
    return [...pointBlends(scene, hermite, hermite.spans(scene)), ...ofTangents];
  },

  handles(figure) {
    const tangents = tangentsOf(figure);
    return nearIndices(figure).map((i) =>
      velocityHandle(figure, i, tangents[i], (velocity) => ({
        tangents: tangents.with(i, velocity),
      })),
    );
  },

  marks: (figure) =>
    nearIndices(figure).map((i) => velocityArrow(figure, i, tangentsOf(figure)[i])),
};
