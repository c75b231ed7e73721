import { catmullRomSpans } from '../../../core/spline/catmull-rom.js';
import type { Kind } from './kind.js';

const ALPHAS = ['uniform', 'centripetal', 'chordal'] as const;

export const catmullRom: Kind = {
  style: { color: 2, width: 3, dash: [14, 6] },
  tools: ['alpha'],
  notes: ({ alpha }, { say }) => [2 * alpha in ALPHAS && say(ALPHAS[2 * alpha])],
  spans: (scene) => catmullRomSpans(scene.points, scene),
};
