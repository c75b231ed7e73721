// More curves in the same figure, each with a colour and a letter of its own.
import { boxOf } from '../../../core/box.js';
import { fail } from '../../../core/error.js';
import { readPlane } from '../../../core/formats/points.js';
import { checkLimit } from '../../../core/limits.js';
import type { Curve } from '../../../core/types.js';
import { add, lerp } from '../../../core/vector.js';
import { label, line, subscripted } from '../../../render/plane/marks.js';
import { listOf, parseJSON, planePoints } from '../../fields.js';
import type { Handle } from '../../handles.js';
import { hasOthers, MAX_SEARCHED_POINTS } from '../further-fields.js';
import { stroke } from '../geometry.js';
import type { CurveFeature, CurveFigure, CurveScene } from '../scene.js';

export const OTHER_COLORS = [1, 2, 3, 7, 6, 4];
const LETTERS = 'QRSUVW';
const MOST_NAMED = 8;

const MAX_OTHERS = 6;

function readOther(value: unknown): Curve {
  const points = typeof value === 'string' ? readPlane(value).points : planePoints(value);
  checkLimit(points.length, MAX_SEARCHED_POINTS, 'points in one of the other curves');
  return points[1] ? points : fail('Each curve needs two points or more.');
}

const curvesIn = (text: string): unknown =>
  /^\s*\[\s*\[\s*\[/.test(text)
    ? parseJSON(text)
    : text.split(/[;|]/).filter((part) => part.trim());

export function readOthers(value: unknown): Curve[] {
  const curves = listOf(readOther, curvesIn)(value);
  checkLimit(curves.length, MAX_OTHERS, 'other curves');
  return curves;
}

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
};
