import type { Point } from '../../core/types.js';
import { addScaled } from '../../core/vector.js';
import { label, line, type Mark } from '../../render/plane/marks.js';
import type { Camera, Frame } from '../../render/space/camera.js';
import type { SpaceMark } from '../../render/space/marks.js';
import { AXES } from './scene.js';

const AXIS_COLORS = [1, 2, 0];

/** The three axes as they are seen, in pixels, in the lower left corner. */
export function axisMarker({ area: [left, top, , height], axes: [right, up] }: Camera): Mark[] {
  const origin = [left + 34, top + height - 34];
  return AXES.flatMap((name, axis) => {
    const along = [right[axis], -up[axis]];
    const color = AXIS_COLORS[axis];
    const beyond = 19 + 8 / (Math.hypot(...along) + 0.01);
    return [
      line([origin, addScaled(origin, along, 19)], { color, width: 2, solid: true }),
      label(addScaled(origin, along, beyond), name, { color, offset: [0, 0], solid: true }),
    ];
  });
}

/** For a point in the hand: its plumb line to the ground, and the axis that it is held to. */
export function dragGuide({ up, floor, radius }: Frame, at: Point, axis?: number): SpaceMark[] {
  const foot = at.with(up, floor);
  const style = { kind: 'lines', color: 'ink', width: 1.5, behind: 0.45 } as const;
  const guides: SpaceMark[] = [
    { ...style, paths: [[at, foot]], dash: 4 },
    { ...style, paths: [[foot]], width: 6 },
  ];
  if (axis !== undefined) {
    const paths = [[-radius, radius].map((by) => at.with(axis, at[axis] + by))];
    guides.push({ ...style, paths, color: AXIS_COLORS[axis], width: 2.5, behind: 0.6 });
  }
  return guides;
}
