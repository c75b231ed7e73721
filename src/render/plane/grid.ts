import type { Point } from '../../core/types.js';
import { lines, type Mark } from './marks.js';
import { roundStep, type Viewport } from './viewport.js';

/** Lines at round coordinates, or at multiples of `snap`, with the two axes a little stronger. */
export function gridMarks({ box: [low, high], pixel }: Viewport, snap: number): Mark[] {
  const step = snap > 10 * pixel ? snap : roundStep(32 * pixel);
  const across = (axis: number, value: number): Point[] =>
    [low, high].map((corner) => corner.with(axis, value));
  const runs = [0, 1].flatMap((axis) =>
    Array.from({ length: (high[axis] - low[axis]) / step + 1 }, (_, i) =>
      across(axis, (Math.ceil(low[axis] / step) + i) * step),
    ),
  );
  return [
    lines(runs, { color: 'grid', width: 1 }),
    lines([across(0, 0), across(1, 0)], { color: 'muted', width: 1, opacity: 0.22 }),
  ];
}
