// The rules that the Bézier pieces keep at their joins.
import { toPathData } from '../../../core/formats/write-path.js';
import type { Join } from '../../../core/spline/join.js';
import { superscripted } from '../../../render/plane/marks.js';
import type { Words } from '../../../strings/words.js';
import type { Actions } from '../../feature.js';
import { allows } from '../../model.js';
import type { Choice } from '../../tools.js';
import { KINDS } from '../kinds/table.js';
import { smoothJoins } from '../path-joins.js';
import { anchorsIn, isJoin, piecesOf } from '../path.js';
import {
  isAlone,
  joinAt,
  JOINS,
  shownKinds,
  type SplineFeature,
  type SplineFigure,
  type SplineScene,
} from '../scene.js';

/** Sets the rule at one point, or at all of them, and smooths the pieces to keep to it. */
export const setJoin = (scene: SplineScene, join: Join, index?: number): SplineScene =>
  smoothJoins(
    index === undefined
      ? { ...scene, join, joins: null }
      : { ...scene, joins: scene.points.map((_, i) => (i === index ? join : joinAt(scene, i))) },
    index,
  );

/** Whether the figure sets just two kinds against each other that start out the same. */
export const comparesTwins = ({ kinds, readonly }: SplineScene): boolean =>
  !readonly && kinds.length === 2 && kinds.every((name) => KINDS[name].twin);

const ruleName = (rule: Join, words: Words): string =>
  rule === 'free' ? words.say(rule) : superscripted(rule[0].toUpperCase(), +rule[1]);

function joinChoice(
  { scene, words }: SplineFigure,
  act: Actions<SplineScene>,
  index?: number,
): Choice {
  const isAll = index === undefined;
  const name = words.say(isAll ? 'joins' : 'join');
  const options = JOINS.toReversed().map((value) => ({
    value,
    label: `${name}: ${ruleName(value, words)}`,
  }));
  // With mixed rules no option is chosen, so that choosing any of them applies it to all.
  const isMixed = isAll && scene.joins?.some((rule) => rule !== scene.join);
  return {
    kind: 'choice',
    name,
    value: isMixed ? '' : isAll ? scene.join : joinAt(scene, index),
    options: isMixed
      ? [{ value: '', label: `${name}: ${words.say('mixed')}` }, ...options]
      : options,
    set:
      !scene.readonly && ((rule) => rule && act.edit((now) => setJoin(now, rule as Join, index))),
  };
}

const hasJoins = (scene: SplineScene): boolean => shownKinds(scene).includes('bezier');

/** For the editor of the point with this index. */
export const joinChoiceAt = (
  figure: SplineFigure,
  act: Actions<SplineScene>,
  index: number,
): Choice | false =>
  hasJoins(figure) &&
  allows(figure, 'join') &&
  isJoin(anchorsIn(figure)[index]) &&
  joinChoice(figure, act, index);

export const joins: SplineFeature = {
  applies: hasJoins,
  exports: ({ scene, words }) => [
    {
      name: words.say('pathData'),
      extension: 'txt',
      write: () => toPathData(piecesOf(scene), scene.closed),
    },
  ],
  tools: {
    join(figure, act) {
      const { scene, selected, words } = figure;
      const index = selected?.point ?? -1;
      const toggle = (): void => {
        const smooth = scene.join === 'free' ? 'c1' : scene.join;
        const rule = joinAt(scene, index) === 'free' ? smooth : 'free';
        act.edit((now) => setJoin(now, rule, index), {
          say: `${words.say('join')}: ${ruleName(rule, words)}`,
        });
      };
      return {
        ...joinChoice(figure, act),
        place: comparesTwins(scene) ? 'row' : 'chips',
        spare: true,
        lesser: !isAlone(scene) && !comparesTwins(scene),
        keys: [
          {
            keys: 'C',
            help: 'corner',
            run: !scene.readonly && isJoin(anchorsIn(scene)[index]) && toggle,
          },
        ],
      };
    },
  },
};

export const match: SplineFeature = {
  applies: (scene) => hasJoins(scene) || shownKinds(scene).includes('hermite'),
  tools: {
    match({ scene, pieces, tangents, readonly, words }, act) {
      const run =
        !readonly &&
        !!(pieces || tangents) &&
        (() => act.change({ pieces: null, tangents: null, joins: null }));
      return {
        kind: 'button',
        label: words.say('match'),
        run,
        place: 'chips',
        lesser: !comparesTwins(scene),
        keys: [{ keys: 'M', help: 'match', run }],
      };
    },
  },
};
