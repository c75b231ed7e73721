// The knob that sets a weight. It slides on a spoke from the midpoint of a control point's
// neighbours to the point, w / (1 + w) of the way along. On a conic that is the curve's own middle.
import type { Point } from '../../core/types.js';
import { clamp, distance, dot, lerp, subtract } from '../../core/vector.js';
import { label, line } from '../../render/plane/marks.js';
import type { Words } from '../../strings/words.js';
import type { Figure, Layer } from './figure.js';
import { readWeights, type CurveScene } from './model.js';

/** On a shorter spoke, in pixels, a knob would hide under its point. The weight can be typed. */
const SHORTEST_SPOKE = 36;

const spokeOf = ({ points }: CurveScene, i: number): [Point, Point] => [
  lerp(points[i - 1], points[i + 1], 0.5),
  points[i],
];

export const knobAt = (scene: CurveScene, i: number, weight = scene.weights![i]): Point =>
  lerp(...spokeOf(scene, i), weight / (1 + weight));

/** The indices of the points that have a knob. */
export const knobsOf = (figure: Figure): number[] =>
  figure.weights && figure.show.includes('weights') && figure.points.length < 22
    ? [...figure.points.keys()]
        .slice(1, -1)
        .filter((i) => distance(...spokeOf(figure, i)) > SHORTEST_SPOKE * figure.viewport.pixel)
    : [];

export const weighted = (scene: CurveScene, i: number, weight: number): CurveScene => ({
  ...scene,
  weights: readWeights(scene.weights!.with(i, weight)),
});

export function withKnobAt(scene: CurveScene, i: number, to: Point): CurveScene {
  const [from, point] = spokeOf(scene, i);
  const spoke = subtract(point, from);
  const share = clamp(dot(subtract(to, from), spoke) / dot(spoke, spoke), 1 / 21, 20 / 21);
  return weighted(scene, i, +(share / (1 - share)).toPrecision(3));
}

export const writtenWeight = (weight: number, words: Words): string =>
  words.number(weight, weight % 1 ? undefined : 0);

export const weightMarks: Layer = (figure) =>
  knobsOf(figure).flatMap((i) => [
    line(spokeOf(figure, i), { color: i, opacity: 0.6, solid: true }),
    label(knobAt(figure, i), writtenWeight(figure.weights![i], figure.words), { size: 13 }),
  ]);
