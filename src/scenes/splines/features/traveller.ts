// The parameter, and the point that it picks.
import { boxOf } from '../../../core/box.js';
import { nearestPoint } from '../../../core/curve/nearest.js';
import type { Point } from '../../../core/types.js';
import { clamp, lerp } from '../../../core/vector.js';
import { label } from '../../../render/plane/marks.js';
import { contains, roundTo } from '../../../render/plane/viewport.js';
import { parameter, parameterSlider, type Range } from '../../features/parameter.js';
import { hasCurve, leadPlace, leadSpans, rangeOf, shareOf, travel } from '../measure.js';
import { shows, type SplineFeature, type SplineFigure, type SplineScene } from '../scene.js';
import { isUnfinished } from './construction.js';

/** A spline's parameter is u, and t is left to a single piece that runs from 0 to 1. */
export const usesU = (scene: SplineScene): boolean =>
  shows(scene, 'b-spline') || !!scene.times || rangeOf(leadSpans(scene)).max !== 1;

function rangeFor(scene: SplineScene): Range<SplineScene> & { min: number; max: number } {
  if (!usesU(scene) || !hasCurve(scene))
    return { name: 't', value: scene.t, min: 0, max: 1, fieldsAt: (t) => ({ t }) };
  const spans = leadSpans(scene);
  // Rounded, so that 2.4 of 3 is saved as 0.8.
  const fieldsAt = (u: number): Partial<SplineScene> => ({
    t: clamp(+shareOf(spans, u).toPrecision(15), 0, 1),
  });
  return { name: 'u', value: leadPlace(scene).u, ...rangeOf(spans), fieldsAt };
}

/** The fields for a share of the way, at a value that can be checked by hand. */
function roundedAt(scene: SplineScene, t: number): Partial<SplineScene> {
  const { min, max, fieldsAt } = rangeFor(scene);
  const step = 10 ** Math.floor(Math.log10((max - min) / Math.max(100, scene.points.length)));
  return fieldsAt(clamp(roundTo(min + t * (max - min), step), min, max));
}

function shareNearest({ scene, viewport }: SplineFigure, pixel: Point): number {
  const spans = leadSpans(scene);
  let best = { u: 0, distance: Infinity };
  for (const { curve, weights, from, to } of spans) {
    const drawn = curve.map((point) => viewport.toPixel(point));
    if (!contains(boxOf(drawn), pixel, -best.distance)) continue;
    const { t, distance } = nearestPoint(drawn, pixel, weights);
    if (distance < best.distance) best = { u: from + t * (to - from), distance };
  }
  return shareOf(spans, best.u);
}

export const secondsOf = ({ points }: SplineScene): number => clamp(1.5 * points.length, 4, 60);

const playback = parameter(secondsOf, 'velocity');

export const playing: SplineFeature = {
  ...playback,
  tools: {
    ...playback.tools,
    t: (figure, act) => parameterSlider(figure, act, rangeFor(figure.scene)),
  },
  onPause: ({ scene }) => roundedAt(scene, scene.t),
};

const pointAtT = (scene: SplineScene): Point => travel(leadSpans(scene), scene.t).at;

const nameOf = (scene: SplineScene): string => `S(${rangeFor(scene).name})`;

/** A slider that the author asks for has a point to move, whatever the layers. */
export const askedSlider: SplineFeature = {
  applies: ({ controls }) => !!controls?.includes('t'),
  usesT: true,
};

export const traveller: SplineFeature = {
  applies: (scene) => hasCurve(scene) && !isUnfinished(scene),

  marks({ scene, usesT }) {
    if (!usesT) return [];
    const { curve } = leadPlace(scene).span;
    return [
      label(pointAtT(scene), nameOf(scene), {
        math: true,
        awayFrom: lerp(curve[1], curve.at(-2)!, 0.5),
      }),
    ];
  },

  handles(figure, act) {
    const { scene, t } = figure;
    if (!figure.usesT) return [];
    const go = (share: number): Partial<SplineScene> => {
      act.pause();
      return roundedAt(scene, share);
    };
    return [
      {
        id: 't',
        at: pointAtT(scene),
        color: 'ink',
        radius: 5,
        solid: false,
        setting: true,
        lesser: true,
        name: () => nameOf(scene),
        drag: (pixel) => go(shareNearest(figure, pixel)),
        nudge: ([x, y]) => go(t + (x + y) / 100),
      },
    ];
  },

  reading: ({ scene, usesT, playing, words }) => [
    usesT &&
      `S(${words.parameter(rangeFor(scene).value, playing)}) = ${words.point(pointAtT(scene))}`,
  ],
};
