import { checkLimit, MAX_STROKE_SAMPLES } from '../../limits.js';
import type { Curve, Point } from '../../types.js';

/** What a text says about a curve or a spline. */
export interface Figure {
  points: Point[];
  /** From a path, or from lists of lists. A path of several parts has gaps between its pieces. */
  pieces?: Curve[];
  /** Whether every part of the path ends where it began. */
  closed?: boolean;
  knots?: number[];
  /** As the text states it, or as the count of its knots implies. */
  degree?: number;
  weights?: number[];
  /** What the text calls each point: `A`, `P_0`. */
  names?: string[];
  /** What was left out, or could be read another way. */
  notices?: string[];
}

/** Reads tidied text, or returns nothing when the text is in another notation. */
export type Notation = (text: string, isPlane?: boolean) => Figure | undefined;

/** The highest limit of any element; each has its own as well. */
export const checkPointCount = (count: number): void =>
  checkLimit(count, MAX_STROKE_SAMPLES, 'points');
