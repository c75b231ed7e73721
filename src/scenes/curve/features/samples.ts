// The polyline of equal steps of t, and where the curve is furthest from it.
import { pointAt } from '../../../core/curve/bernstein.js';
import type { Point } from '../../../core/types.js';
import { dot, line } from '../../../render/plane/marks.js';
import type { Actions } from '../../feature.js';
import { stepped } from '../../steps.js';
import type { Slider } from '../../tools.js';
import { gapMarks, gapTo, sizeOf, widest, type Gap } from '../gaps.js';
import { measured } from '../geometry.js';
import type { CurveFeature, CurveFigure, CurveScene } from '../scene.js';

const sampled = measured((points, weights, steps: number) => {
  const at = (t: number): Point => pointAt(points, t, weights);
  const polyline = stepped(steps, at);
  const gapAt = (t: number): Gap => {
    const step = Math.min(steps - 1, Math.floor(t * steps));
    return gapTo(polyline[step], polyline[step + 1], at(t));
  };
  return { polyline, gap: widest(gapAt, points.length + 3 * steps) };
});

function stepsSlider(
  { samples, controls, usesT, words: { say } }: CurveFigure,
  act: Actions<CurveScene>,
): Slider {
  // Two sliders do not fit in one row.
  const yields = controls?.includes('t') ?? usesT;
  return {
    kind: 'slider',
    name: say('steps'),
    text: say('stepsAre', samples),
    value: samples,
    min: 1,
    max: Math.max(64, samples),
    step: 1,
    set: (samples, done) => act.change({ samples }, done),
    ...(yields && { place: 'chips', lesser: true }),
  };
}

export const samples: CurveFeature = {
  name: 'samples',
  marks(figure) {
    const { polyline, gap } = sampled(figure, figure.samples);
    return [
      line(polyline, { width: 2, solid: true }),
      ...polyline.map((at) => dot(at, { radius: figure.samples > 40 ? 2 : 4 })),
      ...gapMarks(gap, figure),
    ];
  },
  reading: ({ scene, samples, words: { say } }) => [
    `${say('stepsAre', samples)}, ${say('errorIs', sizeOf(sampled(scene, samples).gap))}`,
  ],
};

export const steps: CurveFeature = {
  applies: ({ show }) => ['samples', 'string-art', 'spacing'].some((name) => show.includes(name)),
  tools: { steps: stepsSlider },
};
