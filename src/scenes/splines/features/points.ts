// The points that every kind shares.
import { pointAt } from '../../../core/curve/bernstein.js';
import type { Point } from '../../../core/types.js';
import { add, lerp } from '../../../core/vector.js';
import { label } from '../../../render/plane/marks.js';
import type { Actions } from '../../feature.js';
import { pointName } from '../../features/names.js';
import { pickPoint, type Handle } from '../../handles.js';
import { countIsFree } from '../../model.js';
import { addPoint, movePoint, placePoint, removePoint } from '../edits.js';
import { KINDS } from '../kinds/table.js';
import { polygonsOf } from '../measure.js';
import {
  fineness,
  nearIndices,
  shownKinds,
  shows,
  type SplineFeature,
  type SplineFigure,
  type SplineScene,
} from '../scene.js';
import { comparesTwins, joinChoiceAt } from './joins.js';

/** Where the keyboard adds a point: halfway along the next piece, or on from the end. */
function beside(scene: SplineScene, index: number): Point {
  const { points, times } = scene;
  const at = points[index];
  const kind = times === 'x' ? 'linear' : (shownKinds(scene).at(-1) ?? 'linear');
  const piece = polygonsOf(scene, kind)[index];
  if (piece) return pointAt(piece, 0.5);
  return index ? lerp(points[index - 1], at, 1.5) : add(at, [1, 1]);
}

function pointHandles(figure: SplineFigure, act: Actions<SplineScene>): Handle<SplineScene>[] {
  const { scene, points, weights, joins, show, readonly, words } = figure;
  const hasWeights = shows(scene, 'b-spline');
  const hasCorners = shows(scene, 'bezier');
  const isColored = show.includes('basis');
  const radius = fineness(scene) < 0.5 ? 2.5 : 7;
  const hollow = hasWeights && !shownKinds(scene)[1];
  return points.map((at, i) => {
    const isCorner = hasCorners && joins?.[i] === 'free';
    const setWeight = (weight: number): void =>
      act.change({ weights: (weights ?? points.map(() => 1)).with(i, weight) });
    return {
      ...pickPoint(i),
      at,
      color: isColored ? i : 'ink',
      radius,
      hollow,
      shape: isCorner ? 'square' : undefined,
      name: () => (isCorner ? words.say('cornerAt', pointName(scene, i)) : pointName(scene, i)),
      move: (to) => movePoint(scene, i, to),
      remove: () => removePoint(scene, i),
      add: () => addPoint(scene, i, beside(scene, i)),
      tools: () => [
        joinChoiceAt(figure, act, i),
        hasWeights && {
          kind: 'number',
          label: words.say('weight'),
          value: weights?.[i] ?? 1,
          set: !readonly && setWeight,
        },
      ],
    };
  });
}

export const points: SplineFeature = {
  content: ({ points }) => points,
  handles: pointHandles,
  added: ({ scene, viewport }, at) => placePoint(scene, at, 8 * viewport.pixel),
  hint: ({ scene, words }) => !scene.points.length && countIsFree(scene) && words.say('hint'),
  tools: {
    closed({ scene, closed, kinds, readonly, times, usesT, words }, act) {
      const run = !readonly && times !== 'x' && (() => act.change({ closed: !closed }));
      const isBusy =
        usesT || !!kinds[2] || comparesTwins(scene) || kinds.some((name) => KINDS[name].unbroken);
      return {
        kind: 'switch',
        label: words.say('closed'),
        on: closed,
        run,
        place: 'chips',
        lesser: readonly || isBusy || !!times || scene.show.includes('system'),
        keys: [{ keys: 'O', help: 'closed', run }],
      };
    },
    clear: ({ scene, words }, act) => ({
      kind: 'button',
      label: words.say('clear'),
      run: countIsFree(scene) && !!scene.points[0] && (() => act.change({ points: [] })),
      place: 'chips',
      lesser: !comparesTwins(scene),
    }),
  },
};

export const labels: SplineFeature = {
  name: 'labels',
  marks(figure) {
    const { points, weights, words } = figure;
    return nearIndices(figure).map((i) => {
      const weight = weights && weights[i] !== 1 ? ` ×${words.number(weights[i])}` : '';
      const awayFrom = lerp(points.at(i - 1)!, points[(i + 1) % points.length], 0.5);
      return label(points[i], pointName(figure, i) + weight, { math: true, awayFrom });
    });
  },
};
