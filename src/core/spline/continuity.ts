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

/** The n of Cⁿ and of Gⁿ, each from 0 to 2, or −1 at a gap. Neither scale decides the other. */
export interface ContinuityOrders {
  /** How many derivatives agree. */
  parametric: number;
  /** 1 if the directions agree, and 2 if the curvatures do too. */
  geometric: number;
}

/**
 * How smoothly `after` carries on from `before`, with each piece run over t from 0 to 1. The
 * degrees may differ. A corner at which both pieces come to rest is C¹ but only G⁰.
 *
 * `tolerance` is relative, so that the answer is the same at any scale: gaps and derivatives are
 * measured against the size of the two pieces, and directions in radians.
 */
export function continuityOrders(before: Curve, after: Curve, tolerance = 1e-6): ContinuityOrders {
  checkPoints(before);
  checkPoints(after);
  const points = [...before, ...after];
  checkPoints(points);
  const size = extentOf(points);
  // Far from the origin, rounding alone moves points by more than a small piece's tolerance.
  const noise = 1e-13 * (size + length(after[0]));
  const slack = tolerance + noise / (size || 1);
  if (distance(before[before.length - 1], after[0]) > slack * size)
    return { parametric: -1, geometric: -1 };

  // `back` runs backwards, so its odd derivatives have the opposite sign.
  const back = departure([...before].reverse(), noise);
  const on = departure(after, noise);
  const agree = (a: Point | undefined, b: Point | undefined, sign: number, unit: number): boolean =>
    !!a && !!b && length(addScaled(a, b, -sign)) <= slack * Math.max(unit, length(a));

  const c1 = agree(back.velocity, on.velocity, -1, size);
  const c2 = c1 && agree(back.acceleration, on.acceleration, 1, size);
  const parametric = +c1 + +c2;
  // A piece that is one point has no direction to differ in.
  if (!back.direction || !on.direction) return { parametric, geometric: parametric };
  const g1 = agree(back.direction, on.direction, -1, 1);
  // C² implies G² wherever the pieces move, also if rounding blurs the curvature of a slow one.
  const g2 = g1 && (agree(back.bend, on.bend, 1, 1 / size) || (c2 && !!back.bend && !!on.bend));
  return { parametric, geometric: +g1 + +g2 };
}

/**
 * The last of none, C0, G1, C1, G2, C2 that holds. A corner is C0 even where both pieces come to
 * rest, since its derivatives agree only by vanishing.
 */
export function continuity(before: Curve, after: Curve, tolerance?: number): Continuity {
  const { parametric, geometric } = continuityOrders(before, after, tolerance);
  if (geometric < 1) return geometric ? 'none' : 'C0';
  if (parametric === 2) return 'C2';
  return geometric === 2 ? 'G2' : parametric ? 'C1' : 'G1';
}
