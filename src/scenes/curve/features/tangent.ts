import { tangent as tangentAt } from '../../../core/curve/derivative.js';
import type { Point } from '../../../core/types.js';
import { addScaled, clamp, distance, normalize, perpendicular } from '../../../core/vector.js';
import { arrow, label, line, type Mark } from '../../../render/plane/marks.js';
import type { Viewport } from '../../../render/plane/viewport.js';
import { reachOf } from '../../features/comb.js';
import { pointOf } from '../geometry.js';
import type { CurveFeature, CurveScene } from '../scene.js';

/** The name keeps its place beside the tip: one that looked for a free place would jump as t runs. */
export function namedArrow(
  { box: [low, high], pixel }: Viewport,
  from: Point,
  along: Point,
  size: number,
  name: string,
  color: number,
): Mark[] {
  const to = addScaled(from, along, size);
  const room = (10 + 3 * name.length) * pixel;
  const beside = addScaled(to, perpendicular(normalize(along)), room).map((value, axis) =>
    clamp(value, low[axis] + room, high[axis] - room),
  );
  return [
    arrow(from, to, { color, width: 2.5 }),
    label(beside, distance(from, to) > room ? name : '', { color, math: true, offset: [0, 0] }),
  ];
}

const directionOf = ({ points, t, weights }: CurveScene): Point =>
  tangentAt(points, t, weights ?? undefined);

export const tangent: CurveFeature = {
  name: 'tangent',
  usesT: true,
  marks({ scene, t, viewport }) {
    const [at, along, reach] = [pointOf(scene, t), directionOf(scene), reachOf(viewport)];
    return [
      line(
        [-20, 20].map((far) => addScaled(at, along, far * reach)),
        { color: 4, width: 1, opacity: 0.6 },
      ),
      ...namedArrow(viewport, at, along, reach, 'T', 4),
      ...namedArrow(viewport, at, perpendicular(along), reach, 'N', 5),
    ];
  },
  reading: ({ scene, words }) => [`T = ${words.point(directionOf(scene))}`],
};
