import { linearSpline } from '../../../core/spline/linear.js';
import { inTime } from '../timing.js';
import type { Kind } from './kind.js';

export const linear: Kind = {
  style: { color: 7, width: 1.5 },
  timed: true,
  spans: (scene) => inTime(scene, linearSpline(scene.points, scene)),
};
