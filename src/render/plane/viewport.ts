import type { Box } from '../../core/box.js';
import type { Point } from '../../core/types.js';

/** Takes scene coordinates to CSS pixels of the stage, which have y down. */
export interface Projection {
  /** The pixels that it draws in. */
  rect: Box;
  toPixel(point: Point): Point;
}

export interface Viewport extends Projection {
  /** The part of the scene that shows. */
  box: Box;
  /** The width of one pixel in scene units. */
  pixel: number;
  /** Its width and its height, which differ where the view is stretched. */
  pixelSize: Point;
  fromPixel(pixel: Point): Point;
}

/** Pixels left free at the left, top, right and bottom. */
export type Margin = [number, number, number, number];

/** Shows all of `box` in `rect`: centred at one scale, or else stretched to fill it. */
export function fitViewport(box: Box, rect: Box, margin: Margin, stretch = false): Viewport {
  const [[xMin, yMin], [xMax, yMax]] = box;
  const [[left, top], [right, bottom]] = rect;
  const width = Math.max(1, right - left - margin[0] - margin[2]);
  const height = Math.max(1, bottom - top - margin[1] - margin[3]);
  let xPixel = (xMax - xMin) / width;
  let yPixel = (yMax - yMin) / height;
  // A single point has no size to fit, so it gets a view some units wide.
  const larger = Math.max(xPixel, yPixel) || 0.01;
  if (!stretch || !xPixel) xPixel = larger;
  if (!stretch || !yPixel) yPixel = larger;
  const [x0, y0] = [(xMin + xMax) / 2, (yMin + yMax) / 2];
  const [column, row] = [left + margin[0] + width / 2, top + margin[1] + height / 2];
  const fromPixel = ([x, y]: Point): Point => [x0 + (x - column) * xPixel, y0 - (y - row) * yPixel];
  return {
    rect,
    box: [fromPixel([left, bottom]), fromPixel([right, top])],
    pixel: xPixel,
    pixelSize: [xPixel, yPixel],
    toPixel: (point) => [column + (point[0] - x0) / xPixel, row - (point[1] - y0) / yPixel],
    fromPixel,
  };
}

/** For marks that are given in pixels. */
export const inPixels = (rect: Box): Projection => ({ rect, toPixel: (point) => point });

export const contains = ([low, high]: Box, [x, y]: Point, inset = 0): boolean =>
  x >= low[0] + inset && x <= high[0] - inset && y >= low[1] + inset && y <= high[1] - inset;

/** The smallest 1, 2 or 5 times a power of ten that is at least `size`. */
export function roundStep(size: number): number {
  const power = 10 ** Math.floor(Math.log10(size));
  return power * ([1, 2, 5].find((factor) => factor * power >= size) ?? 10);
}

/** The nearest multiple of `step`, free of binary noise such as 0.30000000000000004. */
export const roundTo = (value: number, step: number): number =>
  +(Math.round(value / step) * step).toPrecision(14);
