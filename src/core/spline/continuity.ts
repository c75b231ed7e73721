import { extentOf } from '../box.js';
import { checkPoints } from '../check.js';
import type { Curve, Point } from '../types.js';
import { addScaled, distance, dot, length, normalize, scale, subtract } from '../vector.js';

export type Continuity = 'none' | 'C0' | 'G1' | 'C1' | 'G2' | 'C2';

/** How a curve leaves its first point. `direction` is missing if it never does. */
interface Departure {
  velocity: Point;
  acceleration: Point;
  direction?: Point;
  /** The curvature vector; missing where it has no finite value. */
  bend?: Point;
}

function departure(curve: Curve, noise: number): Departure {
  const degree = curve.length - 1;
  const offsets = curve.map((point) => subtract(point, curve[0]));
  const [zero, first = zero, second = zero] = offsets;
  const velocity = scale(first, degree);
  const acceleration = scale(addScaled(second, first, -2), degree * (degree - 1));
  const lead = offsets.find((offset) => length(offset) > noise);
  if (!lead) return { velocity, acceleration };

  const direction = normalize(lead);
  const across = (vector: Point): Point => addScaled(vector, direction, -dot(vector, direction));
  let bend;
  if (lead === first) bend = scale(across(acceleration), length(velocity) ** -2);
  else if (offsets.every((offset) => length(across(offset)) <= noise)) bend = zero;
  return { velocity, acceleration, direction, bend };
}

/**
 * How smoothly `after` carries on from `before`: the last of none, C0, G1, C1, G2, C2 that holds,
 * with each piece run over t from 0 to 1. The degrees may differ.
 *
 * `tolerance` is relative, so that the answer is the same at any scale: gaps and derivatives are
 * measured against the size of the two pieces, and directions in radians.
 *
 * A corner at which both pieces come to rest is C0: its derivatives agree only by vanishing.
 */
export function continuity(before: Curve, after: Curve, tolerance = 1e-6): Continuity {
  checkPoints(before);
  checkPoints(after);
  const points = [...before, ...after];
  checkPoints(points);
  const size = extentOf(points);
  // Far from the origin, rounding alone moves points by more than a small piece's tolerance.
  const noise = 1e-13 * (size + length(after[0]));
  const slack = tolerance + noise / (size || 1);
  if (distance(before[before.length - 1], after[0]) > slack * size) return 'none';

  // `back` runs backwards, so its odd derivatives have the opposite sign.
  const back = departure([...before].reverse(), noise);
  const on = departure(after, noise);
  const agree = (a: Point | undefined, b: Point | undefined, sign: number, unit: number): boolean =>
    !!a && !!b && length(addScaled(a, b, -sign)) <= slack * Math.max(unit, length(a));

  const g1 = agree(back.direction, on.direction, -1, 1);
  if (!g1 && back.direction && on.direction) return 'C0';
  const c1 = agree(back.velocity, on.velocity, -1, size);
  if (c1 && agree(back.acceleration, on.acceleration, 1, size)) return 'C2';
  if (g1 && agree(back.bend, on.bend, 1, 1 / size)) return 'G2';
  return c1 ? 'C1' : g1 ? 'G1' : 'C0';
}
