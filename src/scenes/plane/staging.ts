import { boxOf, type Box } from '../../core/box.js';
import type { Point } from '../../core/types.js';
import { clamp } from '../../core/vector.js';
import { fitViewport, type Viewport } from '../../render/plane/viewport.js';
import { contentOf } from '../layout.js';
import { remembered } from '../remembered.js';
import type { Staging } from '../still.js';
import type { PlaneScene } from './scene.js';

// prettier-ignore
export const BLANK_BOX: Box = [[0, 0], [8, 5]];

export const cornersOf = (box: number[]): Box => [box.slice(0, 2), box.slice(2)];

export const boxAround = (content: Point[]): Box => (content.length ? boxOf(content) : BLANK_BOX);

/** A view that has not moved stays the same object, so that what depends on it alone is kept. */
const fitted = remembered(fitViewport, (box, rect, margin, stretch) => [
  fitViewport,
  ...box.flat(),
  ...rect.flat(),
  ...margin,
  stretch,
]);

/** Shows just `box`, as far as the aspect allows. */
export const viewOf = ({ aspect }: PlaneScene, box: Box, rect: Box): Viewport =>
  fitted(box, rect, [0, 0, 0, 0], aspect === 'free');

/** Shows the author's view, or else `box` with room round it for labels. */
export function viewAround(scene: PlaneScene, box: Box, rect: Box): Viewport {
  if (scene.view) return viewOf(scene, cornersOf(scene.view), rect);
  const side = clamp(rect[1][0] / 12, 32, 56);
  return fitted(box, rect, [side, 38, side, 38], scene.aspect === 'free');
}

export const planeStaging: Staging<PlaneScene, Viewport> = {
  project: (plan, rect) => viewAround(plan.outline, boxAround(contentOf(plan)), rect),
};
