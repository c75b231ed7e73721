// The knob that sets a weight. It slides on a spoke from the midpoint of a control point's
// neighbours to the point, w / (1 + w) of the way along. On a conic that is the curve's own middle.
import type { Point } from '../../../core/types.js';
import { clamp, distance, dot, lerp, subtract } from '../../../core/vector.js';
import { label, line, subscripted } from '../../../render/plane/marks.js';
import type { Words } from '../../../strings/words.js';
import type { Actions } from '../../feature.js';
import type { NumberField } from '../../tools.js';
import {
  readWeights,
  type CurveFeature,
  type CurveFigure,
  type CurveScene,
  type Geometry,
} from '../scene.js';

/** On a shorter spoke, in pixels, a knob would hide under its point. The weight can be typed. */
const SHORTEST_SPOKE = 36;

const spokeOf = ({ points }: Geometry, i: number): [Point, Point] => [
  lerp(points[i - 1], points[i + 1], 0.5),
  points[i],
];

const knobAt = (curve: Geometry, i: number, weight = curve.weights![i]): Point =>
  lerp(...spokeOf(curve, i), weight / (1 + weight));

/** The indices of the points that have a knob. */
const knobsOf = ({ scene, points, viewport }: CurveFigure): number[] =>
  [...points.keys()]
    .slice(1, points.length < 22 ? -1 : 0)
    .filter((i) => distance(...spokeOf(scene, i)) > SHORTEST_SPOKE * viewport.pixel);

const weighted = ({ weights }: Geometry, i: number, weight: number): Partial<Geometry> => ({
  weights: readWeights(weights!.with(i, weight)),
});

function withKnobAt(curve: Geometry, i: number, to: Point): Partial<Geometry> {
  const [from, point] = spokeOf(curve, i);
  const spoke = subtract(point, from);
  const share = clamp(dot(subtract(to, from), spoke) / dot(spoke, spoke), 1 / 21, 20 / 21);
  return weighted(curve, i, +(share / (1 - share)).toPrecision(3));
}

const written = (weight: number, words: Words): string =>
  words.number(weight, weight % 1 ? undefined : 0);

export const weightField = (
  { weights, readonly }: CurveScene,
  act: Actions<CurveScene>,
  i: number,
): NumberField | false =>
  !!weights && {
    kind: 'number',
    label: 'w',
    value: weights[i],
    set: !readonly && ((weight) => act.edit((now) => weighted(now, i, weight))),
  };

const knobs: CurveFeature = {
  name: 'weights',
  applies: ({ weights }) => !!weights,
  marks: (figure) =>
    knobsOf(figure).flatMap((i) => [
      line(spokeOf(figure, i), { color: i, opacity: 0.6, solid: true }),
      label(knobAt(figure, i), written(figure.weights![i], figure.words), { size: 13 }),
    ]),
  handles(figure, act) {
    const { weights, viewport, words } = figure;
    return knobsOf(figure).map((i) => ({
      id: `w${i}`,
      at: knobAt(figure, i),
      color: i,
      shape: 'diamond',
      radius: 6,
      name: () => words.say('weightIs', `${subscripted('w', i)} = ${words.number(weights![i])}`),
      tools: () => [weightField(figure, act, i)],
      drag: (pixel) => withKnobAt(figure, i, viewport.fromPixel(pixel)),
      nudge: ([right, up]) =>
        withKnobAt(figure, i, knobAt(figure, i, Math.max(0, weights![i] + (right + up) / 10))),
    }));
  },
  reading: ({ weights, words }) => [
    weights!.length < 5 && `w = ${weights!.map((weight) => written(weight, words)).join(' : ')}`,
  ],
};

const rational: CurveFeature = {
  tools: {
    rational: ({ points, weights, readonly, words }, act) => ({
      kind: 'switch',
      label: words.say('rational'),
      on: !!weights,
      run: !readonly && (() => act.change({ weights: weights ? null : points.map(() => 1) })),
      place: 'chips',
      lesser: true,
    }),
  },
};

export const weights = [knobs, rational];
