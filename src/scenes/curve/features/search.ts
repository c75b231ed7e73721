// The search for where the curve meets the first of the others, round by round.
import { hullSearch } from '../../../core/curve/hull-search.js';
import { lift } from '../../../core/curve/rational.js';
import type { Curve } from '../../../core/types.js';
import { line, type Style } from '../../../render/plane/marks.js';
import { keyMarks } from '../../features/key.js';
import { hasSearch, MAX_ROUNDS } from '../further-fields.js';
import { measured, stroke } from '../geometry.js';
import type { CurveFeature, CurveScene } from '../scene.js';
import { OTHER_COLORS } from './others.js';

const RULED_OUT: Style = { color: 'muted', width: 1.5, fill: 0.2 };

const searched = measured((points, weights, other: Curve, rounds: number) =>
  hullSearch([lift(points, weights), lift(other)], rounds),
);

const piecesOf = (scene: CurveScene): ReturnType<typeof searched> =>
  searched(scene, scene.others![0], scene.round);

export const search: CurveFeature = {
  name: 'search',
  applies: hasSearch,
  marks: ({ scene, others, viewport }) => [
    // Hulls soon get as thin as the curves, so those are veiled.
    ...[scene, { points: others![0], weights: null }].map((curve) =>
      stroke(curve, viewport, { color: 'paper', width: 5, opacity: 0.75 }),
    ),
    ...piecesOf(scene).map(({ hull, side, isRuledOut }) => {
      const color = side ? OTHER_COLORS[0] : 'accent';
      return line(hull, {
        closed: true,
        ...(isRuledOut ? RULED_OUT : { color, width: 2.5, fill: 0.2 }),
      });
    }),
  ],
  overlay: ({ words, viewport }) =>
    keyMarks([{ text: words.say('ruledOut'), sample: RULED_OUT }], viewport),
  reading({ scene, words }) {
    const pieces = piecesOf(scene);
    return [
      words.say('kept', pieces.filter(({ isRuledOut }) => !isRuledOut).length, pieces.length),
    ];
  },
  tools: {
    round({ scene, round, show, words: { say } }, act) {
      const go = (to: number): void => {
        act.change({ round: to });
        act.say();
      };
      return (
        hasSearch(scene) &&
        show.includes('search') && {
          kind: 'stepper',
          label: say('round'),
          value: round,
          down: { name: `${say('round')} −`, run: round > 0 && (() => go(round - 1)) },
          up: { name: `${say('round')} +`, run: round < MAX_ROUNDS && (() => go(round + 1)) },
          place: 'chips',
        }
      );
    },
  },
};
