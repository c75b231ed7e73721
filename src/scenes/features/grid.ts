import { gridMarks, gridNumbers } from '../../render/plane/grid.js';
import type { Feature } from '../feature.js';

export const grid: Feature<{ snap: number }> = {
  name: 'grid',
  marks: ({ viewport, snap, words }) => [
    ...gridMarks(viewport, snap),
    ...gridNumbers(viewport, snap, words.decimal),
  ],
};
