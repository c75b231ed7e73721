import { raised } from '../curve/degree.js';
import type { Curve, Point } from '../types.js';
import {
  add,
  addScaled,
  distance,
  length,
  normalize,
  perpendicular,
  scale,
  subtract,
} from '../vector.js';

/** What a join keeps to: equal velocities, a common direction, or nothing. */
export type Join = 'c1' | 'g1' | 'free';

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
export function withEndVelocity(curve: Curve, end: number, velocity: Point): Curve {
  if (distance(endVelocity(curve, end), velocity) <= 1e-9 * length(velocity)) return curve;
  while (curve.length < 4) curve = raised(curve);
  const degree = curve.length - 1;
  const result = [...curve];
  result[end ? degree - 1 : 1] = addScaled(curve[end * degree], velocity, (end ? -1 : 1) / degree);
  return result;
}

/** Makes one end of a plane piece keep to `join`, given the velocity on the join's other side. */
export function followJoin(curve: Curve, end: number, velocity: Point, join: Join): Curve {
  if (join === 'c1') return withEndVelocity(curve, end, velocity);
  if (join === 'free' || !length(velocity)) return curve;
  const speed = length(endVelocity(curve, end)) || length(velocity);
  return withEndVelocity(curve, end, scale(normalize(velocity), speed));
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
