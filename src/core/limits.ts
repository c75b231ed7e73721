import { fail } from './error.js';

export const MAX_CURVE_POINTS = 500;
export const MAX_SPLINE_POINTS = 5000;
export const MAX_STROKE_SAMPLES = 100_000;
export const MAX_PATCH_DEGREE = 20;
export const MAX_PATCHES = 2000;
export const MAX_FILE_BYTES = 10 * 1024 * 1024;
export const MAX_SVG_DEPTH = 200;
export const MAX_SVG_REUSES = 100_000;
export const MAX_TRIANGLES = 2_000_000;

/** Refuses `count` past `limit`. `what` completes the limit: "points in a curve". */
export function checkLimit(count: number, limit: number, what: string): void {
  const written = (value: number): string =>
    value < 1e15 ? value.toLocaleString('en') : `${value}`;
  if (count > limit) fail(`The limit is ${written(limit)} ${what}; this has ${written(count)}.`);
}
