import type { Box } from '../../core/box.js';
import { createCamera, frameOf, type Frame, type Orbit } from '../../render/space/camera.js';
import type { SpaceMark } from '../../render/space/marks.js';
import { contentOf, gather, type Layout } from '../layout.js';
import { remembered } from '../remembered.js';
import type { Staging } from '../still.js';
import { AXES, type SpaceScene, type SpaceView } from './scene.js';

const MARGIN = 14;

export function spaceView(frame: Frame, orbit: Orbit, rect: Box): SpaceView {
  const [[left, top], [right, bottom]] = rect;
  const camera = createCamera(frame, orbit, [left, top, right - left, bottom - top], MARGIN);
  return {
    ...camera,
    rect,
    toPixel: (point) => camera.project(point).slice(0, 2),
    surfaceAt: () => -1,
  };
}

/** All that is drawn with depth, on the ground unless the scene is blank. */
export const solidsOf = remembered(
  <S>(layout: Layout<S, SpaceView>): SpaceMark[] => {
    const solids = gather(layout, (feature, figure) => feature.solids?.(figure));
    return solids.length ? [{ kind: 'ground', color: 'muted' }, ...solids] : [];
  },
  (layout) => [layout.figure],
);

export const spaceStaging: Staging<SpaceScene, SpaceView> = {
  project: (plan, rect) =>
    spaceView(frameOf(contentOf(plan), AXES.indexOf(plan.outline.up)), plan.outline.camera, rect),
};
