// De Casteljau's triangle of numbers.
import { levelColor, levelsOf } from '../geometry.js';
import type { CurveFeature } from '../scene.js';
import { tooLarge } from './method.js';

export const table: CurveFeature = {
  name: 'table',
  usesT: true,
  workings(figure) {
    const { scene, points, t, words } = figure;
    if (tooLarge(figure)) return [figure.method === 'casteljau' && tooLarge(figure)];
    const levels = levelsOf(scene, t);
    const head = levels.map((_, level) => ({
      text: words.say('level', level),
      color: level % (levels.length - 1) ? levelColor(level) : undefined,
    }));
    const rows = points.map((_, i) =>
      levels.slice(0, levels.length - i).map((level) => words.point(level[i], 3)),
    );
    return [[{ head, rows }]];
  },
};
