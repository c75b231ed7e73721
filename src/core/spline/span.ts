import type { Curve, Point } from '../types.js';

/** A Bézier piece, rational if it has weights, and the stretch of the spline's parameter it takes. */
export interface Span {
  curve: Curve;
  weights?: number[];
  from: number;
  to: number;
}

/** Pieces that take one unit of the parameter each. */
export const unitSpans = (pieces: Curve[]): Span[] =>
  pieces.map((curve, i) => ({ curve, from: i, to: i + 1 }));

/** The weight of a point in homogeneous coordinates. */
export const weightOf = (lifted: Point): number => lifted[lifted.length - 1];
