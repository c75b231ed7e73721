import { label } from '../../../render/plane/marks.js';
import { thinned } from '../../steps.js';
import type { SurfaceFeature } from '../scene.js';
import { groupsOf, pointName } from './net.js';

const MOST_LABELS = 21 * 21;

export const labels: SurfaceFeature = {
  name: 'labels',
  marks({ scene, net, viewport }) {
    const [points, groups] = [net.flat(), groupsOf(scene)];
    const style = { math: true, size: 15, awayFrom: viewport.frame.centre };
    return thinned(groups.length, groups.length > MOST_LABELS ? 2 : MOST_LABELS)
      .map((i) => groups[i][0])
      .map((index) => label(points[index], pointName(scene, index), style));
  },
};
