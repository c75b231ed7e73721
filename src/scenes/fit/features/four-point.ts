// The cubic through four points of the stroke, which slide along it.
import { lengthShares, shareOfSegment } from '../../../core/fit/stroke.js';
import type { Point } from '../../../core/types.js';
import { clamp, distance, lerp } from '../../../core/vector.js';
import type { Handle } from '../../handles.js';
import { pointUnder } from '../../moves.js';
import type { Slider } from '../../tools.js';
import { editOf, metPoints } from '../result.js';
import { NEAR, type FitFeature, type FitFigure, type FitScene } from '../scene.js';
import { controlHandles, showsControls } from './controls.js';

export const MET_AT = ['0', '1/3', '2/3', '1'];

/** The handles of the four points. The outer ones are the cubic's ends too. */
const IDS = ['0.0', 'm1', 'm2', '0.3'];

/** Slides one of the four points along the stroke, as far as its neighbours. */
function slide({ shares }: FitScene, index: number, share: number): Partial<FitScene> {
  const held = clamp(+share.toFixed(4), shares[index - 1] ?? 0, shares[index + 1] ?? 1);
  return { shares: shares.with(index, held) };
}

/** The share of the stroke, between the neighbours of one of the four points, nearest to `to`. */
function shareNear({ points, shares }: FitScene, index: number, to: Point): number {
  const along = lengthShares(points);
  let [least, best] = [Infinity, shares[index]];
  for (let i = 1; i < points.length; i++) {
    if (along[i] < shares[index - 1] || along[i - 1] > shares[index + 1]) continue;
    const [from, next] = [points[i - 1], points[i]];
    const part = shareOfSegment(
      to[0] - from[0],
      to[1] - from[1],
      next[0] - from[0],
      next[1] - from[1],
    );
    const gap = distance(to, lerp(from, next, part));
    if (gap < least) [least, best] = [gap, along[i - 1] + part * (along[i] - along[i - 1])];
  }
  return best;
}

function handlesOf(figure: FitFigure): Handle<FitScene>[] {
  const { points, shares, words, viewport } = figure;
  const slid = (i: number, to: Point): Partial<FitScene> =>
    slide(figure, i, shareNear(figure, i, to));
  // A dragged end slides while it is near the stroke, and comes free when pulled away.
  const controls = controlHandles(figure).map((handle) => {
    const i = IDS.indexOf(handle.id);
    const drag = (pixel: Point): Partial<FitScene> => {
      const to = pointUnder(viewport, pixel, figure.snap);
      const next = slid(i, to);
      const gap = distance(metPoints(points, next.shares!)[i], to);
      return gap < NEAR * viewport.pixel ? next : handle.move!(to);
    };
    return i < 0 || editOf(figure) ? handle : { ...handle, drag };
  });
  const inner = [1, 2].map((i): Handle<FitScene> => ({
    id: IDS[i],
    at: metPoints(points, shares)[i],
    color: 'ink',
    shape: 'diamond',
    radius: 7,
    name: () => words.say('along', words.say('metAt', MET_AT[i]), Math.round(100 * shares[i])),
    move: (to) => slid(i, to),
    nudge: ([x, y]) => slide(figure, i, shares[i] + (x + y) / 100),
  }));
  return [...controls, ...inner];
}

const applies = ({ method }: FitScene): boolean => method === 'four-point';

export const fourPoint: FitFeature = {
  applies,
  handles: (figure) => (showsControls(figure) ? handlesOf(figure) : []),
  tools: {
    shares: (figure, act) =>
      applies(figure) &&
      [1, 2].map((i): Slider => ({
        kind: 'slider',
        name: figure.words.say('metAt', MET_AT[i]),
        label: `t = ${MET_AT[i]}`,
        text: `${Math.round(100 * figure.shares[i])}%`,
        value: figure.shares[i],
        min: 0,
        max: 1,
        step: 0.01,
        set: !figure.readonly && ((share, done) => act.change(slide(figure, i, share), done)),
      })),
  },
  keys({ selected, readonly, dragged }, act) {
    const i = IDS.indexOf(selected?.id ?? IDS[0]);
    return [
      {
        keys: ', .',
        help: 'slide',
        run({ key, stride, repeat }): void {
          if (i < 0 || readonly || dragged) return;
          const by = ((key === '.' ? 1 : -1) * stride) / 100;
          act.edit((scene) => slide(scene, i, scene.shares[i] + by), { merge: repeat });
        },
      },
    ];
  },
};
