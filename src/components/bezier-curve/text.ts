import { boxOf } from '../../core/box.js';
import { extremes } from '../../core/curve/bounds.js';
import { tangent } from '../../core/curve/derivative.js';
import { distance, subtract } from '../../core/vector.js';
import type { Words } from '../../strings/words.js';
import { derived } from './derived.js';
import { bending, followsT, pointOf } from './figure.js';
import { degreeChangeOf, sampled } from './gaps.js';
import { featuresOf } from './layers/differential.js';
import type { CurveScene } from './model.js';
import { writtenWeight } from './weights.js';

const KINDS = ['point', 'line', 'quadratic', 'cubic', 'quartic', 'quintic'] as const;

/** The most that a description lists; every point can still be visited. */
const MOST_LISTED = 10;

/** t with two decimals, or four when it is at rest on a value that needs them, such as 1/3. */
export const writtenT = (t: number, words: Words, moving?: boolean): string =>
  words.number(t, moving || +t.toFixed(2) === t ? 2 : 4);

/** What each layer measures. */
const readings: Record<string, (scene: CurveScene, words: Words) => string> = {
  samples: (scene, { say }) =>
    `${say('stepsAre', scene.samples)}, ${say('errorIs', distance(...derived(scene, sampled, scene.samples)[1]))}`,
  curvature(scene, { say, number }) {
    const bend = derived(scene, bending)(scene.t)[2];
    return bend === undefined ? say('undefinedHere') : `κ = ${number(bend)}`;
  },
  tangent: ({ points, t, weights }, { point }) =>
    `T = ${point(tangent(points, t, weights ?? undefined))}`,
  hodograph: (scene, { point }) => `B′ = ${point(derived(scene, bending)(scene.t)[1])}`,
  weights: ({ weights }, words) =>
    weights && weights.length < 5
      ? `w = ${weights.map((weight) => writtenWeight(weight, words)).join(' : ')}`
      : '',
  bounds(scene, { number }) {
    const [low, high] = boxOf(derived(scene, extremes));
    return subtract(high, low)
      .map((side) => number(side))
      .join(' × ');
  },
};

export function readoutOf(scene: CurveScene, words: Words, moving?: boolean): string[] {
  const { say } = words;
  const degree = scene.points.length - 1;
  const parts = [say(KINDS[degree] ?? 'name')];
  if (degree < 1) return parts;
  const change = degreeChangeOf(scene);
  parts.push(say(scene.weights ? 'rationalDegree' : 'degreeIs', degree));
  if (change)
    parts.push(
      say(
        change.wasElevated ? 'polygonGap' : change.size ? 'errorIs' : 'reducedExactly',
        change.size,
      ),
    );
  for (const name in readings)
    if (scene.show.includes(name)) parts.push(readings[name](scene, words));
  if (followsT(scene))
    parts.push(`B(${writtenT(scene.t, words, moving)}) = ${words.point(pointOf(scene))}`);
  return parts.filter(Boolean);
}

export function descriptionOf(scene: CurveScene, words: Words): string {
  const { points, weights, show } = scene;
  const { say, point, number, name } = words;
  if (!points.length) return say('hint');
  const listed = <T>(items: T[], write: (item: T) => string): string =>
    items
      .slice(0, MOST_LISTED)
      .map((item) => write(item))
      .join('; ') + (items.length > MOST_LISTED ? '; …' : '');
  const inner = points.slice(1, -1);
  const features =
    inner.length <= MOST_LISTED || show.includes('curvature') ? derived(scene, featuresOf) : [];
  return [
    say('description', point(points[0]), point(points.at(-1)!)),
    `${readoutOf(scene, words).join(', ')}.`,
    inner.length && say('innerPoints', inner.length, listed(inner, point)),
    weights && say('weightsAre', listed(weights, number)),
    ...features.slice(0, MOST_LISTED).map(([kind, t]) => say('featureAt', say(kind), number(t))),
    show.length &&
      say(
        'showing',
        show
          .filter((layer) => weights || layer !== 'weights')
          .map(name)
          .join(', '),
      ),
  ]
    .filter(Boolean)
    .join(' ');
}
