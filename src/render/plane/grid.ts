import type { Point } from '../../core/types.js';
import { label, lines, type Mark } from './marks.js';
import { roundStep, roundTo, type Viewport } from './viewport.js';

/** The least room for each line and for each number, in pixels. */
const LINE_ROOM = 32;
const NUMBER_ROOM = 40;
/** Numbers stay this far from the corners, where they would meet or be cut. */
const CORNER = [24, 22];

/** Round coordinates, or multiples of `snap` where those can be told apart. */
const stepOf = ({ pixelSize }: Viewport, axis: number, snap: number): number =>
  snap > 10 * pixelSize[axis] ? snap : roundStep(LINE_ROOM * pixelSize[axis]);

function multiples(step: number, from: number, to: number): number[] {
  const first = Math.ceil(from / step);
  const length = Math.floor(to / step) - first + 1;
  return Array.from({ length }, (_, i) => roundTo((first + i) * step, step));
}

const across = ({ box }: Viewport, axis: number, value: number): Point[] =>
  box.map((corner) => corner.with(axis, value));

export const axesMark = (view: Viewport): Mark =>
  lines([across(view, 0, 0), across(view, 1, 0)], { color: 'muted', width: 1, opacity: 0.22 });

export function gridMarks(view: Viewport, snap: number): Mark[] {
  const [low, high] = view.box;
  const runs = [0, 1].flatMap((axis) =>
    multiples(stepOf(view, axis, snap), low[axis], high[axis]).map((at) => across(view, axis, at)),
  );
  return [lines(runs, { color: 'grid', width: 1 }), axesMark(view)];
}

/** The fewest decimals that write every multiple of `step`. */
const decimalsOf = (step: number): number =>
  [...Array(16).keys()].find((count) => +step.toFixed(count) === +step.toPrecision(12)) ?? 2;

/** The lines' values, along the bottom and the left edge, where the figure itself seldom is. */
export function gridNumbers(
  view: Viewport,
  snap: number,
  write: (value: number, decimals: number) => string,
): Mark[] {
  const { box, pixelSize } = view;
  const [low, high] = box;
  return [0, 1].flatMap((axis) => {
    const pixel = pixelSize[axis];
    const line = stepOf(view, axis, snap);
    const longest = Math.max(...box.map((at) => write(at[axis], decimalsOf(line)).length));
    const room = Math.max(NUMBER_ROOM, axis ? 0 : 7 * longest + 14);
    const step = line * Math.max(1, roundStep((room * pixel) / line));
    const values = multiples(
      step,
      low[axis] + CORNER[axis] * pixel,
      high[axis] - (room / 3) * pixel,
    );
    return values.map((value) =>
      label(low.with(axis, value), write(value, decimalsOf(step)), {
        color: 'muted',
        size: 10.5,
        opacity: 0.85,
        solid: true,
        align: axis ? 'start' : 'middle',
        offset: axis ? [5, 0] : [0, -9],
      }),
    );
  });
}
