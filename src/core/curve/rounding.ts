import type { Point } from '../types.js';

/** A length that rounding in these coordinates could account for: anything shorter counts as 0. */
export const roundingOf = (points: Point[]): number =>
  4e-15 * Math.max(...points.flat().map(Math.abs));
