import { fail } from '../error.js';
import { checkLimit } from '../limits.js';
import type { Curve } from '../types.js';
import { binomials } from './bernstein.js';
import { checkCurve } from './check.js';

const MAX_SAMPLES = 10_000_000;

/** `count` points at equal steps of t, both ends included, as x0, y0, (z0,) x1, … */
export function sample(curve: Curve, count: number): Float64Array {
  checkCurve(curve, 0);
  if (!Number.isInteger(count) || count < 2) {
    fail(`count must be a whole number of at least 2, not ${count}.`);
  }
  checkLimit(count, MAX_SAMPLES, 'samples of a curve');
  const size = curve[0].length;
  const out = new Float64Array(count * size);
  const fill = curve.length === 4 ? fillCubic : fillAnyDegree;
  // Axes go in pairs; in 3D the second pair is y and z.
  for (let axis = 0; axis < size - 1; axis++) fill(out, curve, axis, size, count - 1);
  out.set(curve[0]);
  out.set(curve[curve.length - 1], out.length - size);
  return out;
}

/** Horner's rule in the power basis, which is well conditioned at this degree. */
function fillCubic(
  out: Float64Array,
  curve: Curve,
  axis: number,
  size: number,
  steps: number,
): void {
  const [x0, x1, x2, x3] = cubicPowers(curve, axis);
  const [y0, y1, y2, y3] = cubicPowers(curve, axis + 1);
  const step = 1 / steps;
  for (let i = 0, at = axis; i < steps; i++, at += size) {
    const t = i * step;
    out[at] = x0 + t * (x1 + t * (x2 + t * x3));
    out[at + 1] = y0 + t * (y1 + t * (y2 + t * y3));
  }
}

function cubicPowers(curve: Curve, axis: number): number[] {
  const start = curve[0][axis];
  const first = curve[1][axis] - start;
  const second = curve[2][axis] - curve[1][axis];
  return [start, 3 * first, 3 * (second - first), curve[3][axis] - start - 3 * second];
}

/**
 * Horner's rule in t / (1 − t), which is as stable as the Bernstein form while t ≤ 1/2. The other
 * half is the reversed curve at the same t, so one pass serves both.
 */
function fillAnyDegree(
  out: Float64Array,
  curve: Curve,
  axis: number,
  size: number,
  steps: number,
): void {
  const degree = curve.length - 1;
  const x0 = curve[0][axis];
  const y0 = curve[0][axis + 1];
  const row = binomials(degree);
  // Measured from the first point, so that rounding is relative to the curve's size.
  const xs = row.map((binomial, i) => binomial * (curve[i][axis] - x0));
  const ys = row.map((binomial, i) => binomial * (curve[i][axis + 1] - y0));
  for (let i = 1; 2 * i <= steps; i++) {
    const ratio = i / (steps - i);
    const rest = (steps - i) / steps;
    let x = xs[degree];
    let y = ys[degree];
    let backX = 0;
    let backY = 0;
    let power = 1;
    for (let k = 1; k <= degree; k++) {
      x = x * ratio + xs[degree - k];
      y = y * ratio + ys[degree - k];
      backX = backX * ratio + xs[k];
      backY = backY * ratio + ys[k];
      power *= rest;
    }
    const front = i * size + axis;
    const back = (steps - i) * size + axis;
    out[front] = x0 + x * power;
    out[front + 1] = y0 + y * power;
    out[back] = x0 + backX * power;
    out[back + 1] = y0 + backY * power;
  }
}
