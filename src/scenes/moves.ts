// Where a drag or a key takes a point.
import type { Point } from '../core/types.js';
import { clamp } from '../core/vector.js';
import { roundStep, roundTo, type Projection, type Viewport } from '../render/plane/viewport.js';
import { DIRECTIONS } from './tools.js';

/** A handle that is dragged to the edge stops this many pixels short, and so shows whole. */
const EDGE = 11;

export const keptInside = ({ rect: [low, high] }: Projection, pixel: Point): Point =>
  pixel.map((value, axis) => clamp(value, low[axis] + EDGE, high[axis] - EDGE));

/** Rounds to the `snap` step, or else to the digits that a pixel of this size can tell apart. */
export const tidied = (value: number, pixel: number, snap = 0): number =>
  roundTo(value, snap || 10 ** Math.floor(Math.log10(pixel / 2)));

export const pointUnder = (view: Viewport, pixel: Point, snap = 0): Point =>
  view
    .fromPixel(keptInside(view, pixel))
    .map((value, axis) => tidied(value, view.pixelSize[axis], snap));

/** `steps` presses of a key on from `value`. One is worth `snap`, or `step`, or a few pixels. */
export function stepFrom(
  value: number,
  steps: number,
  pixel: number,
  snap = 0,
  step?: number,
): number {
  if (snap) return roundTo(value + snap * Math.sign(steps) * Math.ceil(Math.abs(steps)), snap);
  return steps ? +(value + steps * (step ?? roundStep(4 * pixel))).toPrecision(14) : value;
}

export const pointAfterKey = (
  view: Viewport,
  { at, step }: { at: Point; step?: number },
  key: string,
  stride: number,
  snap = 0,
): Point =>
  at.map((value, axis) =>
    stepFrom(value, DIRECTIONS[key][axis] * stride, view.pixelSize[axis], snap, step),
  );
