// A profile turned about the z axis, through an angle that plays.
import { revolve } from '../../../core/surface/revolve.js';
import type { Point } from '../../../core/types.js';
import { advanced } from '../../features/parameter.js';
import { strokes } from '../../space/strokes.js';
import { isRevolved, V_COLOR, type SurfaceFeature } from '../scene.js';
import { profileOf, shapeOf } from '../shape.js';

const TURN_SECONDS = 5;

export const revolution: SurfaceFeature = {
  applies: isRevolved,
  /** The whole turn, so that the view holds still while it plays. Every other point is on the circles. */
  content: ({ scene, show }) =>
    revolve(profileOf(scene)).net.flatMap((row) =>
      row.filter((_, i) => show.includes('net') || i % 2 === 0),
    ),
  solids({ scene, profile }) {
    const heights = profile.map(([, z]) => z);
    const [low, high] = [Math.min(...heights), Math.max(...heights)];
    const axis = [low - 0.05 * (high - low), high + 0.1 * (high - low)].map((z): Point => [
      0,
      0,
      z,
    ]);
    return [
      strokes([axis], 'muted', 1.25, { dash: 5, behind: 0.5 }),
      strokes([shapeOf(scene).trace(1, 1)], V_COLOR, 3.5),
    ];
  },
  reading: ({ angle }) => [`${Math.round(angle)}°`],
  tools: {
    angle({ scene, angle, words }, act) {
      const set = (to: number, done?: boolean): void => {
        act.pause();
        act.change({ angle: to }, done);
      };
      const name = words.say('angle');
      const text = `${Math.round(angle)}°`;
      return (
        isRevolved(scene) && {
          kind: 'slider',
          name,
          label: name,
          text,
          value: angle,
          min: 0,
          max: 360,
          step: 1,
          set,
        }
      );
    },
  },
  onPlay: ({ angle }) => ({ angle: angle % 360 }),
  onPause: ({ angle }) => ({ angle: Math.round(angle) }),
  advance({ angle, rested, autoplay }, seconds) {
    const { t = 1, ...rest } = advanced(
      { t: angle / 360, rested, autoplay },
      seconds / TURN_SECONDS,
    );
    return { ...rest, angle: 360 * t };
  },
};
