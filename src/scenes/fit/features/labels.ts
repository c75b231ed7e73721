import { lerp } from '../../../core/vector.js';
import { label } from '../../../render/plane/marks.js';
import { pointName } from '../../features/names.js';
import { isFitted, metPoints, piecesOf } from '../result.js';
import type { FitFeature } from '../scene.js';
import { MET_AT } from './four-point.js';

export const labels: FitFeature = {
  name: 'labels',
  applies: (scene) => scene.method !== 'piecewise' && isFitted(scene),
  marks({ scene, method, points, shares, viewport }) {
    const awayFrom = lerp(...viewport.box, 0.5);
    const met = method === 'four-point' ? metPoints(points, shares).slice(1, 3) : [];
    return [
      ...piecesOf(scene)[0].map((at, i) =>
        label(at, pointName(scene, i), { math: true, awayFrom }),
      ),
      ...met.map((at, i) => label(at, `t = ${MET_AT[i + 1]}`, { size: 13, awayFrom })),
    ];
  },
};
