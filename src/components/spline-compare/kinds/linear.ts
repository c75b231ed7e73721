import { linearSpline } from '../../../core/spline/linear.js';
import { unitSpans } from '../../../core/spline/span.js';
import type { Kind } from './kind.js';

export const linear: Kind = {
  style: { color: 7, width: 1.5 },
  spans: (scene) => unitSpans(linearSpline(scene.points, scene)),
};
