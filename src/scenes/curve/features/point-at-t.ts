import { dot } from '../../../render/plane/marks.js';
import { pointOf } from '../geometry.js';
import type { CurveFeature } from '../scene.js';

/** B(t), wherever something that shows depends on t. */
export const pointAtT: CurveFeature = {
  marks: ({ scene, t, usesT }) => [usesT && dot(pointOf(scene, t), { radius: 6 })],
  reading: ({ scene, t, usesT, playing, words }) => [
    usesT && `B(${words.parameter(t, playing)}) = ${words.point(pointOf(scene, t))}`,
  ],
};
