import { checkLimit, MAX_STROKE_SAMPLES } from '../../limits.js';
import type { Curve, Point } from '../../types.js';

/** What a text says about a curve or a spline. */
export interface Figure {
  points: Point[];
  /** From SVG path data or TikZ. A path of several parts has gaps between its pieces. */
  pieces?: Curve[];
  /** Whether every part of the path ends where it began. */
  closed?: boolean;
  /** From a file of points then knots, with the degree that their counts imply. */
  knots?: number[];
  degree?: number;
  /** From a table's `w` or `weight` column. */
  weights?: number[];
}

/** Reads tidied text, or returns nothing when the text is in another notation. */
export type Notation = (text: string) => Figure | undefined;

/** The highest limit of any element; each has its own as well. */
export const checkPointCount = (count: number): void =>
  checkLimit(count, MAX_STROKE_SAMPLES, 'points');
