import { boxOf } from '../../../core/box.js';
import { lerp } from '../../../core/vector.js';
import { label } from '../../../render/plane/marks.js';
import { pointName } from '../../features/names.js';
import { thinned } from '../../steps.js';
import type { CurveFeature } from '../scene.js';

export const labels: CurveFeature = {
  name: 'labels',
  applies: ({ points }) => points.length > 0,
  marks({ scene, points }) {
    const middle = lerp(...boxOf(points), 0.5);
    return thinned(points.length, points.length > 21 ? 2 : 21).map((i) =>
      label(points[i], pointName(scene, i), { math: true, awayFrom: middle }),
    );
  },
};
