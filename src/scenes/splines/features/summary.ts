// What the readout and a screen reader say of the curves.
import type { Words } from '../../../strings/words.js';
import { present } from '../../feature.js';
import { pointName } from '../../features/names.js';
import { isRational } from '../kinds/b-spline.js';
import { KINDS } from '../kinds/table.js';
import { spansOf } from '../measure.js';
import {
  isCrowded,
  shownKinds,
  type SplineFeature,
  type SplineOutline,
  type SplineScene,
} from '../scene.js';
import { continuityAt, joinsOf } from './continuity.js';
import { comparedWith } from './influence.js';

/** How many points and joins are read out one by one. */
const MOST_LISTED = 12;

function joinsText(scene: SplineScene, name: string, words: Words): string {
  const orders = joinsOf(scene, name).map((joint) => continuityAt(joint, words));
  const distinct = [...new Set(orders)];
  const counted = (order: string): string =>
    `${orders.filter((other) => other === order).length} × ${order}`;
  const listed = !distinct[1] ? distinct : orders[MOST_LISTED] ? distinct.map(counted) : orders;
  return listed[0] && words.say('joinsAre', listed.join(', '));
}

function factsOf(scene: SplineScene, name: string, words: Words): string[] {
  const { notes, unbroken, scheme } = KINDS[name];
  const spans = spansOf(scene, name);
  const degrees = [...new Set(spans.map(({ curve }) => curve.length - 1))].sort((a, b) => a - b);
  return present([
    ...(notes?.(scene, words) ?? []),
    spans[0] && !scheme && words.say('degreeIs', degrees.join(', ')),
    !unbroken && words.say('pieces', spans.length),
    // An exercise turns the layer off, and the text must not give the answer away.
    scene.show.includes('continuity') && !isCrowded(scene) && joinsText(scene, name, words),
  ]);
}

function details({ scene, words }: SplineOutline): string[] {
  const kinds = shownKinds(scene);
  // Among several kinds, only one that draws nothing speaks, to say why.
  const speaking = kinds.filter(
    (name) => !kinds[1] || (scene.points[1] && !spansOf(scene, name)[0]),
  );
  return [
    ...speaking.flatMap((name) => factsOf(scene, name, words)),
    words.say('points', scene.points.length),
  ];
}

export const title: SplineFeature = {
  reading(figure) {
    const kinds = shownKinds(figure);
    const name = kinds.length === 1 ? kinds[0] : 'name';
    const isNurbs = name === 'b-spline' && isRational(figure);
    return [!comparedWith(figure) && (isNurbs ? 'NURBS' : figure.words.name(name))];
  },
};

/** It gives way to a point's reach, which does not say what changed, and so is then heard after it. */
export const summary: SplineFeature = {
  reading: (figure) => (comparedWith(figure) ? [] : details(figure)),
  remarks: (figure) => [comparedWith(figure) && details(figure).join(', ')],

  description({ scene, points, closed, words }) {
    const listed = points
      .slice(0, MOST_LISTED)
      .map((point, i) => `${pointName(scene, i)} ${words.point(point)}`);
    return present([
      present([words.say('points', points.length), ...listed, points[MOST_LISTED] && '…']).join(
        ', ',
      ),
      closed && words.say('closed'),
      ...shownKinds(scene).map(
        (name) => `${words.name(name)}: ${factsOf(scene, name, words).join('; ')}`,
      ),
    ]).map((sentence) => `${sentence}.`);
  },
};
