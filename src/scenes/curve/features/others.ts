// More curves in the same figure, each with a colour and a letter of its own.
import { boxOf } from '../../../core/box.js';
import type { Curve } from '../../../core/types.js';
import { add, lerp } from '../../../core/vector.js';
import { label, line, subscripted } from '../../../render/plane/marks.js';
import type { Handle } from '../../handles.js';
import { countIsFree } from '../../model.js';
import { pointUnder } from '../../moves.js';
import { hasOthers, MAX_OTHERS, readOthers } from '../further-fields.js';
import { stroke } from '../geometry.js';
import type { CurveFeature, CurveFigure, CurveScene } from '../scene.js';

export const OTHER_COLORS = [1, 2, 3, 7, 6, 4];
const LETTERS = 'QRSUVW';
const MOST_NAMED = 8;

const idOf = (curve: number, point: number): string => LETTERS[curve] + point;

function handlesOf({ others, viewport }: CurveFigure, k: number): Handle<CurveScene>[] {
  const points = others![k];
  // A curve that is down to one point goes altogether.
  const becomes = (next: Curve): Partial<CurveScene> => ({
    others: next[1] ? others!.with(k, next) : others!.toSpliced(k, 1),
  });
  return points.map((at, i) => ({
    id: idOf(k, i),
    at,
    color: OTHER_COLORS[k],
    hollow: i % (points.length - 1) > 0,
    radius: 7,
    name: () => subscripted(LETTERS[k], i),
    move: (to) => becomes(points.with(i, to)),
    remove: () => becomes(points.toSpliced(i, 1)),
    add() {
      const next = points[i + 1] ? lerp(at, points[i + 1], 0.5) : add(at, [40 * viewport.pixel, 0]);
      return {
        changes: { others: readOthers(others!.with(k, points.toSpliced(i + 1, 0, next))) },
        select: { id: idOf(k, i + 1) },
      };
    },
  }));
}

export const others: CurveFeature = {
  applies: hasOthers,
  content: ({ others }) => others!.flat(),
  marks: ({ others, show, viewport }) =>
    others!.flatMap((points, k) => {
      const color = OTHER_COLORS[k];
      const awayFrom = lerp(...boxOf(points), 0.5);
      const named = show.includes('labels') && points.length <= MOST_NAMED ? points : [];
      return [
        show.includes('polygon') &&
          line(points, { color, width: 1, dash: [6, 6], opacity: 0.7, solid: true }),
        stroke({ points, weights: null }, viewport, { color }),
        ...named.map((at, i) => label(at, subscripted(LETTERS[k], i), { math: true, awayFrom })),
      ];
    }),
  handles: (figure) => figure.others!.flatMap((_, k) => handlesOf(figure, k)),
  description: ({ others, words: { say, point } }) =>
    others!.map((points) => say('description', point(points[0]), point(points.at(-1)!))),
  tools: {
    'add-curve'({ scene, others, viewport, words }, act) {
      const count = others?.length ?? 0;
      // A segment across the view, at a height of its own, to be bent by adding points.
      const [low, high] = viewport.rect;
      const y = low[1] + ((count + 2) * (high[1] - low[1])) / (MAX_OTHERS + 3);
      const added = [0.2, 0.8].map((share) =>
        pointUnder(viewport, [share * high[0], y], scene.snap),
      );
      const run = (): void =>
        act.edit(() => ({ others: [...(others ?? []), added] }), {
          select: { id: idOf(count, 0) },
        });
      return (
        hasOthers(scene) &&
        countIsFree(scene) && {
          kind: 'button',
          label: words.say('addCurve'),
          run: count < MAX_OTHERS && run,
          place: 'chips',
          lesser: true,
        }
      );
    },
  },
};
