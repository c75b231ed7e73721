import type { Curve, Point } from '../types.js';
import { addScaled, length, normalize, scale, subtract } from '../vector.js';
import { pointAt } from './bernstein.js';
import { checkCurve } from './check.js';
import { lift } from './rational.js';

/** The hodograph: the curve of one degree less that gives this one's velocity. */
export function derivative(curve: Curve): Curve {
  checkCurve(curve, 0);
  return differences(curve, curve.length - 1);
}

const differences = (curve: Curve, factor: number): Curve =>
  curve.length > 1
    ? curve.slice(1).map((point, i) => scale(subtract(point, curve[i]), factor))
    : [curve[0].map(() => 0)];

/** Position, velocity and acceleration at a parameter. */
export type Motion = (t: number) => [Point, Point, Point];

/** Prepares a curve, rational or not, for many evaluations. Does not check its input. */
export function motionOf(curve: Curve, weights?: number[]): Motion {
  const lifted = lift(curve, weights);
  const first = differences(lifted, curve.length - 1);
  const second = differences(first, curve.length - 2);
  return (t) => {
    const [p, v, a] = [lifted, first, second].map((points) => pointAt(points, t));
    const [w, dw, ddw] = [p.pop()!, v.pop()!, a.pop()!];
    // The quotient rule, twice.
    const position = scale(p, 1 / w);
    const velocity = scale(addScaled(v, position, -dw), 1 / w);
    return [
      position,
      velocity,
      scale(addScaled(addScaled(a, velocity, -2 * dw), position, -ddw), 1 / w),
    ];
  };
}

/**
 * The unit direction of travel. Where the velocity is zero it is the limit from above (from below
 * at t = 1), which the first non-zero derivative gives. A curve that is one point gives zero.
 */
export function tangent(curve: Curve, t: number, weights?: number[]): Point {
  checkCurve(curve, t, weights);
  if (weights) {
    // Seen from the point itself, the numerator alone has the rational curve's direction.
    const origin = pointAt(curve, t, weights);
    curve = curve.map((point, i) => scale(subtract(point, origin), weights[i]));
  }
  for (let order = 0; curve.length > 1; order++) {
    curve = differences(curve, order && t === 1 ? -1 : 1);
    const direction = pointAt(curve, t);
    const [uncancelled] = pointAt(
      curve.map((point) => [length(point)]),
      t,
    );
    if (length(direction) > 1e-12 * uncancelled) return normalize(direction);
  }
  return curve[0].map(() => 0);
}
