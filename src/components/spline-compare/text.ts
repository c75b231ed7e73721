import { length, lerp } from '../../core/vector.js';
import type { Words } from '../../strings/words.js';
import { KINDS, type KindName } from './kinds/table.js';
import { changedSpans, continuitiesOf, spansOf, travel } from './measure.js';
import { CROWD, pointName, showsT, shownKinds, type SplineScene } from './scene.js';

/** How many points and joins are read out one by one. */
const MOST_LISTED = 12;

/** C2 as it is set: C². */
export const raisedOrder = (order: string): string =>
  order.replace(/([CG])(\d)/g, (_, letter: string, digit: string) => letter + '⁰¹²'[+digit]);

function summary(scene: SplineScene, name: KindName, words: Words, withJoins: boolean): string[] {
  const { say } = words;
  const { notes, unbroken } = KINDS[name];
  const spans = spansOf(scene, name);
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
    ...(notes?.(scene, words) ?? []),
    spans[0] && say('degreeIs', degrees.join(', ')),
    !unbroken && say('pieces', spans.length),
    listed[0] && say('joinsAre', listed.join(', ')),
  ].filter((part) => typeof part === 'string');
}

/** The travelling point's speed, or else its place, named by the spline's own parameter. */
function atT(scene: SplineScene, name: KindName, words: Words): string[] {
  const spans = spansOf(scene, name);
  if (!spans[0] || !showsT(scene)) return [];
  const [point, velocity] = travel(spans, scene.t);
  const [parameter] = lerp([spans[0].from], [spans.at(-1)!.to], scene.t);
  return [
    scene.show.includes('velocity')
      ? words.say('speedIs', words.number(length(velocity)))
      : `S(u = ${words.number(parameter)}) = ${words.point(point)}`,
  ];
}

export function readout(scene: SplineScene, words: Words): string[] {
  const kinds = shownKinds(scene);
  const [name] = kinds;
  const count = scene.points.length;
  const points = words.say('points', count);
  if (kinds.length === 1) {
    const details = summary(scene, name, words, count <= CROWD).map(raisedOrder);
    return [words.name(name), ...atT(scene, name, words), ...details, points];
  }
  // A kind that draws nothing says why.
  const excuses = kinds.flatMap((kind) =>
    count > 1 && !spansOf(scene, kind)[0] ? summary(scene, kind, words, false) : [],
  );
  return [words.say('name'), ...excuses, points];
}

/** How many pieces of each kind differ from those of `other`. */
export const reach = (scene: SplineScene, other: SplineScene, words: Words): string[] => [
  words.say('affected'),
  ...shownKinds(scene).map((name) =>
    words.say(
      'reach',
      words.name(name),
      changedSpans(scene, other, name).length,
      spansOf(scene, name).length,
    ),
  ),
];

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
