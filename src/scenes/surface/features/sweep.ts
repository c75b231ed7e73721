// A profile carried along a curve by one of its frames.
import { strokes } from '../../space/strokes.js';
import {
  FRAMES,
  hasPath,
  hasProfile,
  V_COLOR,
  type Geometry,
  type SurfaceFeature,
} from '../scene.js';
import { netShape, shapeOf } from '../shape.js';

const isSwept = (scene: Geometry): boolean => hasProfile(scene) && hasPath(scene);

export const sweep: SurfaceFeature = {
  applies: isSwept,
  solids: ({ scene }) => [
    strokes([netShape(scene).trace(0)], 'ink', 2),
    strokes(
      [0, 1].map((u) => shapeOf(scene).trace(1, u)),
      V_COLOR,
      3.5,
    ),
  ],
  tools: {
    'sweep-frame'({ scene, sweepFrame, words: { say } }, act) {
      return (
        isSwept(scene) && {
          kind: 'choice',
          name: say('frames'),
          value: sweepFrame,
          options: FRAMES.map((value) => ({ value, label: say(value) })),
          spread: true,
          set: (value) => act.change({ sweepFrame: value as Geometry['sweepFrame'] }),
        }
      );
    },
  },
};
