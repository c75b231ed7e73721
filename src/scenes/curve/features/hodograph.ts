import { boxOf } from '../../../core/box.js';
import { derivative } from '../../../core/curve/derivative.js';
import { gridFor } from '../../../core/curve/search.js';
import { axesMark } from '../../../render/plane/grid.js';
import { arrow, dot, line } from '../../../render/plane/marks.js';
import { bendingOf } from '../../features/comb.js';
import { bendingAt, measured } from '../geometry.js';
import type { CurveFeature } from '../scene.js';
import { namedArrow } from './tangent.js';

const ORIGIN = [0, 0];

/** The curve of velocities, and its control polygon if it is a Bézier curve itself. */
const velocitiesOf = measured((points, weights) => ({
  path: gridFor(points.length + 12).map((t) => bendingOf(points, weights)(t).velocity),
  polygon: weights || points.length > 12 ? [] : derivative(points),
}));

export const hodograph: CurveFeature = {
  name: 'hodograph',
  usesT: true,
  /** The velocity, shortened by the degree so that it is as long as a leg of the polygon. */
  marks({ scene, points, t, viewport }) {
    const { at, velocity } = bendingAt(scene, t);
    const degree = points.length - 1;
    return namedArrow(viewport, at, velocity, 1 / degree, degree > 1 ? `B′/${degree}` : 'B′', 5);
  },
  panel({ scene, t, words }) {
    const { path, polygon } = velocitiesOf(scene);
    return {
      name: 'hodograph',
      title: `${words.say('hodograph')} B′(t)`,
      box: boxOf([ORIGIN, ...path, ...polygon]),
      margin: [24, 42, 24, 18],
      marks: (view) => [
        axesMark(view),
        line(polygon, { color: 'muted', width: 1, dash: [4, 4] }),
        line(path, { color: 'accent', width: 2.5 }),
        ...polygon.map((at) => dot(at, { color: 'muted', radius: 3 })),
        arrow(ORIGIN, bendingAt(scene, t).velocity, { color: 5, width: 2.5 }),
        dot(ORIGIN, { radius: 3 }),
      ],
    };
  },
  reading: ({ scene, t, words }) => [`B′ = ${words.point(bendingAt(scene, t).velocity)}`],
};
