import { MAX_PATCH_DEGREE } from '../../../core/limits.js';
import { countIsFree } from '../../model.js';
import type { Key, Stepper } from '../../tools.js';
import { withDegreeStepped } from '../edits.js';
import {
  countsOf,
  DIRECTIONS,
  hasProfile,
  isCurve,
  isSplineIn,
  type SurfaceFeature,
} from '../scene.js';

export const degree: SurfaceFeature = {
  reading: ({ scene, degree, words }) => [
    !hasProfile(scene) &&
      words.say('degreeIs', isCurve(scene) ? Math.max(...degree) : degree.join(' × ')),
  ],
  tools: {
    degree({ scene, degree, usesT, words: { say } }, act) {
      const isFree = countIsFree(scene);
      const step = (by: number, direction?: string): void =>
        act.edit((now) => withDegreeStepped(now, by, direction));
      const keys: Key[] = [
        {
          keys: '+ -',
          help: 'degreeKeys',
          run: isFree && (({ key }) => step(key === '+' ? 1 : -1)),
        },
        {
          keys: 'U V',
          help: 'sideKeys',
          run: isFree && (({ key, shift }) => step(shift ? -1 : 1, key.toLowerCase())),
        },
      ];
      const counts = countsOf(scene);
      return DIRECTIONS.map(({ name }, i): Stepper | false => {
        const isSpline = isSplineIn(scene, i);
        const least = isSpline || hasProfile(scene) || !degree[1 - i] ? 1 : 0;
        const most = Math.min(isSpline ? counts[i] - 1 : Infinity, MAX_PATCH_DEGREE);
        return (
          counts[i] > 0 && {
            kind: 'stepper',
            label: degree[1 - i] || !degree[i] ? `${say('degree')} ${name}` : say('degree'),
            value: degree[i],
            down: {
              name: say('reduce', name),
              run: isFree && degree[i] > least && (() => step(-1, name)),
            },
            up: {
              name: say('elevate', name),
              run: isFree && degree[i] < most && (() => step(1, name)),
            },
            // Only a Bézier patch keeps its shape, so only there is it a thing to try.
            lesser: usesT || isSpline || hasProfile(scene) || !degree[i],
            spare: !isCurve(scene),
            keys: i ? keys : [],
          }
        );
      });
    },
  },
};
