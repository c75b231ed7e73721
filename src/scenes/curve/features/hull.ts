import { convexHull } from '../../../core/curve/hull.js';
import type { Point } from '../../../core/types.js';
import { line } from '../../../render/plane/marks.js';
import type { Feature } from '../../feature.js';

export const hull: Feature<{ points: Point[] }> = {
  name: 'hull',
  applies: ({ points }) => points.length > 2,
  marks: ({ points }) => [
    line(convexHull(points), { color: 6, fill: 0.14, opacity: 0.8, closed: true }),
  ],
};
