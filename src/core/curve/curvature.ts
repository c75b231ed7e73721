import type { Curve, Point } from '../types.js';
import { cross, cross2, dot, length, normalize, scale, subtract } from '../vector.js';
import { checkCurve } from './check.js';
import { motionOf } from './derivative.js';
import { roundingOf } from './rounding.js';
import { gridFor, minima } from './search.js';

const binormal = (a: Point, b: Point): Point => (a.length > 2 ? cross(a, b) : [cross2(a, b)]);

/** The speed below which a curve counts as standing still. */
export const restingSpeed = (curve: Curve): number => 100 * curve.length * roundingOf(curve);

/** The curvature of a moving point, or 0 if it moves no faster than `resting`. */
export function bendOf(velocity: Point, acceleration: Point, resting: number): number {
  const speed = length(velocity);
  if (speed <= resting) return 0;
  const turn = binormal(normalize(velocity), scale(acceleration, 1 / speed));
  return (turn.length > 1 ? length(turn) : turn[0]) / speed;
}

/**
 * One over the radius of the osculating circle: in 2D positive where the curve turns left, in 3D
 * never negative. Where the velocity is zero, as at a cusp, it is undefined and given as 0.
 */
export function curvature(curve: Curve, t: number, weights?: number[]): number {
  checkCurve(curve, t, weights);
  const [, velocity, acceleration] = motionOf(curve, weights)(t);
  return bendOf(velocity, acceleration, restingSpeed(curve));
}

/**
 * Whether a plane polygon always turns one way, by less than half a turn in all. A curve wiggles no
 * more than its polygon, so it then has neither inflections nor cusps, and needs no search.
 */
export function isArch(curve: Curve): boolean {
  const [first, ...legs] = curve.slice(1).map((point, i) => subtract(point, curve[i]));
  const turns = legs.flatMap((leg, i) => [cross2(first, leg), cross2(legs[i - 1] ?? first, leg)]);
  return curve[0].length === 2 && turns.every((turn) => turn * turns[0] > 0);
}

/** The parameters between the ends at which the curve changes the side it bends to, in order. */
export function inflections(curve: Curve, weights?: number[]): number[] {
  checkCurve(curve, 0, weights);
  if (isArch(curve)) return [];
  const count = curve.length;
  const motion = motionOf(curve, weights);
  const rounding = roundingOf(curve) * count;
  /** The binormal, and how much of it could be rounding. */
  const measure = (t: number): [Point, number] => {
    const [, v, a] = motion(t);
    return [binormal(v, a), rounding * (count * length(v) + length(a))];
  };
  const grid = gridFor(count);
  const turns = new Map(grid.map((t) => [t, measure(t)]));
  const turnAt = (t: number): [Point, number] => turns.get(t) ?? measure(t);
  const axis = normalize(
    grid.map((t) => turnAt(t)[0]).reduce((a, b) => (length(b) > length(a) ? b : a)),
  );
  const side = (t: number): number => dot(turnAt(t)[0], axis);
  const isClear = (t: number): boolean => {
    const [turn, noise] = turnAt(t);
    return Math.abs(dot(turn, axis)) > noise;
  };
  const stops = grid.filter(isClear);
  // On a straight line every value is rounding, with a minimum at every other step.
  if (!stops.length) return [];
  // Two roots closer than the grid's step have an extreme between them.
  for (const sign of [1, -1])
    stops.push(...minima((t) => sign * side(t), count, 1e-7).filter(isClear));
  stops.sort((a, b) => a - b);
  return stops.slice(1).flatMap((high, i) => {
    let low = stops[i];
    const sign = Math.sign(side(low));
    if (sign * side(high) > 0) return [];
    while (high - low > 1e-15) {
      const middle = (low + high) / 2;
      if (sign * side(middle) > 0) low = middle;
      else high = middle;
    }
    // In space the binormal can also swing round without passing through zero.
    const [turn, noise] = turnAt(high);
    return length(turn) <= 1e3 * noise ? [high] : [];
  });
}

/** The parameters between the ends at which the curve stops and turns back, in order. */
export function cusps(curve: Curve, weights?: number[]): number[] {
  checkCurve(curve, 0, weights);
  if (isArch(curve)) return [];
  const motion = motionOf(curve, weights);
  const resting = restingSpeed(curve);
  const speed = (t: number): number => length(motion(t)[1]);
  const nudge = 1e-4;
  return minima(speed, curve.length).filter(
    (t) =>
      Math.min(t, 1 - t) > nudge &&
      speed(t) <= resting &&
      speed(t + nudge) > resting &&
      dot(motion(t - nudge)[1], motion(t + nudge)[1]) < 0,
  );
}
