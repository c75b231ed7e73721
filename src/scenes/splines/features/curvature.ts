import { combMarks } from '../../features/comb.js';
import type { SplineFeature } from '../scene.js';
import { drawnKinds } from '../strokes.js';

export const curvature: SplineFeature = {
  name: 'curvature',
  applies: (scene) => drawnKinds(scene).some(({ spans }) => spans.some(({ curve }) => curve[2])),
  marks: ({ scene, viewport }) =>
    drawnKinds(scene).flatMap(({ spans, color }) => combMarks(spans, viewport, color)),
};
