// Where the figure's curves meet each other and themselves.
import { intersections as between, selfIntersections } from '../../../core/curve/intersections.js';
import type { Curve } from '../../../core/types.js';
import { dot } from '../../../render/plane/marks.js';
import { hasOthers, mayIntersect } from '../further-fields.js';
import { measured } from '../geometry.js';
import type { CurveFeature } from '../scene.js';
import { listed } from './summary.js';

const meetingsOf = measured((points, weights, others: Curve[] | null) =>
  [points, ...(others ?? [])]
    .flatMap((curve, i, all) => {
      const own = i ? undefined : weights;
      const later = all.slice(i + 1).flatMap((other) => between(curve, other, own));
      return [...selfIntersections(curve, own), ...later];
    })
    .map(({ point }) => point),
);

export const intersections: CurveFeature = {
  name: 'intersections',
  applies: (scene) =>
    mayIntersect(scene) && (hasOthers(scene) || meetingsOf(scene, scene.others).length > 0),
  marks: ({ scene, others }) =>
    meetingsOf(scene, others).map((at) => dot(at, { radius: 4.5, shape: 'diamond', solid: true })),
  reading({ scene, others, words }) {
    const meetings = meetingsOf(scene, others);
    return [words.say('meetings', meetings.length), listed(meetings, words.point)];
  },
};
