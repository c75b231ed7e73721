import { raised } from '../curve/degree.js';
import { motionOf } from '../curve/derivative.js';
import type { Curve, Point } from '../types.js';
import {
  add,
  addScaled,
  distance,
  length,
  lerp,
  normalize,
  perpendicular,
  scale,
  subtract,
} from '../vector.js';

/** What a join keeps to: equal accelerations too, equal velocities, a common direction, or nothing. */
export type Join = 'c2' | 'c1' | 'g1' | 'free';

/** A piece's velocity at its start (`end` 0) or its end (`end` 1). */
export function endVelocity(curve: Curve, end: number): Point {
  const degree = curve.length - 1;
  const at = end * (degree - 1);
  return scale(subtract(curve[at + 1], curve[at]), degree);
}

/**
 * The piece with a new velocity at one end. A line or a quadratic has no handle that belongs to
 * that end alone, so it becomes a cubic; otherwise its other join would break.
 */
function withEndVelocity(curve: Curve, end: number, velocity: Point): Curve {
  if (distance(endVelocity(curve, end), velocity) <= 1e-9 * length(velocity)) return curve;
  while (curve.length < 4) curve = raised(curve);
  const degree = curve.length - 1;
  const result = [...curve];
  result[end ? degree - 1 : 1] = addScaled(curve[end * degree], velocity, (end ? -1 : 1) / degree);
  return result;
}

/** Makes one end of a plane piece keep to `join`, as far as the velocity across the join decides. */
export function followJoin(curve: Curve, end: number, velocity: Point, join: Join): Curve {
  if (join === 'c1' || join === 'c2') return withEndVelocity(curve, end, velocity);
  if (join === 'free' || !length(velocity)) return curve;
  const speed = length(endVelocity(curve, end)) || length(velocity);
  return withEndVelocity(curve, end, scale(normalize(velocity), speed));
}

/**
 * The piece, at least a cubic, with the two control points beside one end placed so that it joins
 * `neighbour` there with C², each piece taking equal time. Its ends stay.
 */
export function followC2(curve: Curve, end: number, neighbour: Curve): Curve {
  if (end) return followC2(curve.toReversed(), 0, neighbour.toReversed()).reverse();
  while (curve.length < 4) curve = raised(curve);
  const degree = curve.length - 1;
  const [, velocity, acceleration] = motionOf(neighbour)(1);
  const first = addScaled(curve[0], velocity, 1 / degree);
  const second = addScaled(lerp(curve[0], first, 2), acceleration, 1 / (degree * (degree - 1)));
  return curve.toSpliced(1, 2, first, second);
}

/**
 * Turns the two handles at a join of plane pieces by equal angles until they are opposite. For
 * `c1` both pieces also get their mean speed, which between cubics is the handles' mean length.
 */
export function smoothJoin(before: Curve, after: Curve, join: Join = 'c1'): [Curve, Curve] {
  // A handle that lies on its point has no direction, so the chord stands in.
  const [arriving, leaving] = [before, after].map((curve, i) => {
    const velocity = endVelocity(curve, 1 - i);
    return length(velocity) ? velocity : subtract(curve[curve.length - 1], curve[0]);
  });
  const sum = add(normalize(arriving), normalize(leaving));
  const direction = normalize(length(sum) > 1e-9 ? sum : perpendicular(arriving));
  const velocity = scale(direction, (length(arriving) + length(leaving)) / 2);
  return [followJoin(before, 1, velocity, join), followJoin(after, 0, velocity, join)];
}
