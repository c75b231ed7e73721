import type { Curve, Point } from '../types.js';
import { distinctSamples, pointsAlong } from './stroke.js';

/** The shares of a stroke's length at which the four-point fit samples it. */
export const THIRDS = [0, 1 / 3, 2 / 3, 1];

/** The cubic that meets four points at t = 0, 1/3, 2/3 and 1. */
export function cubicThrough([a, b, c, d]: Point[]): Curve {
  // The inner rows of the inverse of the Bernstein matrix at those parameters.
  const handle = (end: Point, near: Point, far: Point, other: Point): Point =>
    end.map((at, i) => at + 3 * (near[i] - at) - 1.5 * (far[i] - at) + (other[i] - at) / 3);
  return [a, handle(a, b, c, d), handle(d, c, b, a), d];
}

/** The cubic that meets the stroke's points at 0, 1/3, 2/3 and 1 of its length, at those t. */
export const fitFourPoints = (stroke: Point[]): Curve =>
  cubicThrough(pointsAlong(distinctSamples(stroke), THIRDS));
