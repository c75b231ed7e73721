import { lowered, raised } from '../../core/curve/degree.js';
import { fail } from '../../core/error.js';
import { checkLimit, MAX_CURVE_POINTS } from '../../core/limits.js';
import type { Curve, Point } from '../../core/types.js';
import { clamp } from '../../core/vector.js';
import { pickPoint, type Addition } from '../handles.js';
import { transformed } from './geometry.js';
import { WEIGHT_RANGE, type Geometry, type Origin } from './scene.js';

export const checkCount = (count: number): void =>
  checkLimit(count, MAX_CURVE_POINTS, 'points in a curve');

export function inserted(
  { points, weights }: Geometry,
  index: number,
  at: Point,
): Addition<Geometry> {
  checkCount(points.length + 1);
  return {
    changes: {
      points: points.toSpliced(index, 0, at),
      weights: weights && weights.toSpliced(index, 0, 1),
    },
    select: pickPoint(index),
  };
}

export const removed = ({ points, weights }: Geometry, index: number): Geometry => ({
  points: points.toSpliced(index, 1),
  weights: weights?.[1] ? weights.toSpliced(index, 1) : null,
});

function withDegree(
  { points, weights, origin }: Origin,
  operation: (curve: Curve) => Curve,
): Origin {
  let next = transformed({ points, weights }, operation);
  // Reduction can ask for a weight that is not positive; then the old ones are kept.
  if (next.weights?.some((weight) => weight <= 0))
    next = { points: operation(points), weights: weights!.toSpliced(next.points.length >> 1, 1) };
  return {
    points: next.points,
    weights: next.weights && next.weights.map((weight) => clamp(weight, ...WEIGHT_RANGE)),
    origin: { points, weights, origin },
  };
}

export function elevated(curve: Origin): Origin {
  if (curve.points.length < 2) fail('A curve needs two points to be elevated.');
  checkCount(curve.points.length + 1);
  return withDegree(curve, raised);
}

export function reduced(curve: Origin): Origin {
  if (curve.points.length < 3) fail('A curve needs degree 2 or more to be reduced.');
  return withDegree(curve, lowered);
}
