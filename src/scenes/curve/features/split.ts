import { dot, line } from '../../../render/plane/marks.js';
import { halfOf, stroke } from '../geometry.js';
import type { CurveFeature } from '../scene.js';

export const split: CurveFeature = {
  name: 'split',
  usesT: true,
  marks: ({ scene, t, viewport }) =>
    [0, 1].flatMap((side) => {
      const half = halfOf(scene, t, side);
      const color = 4 + side;
      const radius = half.points.length > 12 ? 1.5 : 4.5;
      return [
        line(half.points, { color }),
        stroke(half, viewport, { color, width: 4.5, solid: false }),
        ...half.points.map((at) => dot(at, { color, radius, shape: side ? 'diamond' : 'square' })),
      ];
    }),
};
