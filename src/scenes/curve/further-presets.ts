import { ARCH, layer, LOOP, pointsOf, preset, QUARTIC } from './presets.js';
import type { CurveScene } from './scene.js';

/** Two cubics that cross twice. */
const [HILL, VALLEY] = ['0,0 2,4.5 6,4.5 9,0.5', '0.5,4 3,-0.5 5,0 9,3.5'];
/** Slow at first, and fast at the end. */
const UNEVEN = '0,0 0.3,1.5 1,4 7,1';

export const furtherPresets: Record<string, () => Partial<CurveScene>> = {
  graphs: () => layer('1,0 -1,5 8,4 5,1', 'graphs'),
  length: () => layer(ARCH, 'length', 'degree'),
  spacing: () => layer(UNEVEN, 'spacing', 'steps'),
  'constant-speed': () =>
    preset(UNEVEN, 'construction constant-speed labels', 'play t constant-speed', { t: 0.7 }),
  intersections: () => layer(HILL, 'intersections', '', { others: [pointsOf(VALLEY)] }),
  'self-intersection': () => layer(LOOP, 'intersections', 'degree'),
  search: () =>
    preset(HILL, '', 'round', {
      show: ['grid', 'search', 'labels'],
      others: [pointsOf(VALLEY)],
      round: 2,
    }),
  crossings: () =>
    layer('0,0 1,4 2.5,-1 4,5 5.5,1 7,4', 'crossings', 'degree', { line: [-0.8, 1.3, 9, 2.1] }),
  transform: () => preset(ARCH, 'transform construction', 'play t construction'),
  nearest: () => layer(QUARTIC, 'nearest', '', { probe: [2.4, 1.4] }),
  offset: () => preset('0,0 3,5 5,-1 9,2.5', 'offset', 'distance tolerance', { offset: 0.5 }),
  blossom: () => preset(ARCH, 'construction blossom', 'play t level'),
  beyond: () => layer('0,0 1,2 3,2 4,0.5', 'beyond', 'degree', { view: [-2, -3, 6, 2.7] }),
  mould: () => layer(ARCH, 'mould', 't degree', { t: 0.5 }),
  arc: () =>
    layer('1,0 1,0.5523 0.5523,1 0,1', 'arc', 'handles', { view: [-0.3, -0.15, 1.3, 1.3] }),
};
