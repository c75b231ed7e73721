// The stroke's own samples as handles, which is also how a keyboard draws.
import type { Point } from '../../../core/types.js';
import { add, lerp, subtract } from '../../../core/vector.js';
import { roundStep, roundTo } from '../../../render/plane/viewport.js';
import type { Addition, Handle, Picked } from '../../handles.js';
import { allows, countIsFree } from '../../model.js';
import { withStroke } from '../edits.js';
import { sizeOf } from '../result.js';
import type { FitFeature, FitFigure, FitScene } from '../scene.js';

/** More handles than these could not be told apart, and would slow every frame. */
const MOST_SAMPLES = 400;

const pickSample = (index: number): Picked => ({ id: `s${index}`, owner: index });

/** A stroke that is built point by point shows its samples. */
const built = ({ show }: FitScene, points: Point[], selected: number): Addition<FitScene> => ({
  changes: { ...withStroke(points), show: [...new Set([...show, 'samples'])] },
  select: pickSample(selected),
});

function handlesOf(figure: FitFigure): Handle<FitScene>[] {
  const { points, words, viewport, selected } = figure;
  const stride = Math.ceil(points.length / MOST_SAMPLES);
  const beside = (i: number): Point =>
    points[i + 1]
      ? lerp(points[i], points[i + 1], 0.5)
      : add(points[i], i ? subtract(points[i], points[i - 1]) : [50 * viewport.pixel, 0]);
  return [...points.keys()]
    .filter((i) => i % stride === 0 || !points[i + 1] || i === selected?.owner)
    .map((i) => ({
      ...pickSample(i),
      at: points[i],
      color: 'ink',
      radius: points.length > 24 ? 3 : 5,
      name: () => words.say('sample', i + 1),
      move: (to) => withStroke(points.with(i, to)),
      remove: () => withStroke(points.toSpliced(i, 1)),
      add: () => built(figure, points.toSpliced(i + 1, 0, beside(i)), i + 1),
    }));
}

/** The layer itself draws nothing: it decides which points are the handles. */
export const samplesLayer: FitFeature = { name: 'samples' };

export const samples: FitFeature = {
  handles: (figure) =>
    !figure.isDrawing && (figure.show.includes('samples') || !sizeOf(figure))
      ? handlesOf(figure)
      : [],
  added: (figure, at) => built(figure, [...figure.points, at], figure.points.length),
  keys(figure, act) {
    const { show, viewport } = figure;
    const start = (): void => {
      const step = roundStep(viewport.pixel);
      const points = [0.3, 0.4].map((share) =>
        lerp(...viewport.box, share).map((value) => roundTo(value, step)),
      );
      const { changes, select } = built(figure, points, 1);
      act.edit(() => changes, { select });
    };
    const toggle = (): void => {
      const others = show.filter((name) => name !== 'samples');
      act.change({ show: others.length < show.length ? others : [...show, 'samples'] });
      act.say();
    };
    return [
      { keys: 'D', help: 'newStroke', run: countIsFree(figure) && start },
      // D shows the samples, so wherever it works there must be a way back.
      {
        keys: 'S',
        help: 'samples',
        run: (countIsFree(figure) || allows(figure, 'samples')) && toggle,
      },
    ];
  },
};
