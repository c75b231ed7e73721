import { checkFinite } from '../check.js';
import { bernstein, pointAt } from '../curve/bernstein.js';
import { lift, project } from '../curve/rational.js';
import type { Curve, Net, Point } from '../types.js';
import { addScaled, clamp, cross, dot, length, normalize, scale, subtract } from '../vector.js';
import { checkNet } from './net.js';

/** Differencing before blending keeps the derivative along a collapsed edge exactly zero. */
function derivativeAt(curve: Curve, t: number, order: number): Point {
  if (order >= curve.length) return [0, 0, 0];
  const degree = curve.length - 1;
  if (order) {
    const steps = curve.slice(1).map((point, i) => scale(subtract(point, curve[i]), degree));
    return derivativeAt(steps, t, order - 1);
  }
  return bernstein(degree, t).reduce(
    (sum, weight, i) => addScaled(sum, curve[i], weight),
    [0, 0, 0],
  );
}

/** The surface differentiated `inU` times in u and `inV` times in v. The net is not checked. */
export const patchDerivative = (net: Net, u: number, v: number, inU: number, inV: number): Point =>
  derivativeAt(
    net.map((row) => derivativeAt(row, u, inU)),
    v,
    inV,
  );

function checkPlace(net: Net, u: number, v: number): void {
  checkNet(net);
  checkFinite(u, 'u');
  checkFinite(v, 'v');
}

/** The point of the patch at (u, v). */
export function evaluatePatch(net: Net, u: number, v: number): Point {
  checkPlace(net, u, v);
  return patchDerivative(net, u, v, 0, 0);
}

/** The point at (u, v), rational if there are weights. Nothing is checked. */
export function patchPoint(net: Net, u: number, v: number, weights?: number[][]): Point {
  const column = net.map((row, j) => pointAt(weights ? lift(row, weights[j]) : row, u));
  return weights ? project(pointAt(column, v)) : pointAt(column, v);
}

/**
 * A polynomial net with the rational patch's partial derivatives, normal and curvature at (u, v):
 * its numerator, seen from that point. All else that the quotient rule adds is in the tangent plane.
 */
function osculating(net: Net, u: number, v: number, weights?: number[][]): Net {
  if (!weights) return net;
  const origin = patchPoint(net, u, v, weights);
  const inU = bernstein(net[0].length - 1, u);
  const total = dot(
    bernstein(net.length - 1, v),
    weights.map((row) => dot(row, inU)),
  );
  return net.map((row, j) =>
    row.map((point, i) => scale(subtract(point, origin), weights[j][i] / total)),
  );
}

/** The two partial derivatives, ∂u and ∂v. */
export function patchPartials(
  net: Net,
  u: number,
  v: number,
  weights?: number[][],
): [Point, Point] {
  const local = osculating(net, u, v, weights);
  return [patchDerivative(local, u, v, 1, 0), patchDerivative(local, u, v, 0, 1)];
}

/** The net moved to the origin and scaled to unit size, so that one threshold suits every net. */
function standardised(net: Net): Net {
  const moved = net.map((row) => row.map((point) => subtract(point, net[0][0])));
  const size = Math.max(...moved.flat().map(length)) || 1;
  return moved.map((row) => row.map((point) => scale(point, 1 / size)));
}

/**
 * The unit normal, along ∂u × ∂v. Where that vanishes (a collapsed edge, a flattened corner) it is
 * the limit from inside the patch: the first term that is not zero in the Taylor series of ∂u × ∂v
 * along a diagonal. A patch with no area has no normal, and gets [0, 0, 1].
 */
export function patchNormal(net: Net, u: number, v: number): Point {
  checkPlace(net, u, v);
  return normalAt(net, u, v);
}

/** `patchNormal`, rational if there are weights. Nothing is checked. */
export function normalAt(net: Net, u: number, v: number, weights?: number[][]): Point {
  const standard = standardised(osculating(net, u, v, weights));
  const [towardsU, towardsV] = [u, v].map((t) => (t > 0.5 ? -1 : 1));
  const factorial = (n: number): number => (n ? n * factorial(n - 1) : 1);
  const term = (order: number, inU: number, inV: number): Point => {
    let sum = [0, 0, 0];
    for (let i = 0, j = order; j >= 0; i++, j--) {
      const weight = (towardsU ** i * towardsV ** j) / factorial(i) / factorial(j);
      sum = addScaled(sum, patchDerivative(standard, u, v, i + inU, j + inV), weight);
    }
    return sum;
  };
  const alongU: Point[] = [];
  const alongV: Point[] = [];
  for (let order = 0; order < 8; order++) {
    alongU.push(term(order, 1, 0));
    alongV.unshift(term(order, 0, 1));
    const normal = alongU.reduce((sum, a, i) => addScaled(sum, cross(a, alongV[i]), 1), [0, 0, 0]);
    if (length(normal) > 1e-11) return normalize(normal);
  }
  return [0, 0, 1];
}

/** Gaussian curvature: positive on a dome, negative on a saddle, zero where there is no area. */
export function gaussianCurvature(net: Net, u: number, v: number, weights?: number[][]): number {
  // On a collapsed edge the formula is 0/0, so the second try is just inside. Weights leave such an
  // edge one point only to within rounding, which takes more room.
  const inset = weights ? 1e-4 : 1e-6;
  for (const [s, t] of [[u, v], [u, v].map((value) => clamp(value, inset, 1 - inset))]) {
    const local = osculating(net, s, t, weights);
    const [alongU, alongV] = patchPartials(local, s, t);
    const normal = cross(alongU, alongV);
    const area = length(normal);
    const bend = (inU: number): number =>
      dot(patchDerivative(local, s, t, inU, 2 - inU), normal) / area;
    if (area > 1e-9 * (dot(alongU, alongU) + dot(alongV, alongV))) {
      return (bend(2) * bend(0) - bend(1) ** 2) / area ** 2;
    }
  }
  return 0;
}
