import { catmullRomSpans } from '../../../core/spline/catmull-rom.js';
import type { Kind } from './kind.js';

export const catmullRom: Kind = {
  style: { color: 2, width: 3, dash: [14, 6] },
  spans: (scene) => catmullRomSpans(scene.points, scene),
};
