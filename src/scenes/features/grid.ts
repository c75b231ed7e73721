import { gridMarks, gridNumbers } from '../../render/plane/grid.js';
import type { Viewport } from '../../render/plane/viewport.js';
import type { Words } from '../../strings/words.js';
import type { Feature } from '../feature.js';
import { remembered } from '../remembered.js';

const marksOf = remembered((viewport: Viewport, snap: number, words: Words) => [
  ...gridMarks(viewport, snap),
  ...gridNumbers(viewport, snap, words.decimal),
]);

export const grid: Feature<{ snap: number }> = {
  name: 'grid',
  backdrop: ({ viewport, snap, words }) => marksOf(viewport, snap, words),
};
