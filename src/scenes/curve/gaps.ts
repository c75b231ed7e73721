// The largest distance between a curve and something that stands in for it.
import { lowest } from '../../core/curve/search.js';
import type { Point } from '../../core/types.js';
import { clamp, distance, dot as inner, lerp, subtract } from '../../core/vector.js';
import { dot, label, line, type Mark } from '../../render/plane/marks.js';
import type { CurveFigure } from './scene.js';

/** Its two ends. */
export type Gap = [Point, Point];

export const sizeOf = (gap: Gap): number => distance(...gap);

/** From a point to the nearest point of a segment. */
export function gapTo(from: Point, to: Point, point: Point): Gap {
  const along = subtract(to, from);
  const share = inner(subtract(point, from), along) / inner(along, along) || 0;
  return [point, lerp(from, to, clamp(share, 0, 1))];
}

/** The best reduction has several equal gaps; the middle one is the easiest to see. */
export const widest = (gapAt: (t: number) => Gap, detail: number): Gap =>
  gapAt(lowest((t) => -sizeOf(gapAt(t)) * (1e6 + t * (1 - t)), detail));

/** A gap too small to see is left to the readout. */
export const gapMarks = (gap: Gap, { words, viewport }: CurveFigure): Mark[] =>
  sizeOf(gap) < viewport.pixel / 2
    ? []
    : [
        line(gap, { color: 'warn', width: 2.5, solid: true }),
        ...gap.map((at) => dot(at, { color: 'warn', radius: 2.5 })),
        label(lerp(...gap, 0.5), words.number(sizeOf(gap)), {
          color: 'warn',
          size: 13,
          awayFrom: gap[1],
        }),
      ];
