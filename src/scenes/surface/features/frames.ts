// Frenet's frame against the rotation-minimising one. Each normal is also drawn all along the curve,
// which shows Frenet's change sides at an inflection.
import { addScaled, scale } from '../../../core/vector.js';
import type { SpaceMark } from '../../../render/space/marks.js';
import { remembered } from '../../remembered.js';
import { lineLegend } from '../../space/line-legend.js';
import { strokes } from '../../space/strokes.js';
import { stepped } from '../../steps.js';
import { hasPath, type SurfaceFeature } from '../scene.js';
import { directionOf, framesOf, netShape, sharesOf, type Shape } from '../shape.js';
import { namedArrow } from './tangent-plane.js';

/** One is the longer, so that both show where they agree. */
const KINDS = [
  { frame: 'minimal', color: 2, letters: ['m₁', 'm₂'], reach: 1 / 15 },
  { frame: 'frenet', color: 1, letters: ['n', 'b'], reach: 1 / 22 },
] as const;

const combs = remembered((shape: Shape): SpaceMark[] =>
  KINDS.map(({ frame, color, reach }) => {
    const teeth = stepped(59, framesOf(shape)[frame]).map(({ point, normal }) => [
      point,
      addScaled(point, normal, reach * shape.size),
    ]);
    return strokes(teeth, color, 1.5, { opacity: 0.7 });
  }),
);

export const frames: SurfaceFeature = {
  name: 'frames',
  applies: (scene) => hasPath(scene) && scene.net.flat().length > 1,
  usesT: true,
  solids: ({ scene }) => combs(netShape(scene)),
  marks({ scene }) {
    const shape = netShape(scene);
    const t = sharesOf(scene)[directionOf(scene)];
    const { point, tangent } = framesOf(shape).frenet(t);
    return [
      ...namedArrow('t', point, scale(tangent, shape.size / 9), 'ink'),
      ...KINDS.flatMap(({ frame, color, letters, reach }) => {
        const { normal, binormal } = framesOf(shape)[frame](t);
        return [normal, binormal].flatMap((unit, i) =>
          namedArrow(letters[i], point, scale(unit, 2.2 * reach * shape.size), color),
        );
      }),
    ];
  },
  overlay: ({ viewport, words }) =>
    lineLegend(
      viewport.rect,
      KINDS.map(({ frame, color }) => ({ text: words.say(frame), style: { color, width: 2.5 } })),
    ),
};
