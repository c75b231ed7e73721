// De Casteljau's triangle of numbers.
import type { Cell } from '../../tools.js';
import { levelColor, levelName, levelsOf } from '../levels.js';
import type { CurveFeature } from '../scene.js';
import { tooLarge } from './method.js';

/** The least width of a column in pixels: on a phone, where a cell wraps, and elsewhere. */
const columnWidth = (stage: number): number => (stage < 480 ? 62 : 150);

export const table: CurveFeature = {
  name: 'table',
  usesT: true,
  workings(figure) {
    const { scene, points, words, viewport } = figure;
    if (tooLarge(figure)) return [figure.method === 'casteljau' && tooLarge(figure)];
    const levels = levelsOf(scene);
    const head = levels.map(({ depth }) => ({
      text: words.say('level', depth),
      color: depth % (points.length - 1) ? levelColor(scene, depth) : undefined,
    }));
    const columns = levels.map(({ depth, points: level }) =>
      level.map((at, i): Cell => ({
        name: levelName(scene, depth, i),
        text: words.point(at, 3),
        strong: level.length === 1,
      })),
    );
    // A table that is too wide would hide its last column, the result; so levels become lines.
    const [, [width]] = viewport.rect;
    if (points.length * columnWidth(width) > width)
      return columns.map((cells, depth) => [head[depth], ...cells]);
    const rows = points.map((_, i) => columns.flatMap((cells) => cells[i] ?? []));
    return [[{ head, rows }]];
  },
};
