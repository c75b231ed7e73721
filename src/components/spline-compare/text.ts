import { MAX_POLYNOMIAL_POINTS } from '../../core/spline/polynomial.js';
import type { StringKey } from '../../strings/table.js';
import type { Words } from '../../strings/words.js';
import type { KindName } from './kinds/table.js';
import { raisedOrder } from './layers.js';
import { changedSpans, continuitiesOf, spansOf } from './measure.js';
import { CROWD, pointName, shownKinds, type SplineScene } from './scene.js';

/** How many points and joins are read out one by one. */
const MOST_LISTED = 12;

const ALPHAS: Record<number, StringKey | undefined> = {
  0: 'uniform',
  0.5: 'centripetal',
  1: 'chordal',
};

function summary(scene: SplineScene, name: KindName, words: Words, withJoins: boolean): string[] {
  const { say } = words;
  const spans = spansOf(scene, name);
  if (name === 'polynomial' && scene.points.length > MAX_POLYNOMIAL_POINTS)
    return [say('tooMany', MAX_POLYNOMIAL_POINTS)];
  const degrees = [...new Set(spans.map(({ curve }) => curve.length - 1))].sort((a, b) => a - b);
  // An exercise turns the layer off, and the text must not give the answer away.
  const orders =
    withJoins && scene.show.includes('continuity')
      ? continuitiesOf(scene, name).map((order) => (order === 'none' ? say('gap') : order))
      : [];
  const distinct = [...new Set(orders)];
  const listed =
    distinct[1] && orders.length <= MOST_LISTED
      ? orders
      : distinct.map((order) =>
          distinct[1] ? `${orders.filter((other) => other === order).length} × ${order}` : order,
        );
  return [
    name === 'catmull-rom' && ALPHAS[scene.alpha] && say(ALPHAS[scene.alpha]!),
    spans[0] && say('degreeIs', degrees.join(', ')),
    name !== 'polynomial' && say('pieces', spans.length),
    listed[0] && say('joinsAre', listed.join(', ')),
  ].filter((part) => typeof part === 'string');
}

export function readout(scene: SplineScene, words: Words): string[] {
  const kinds = shownKinds(scene);
  const count = scene.points.length;
  const points = words.say('points', count);
  if (kinds.length === 1)
    return [
      words.name(kinds[0]),
      ...summary(scene, kinds[0], words, count <= CROWD).map(raisedOrder),
      points,
    ];
  const notes =
    kinds.includes('polynomial') && count > MAX_POLYNOMIAL_POINTS
      ? summary(scene, 'polynomial', words, false)
      : [];
  return [words.say('name'), ...notes, points];
}

/** How many pieces of each kind differ from those of `other`. */
export const reach = (scene: SplineScene, other: SplineScene, words: Words): string[] =>
  shownKinds(scene).map((name) =>
    words.say(
      'reach',
      words.name(name),
      changedSpans(scene, other, name).length,
      spansOf(scene, name).length,
    ),
  );

export function describe(scene: SplineScene, words: Words): string {
  const { points, closed } = scene;
  const listed = points
    .slice(0, MOST_LISTED)
    .map((point, i) => `${pointName(i)} ${words.point(point)}`);
  return (
    [
      [words.say('points', points.length), ...listed, ...(points[MOST_LISTED] ? ['…'] : [])].join(
        ', ',
      ),
      ...(closed ? [words.say('closed')] : []),
      ...shownKinds(scene).map(
        (name) => `${words.name(name)}: ${summary(scene, name, words, true).join('; ')}`,
      ),
    ].join('. ') + '.'
  );
}
