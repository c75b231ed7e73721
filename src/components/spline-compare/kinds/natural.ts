import { unitSpans } from '../../../core/spline/span.js';
import { naturalOf } from '../path.js';
import type { Kind } from './kind.js';

export const natural: Kind = {
  style: { color: 1, width: 4 },
  global: true,
  twin: true,
  spans: (scene) => unitSpans(naturalOf(scene)),
};
