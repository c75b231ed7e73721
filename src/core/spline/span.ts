import type { Curve, Point } from '../types.js';
import { scale } from '../vector.js';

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

/** Homogeneous coordinates, in which a rational curve is a polynomial one. */
export const lift = (point: Point, weight: number): Point => [...scale(point, weight), weight];

export const weightOf = (lifted: Point): number => lifted[lifted.length - 1];

export const project = (lifted: Point): Point =>
  lifted.slice(0, -1).map((value) => value / weightOf(lifted));
