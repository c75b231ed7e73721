// Velocities at points, as arrows whose tips can be dragged.
import type { Point } from '../../../core/types.js';
import { arrow, type Mark } from '../../../render/plane/marks.js';
import { pointName } from '../../features/names.js';
import type { Handle } from '../../handles.js';
import type { SplineFigure, SplineScene } from '../scene.js';
import { tipOf, velocityTo } from '../timing.js';

export const velocityArrow = (scene: SplineScene, index: number, velocity: Point): Mark =>
  arrow(scene.points[index], tipOf(scene, index, velocity), { color: 4, solid: true });

export const velocityHandle = (
  { scene, words }: SplineFigure,
  index: number,
  velocity: Point,
  fieldsFor: (velocity: Point) => Partial<SplineScene>,
): Handle<SplineScene> => ({
  id: `${index}t`,
  owner: index,
  at: tipOf(scene, index, velocity),
  color: 4,
  radius: 5,
  opacity: 0.3,
  name: () => words.say('tangentOf', pointName(scene, index)),
  move: (to) => fieldsFor(velocityTo(scene, index, to)),
});
