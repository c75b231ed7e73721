// De Casteljau's levels, as the figure and the table both show them.
import { lift, project } from '../../core/curve/rational.js';
import { transpose } from '../../core/curve/split.js';
import type { Point } from '../../core/types.js';
import { superscripted, type Color } from '../../render/plane/marks.js';
import { shownLevels } from '../features/levels.js';
import { pointName } from '../features/names.js';
import { thinned } from '../steps.js';
import { measured } from './geometry.js';
import type { CurveScene } from './scene.js';

export interface Level {
  /** 0 for the control points, and the degree for the point at t. */
  depth: number;
  points: Point[];
}

/** More levels than this would be a solid blur, and all of them would take quadratic memory. */
const MOST_LEVELS = 13;

/** Levels of very many points lie close together and are slow to paint, so fewer of them show. */
const [CROWD, MOST_CROWDED_LEVELS] = [100, 6];

const levelsDownTo = measured((points, weights, t: number, last: number): Level[] => {
  const axes = transpose(weights ? lift(points, weights) : points);
  const most = points.length > CROWD ? MOST_CROWDED_LEVELS : MOST_LEVELS;
  let count = points.length;
  return [0, ...thinned(last, most).map((index) => index + 1)].map((depth) => {
    for (; count > points.length - depth; count--) {
      for (const values of axes) {
        for (let i = 1; i < count; i++) values[i - 1] = (1 - t) * values[i - 1] + t * values[i];
      }
    }
    const level = transpose(axes.map((values) => values.slice(0, count)));
    return { depth, points: weights ? level.map(project) : level };
  });
});

/** The levels that show, from the control points on. */
export const levelsOf = (scene: CurveScene): Level[] =>
  levelsDownTo(scene, scene.t, shownLevels(scene, scene.points.length - 1));

/** Whether the figure or the table works through the levels. */
export const hasLevels = ({ show, method }: CurveScene): boolean =>
  show.includes('table') || (show.includes('construction') && method === 'casteljau');

/** Whether `level` stops short of the point at t, which must then not be given away. */
export const isUnfinished = (scene: CurveScene): boolean =>
  hasLevels(scene) && (scene.level ?? Infinity) < scene.points.length - 1;

/** Past this many control points, colours no longer tell them apart, so they are grey. */
export const MOST_COLORED = 21;

/** The levels take the colours that the control points leave free, and then greys. */
export function levelColor({ points }: CurveScene, depth: number): Color {
  if (points.length > MOST_COLORED) return depth + 3;
  const free: Color[] = [...[4, 5, 6, 7].filter((color) => color >= points.length), 'muted', 'ink'];
  return free[(depth - 1) % free.length];
}

/** P₀¹ is the first point of the first level. */
export const levelName = (scene: CurveScene, depth: number, index: number): string =>
  depth ? superscripted(pointName(scene, index), depth) : pointName(scene, index);
