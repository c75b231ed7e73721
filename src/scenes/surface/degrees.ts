import { elevate, reduce } from '../../core/curve/degree.js';
import { fail } from '../../core/error.js';
import { rowsOf, transpose } from '../../core/surface/net.js';
import type { Curve, Net } from '../../core/types.js';
import { scale } from '../../core/vector.js';
import { hasProfile, type Geometry } from './scene.js';

function curveOfDegree(curve: Curve, degree: number): Curve {
  while (curve.length <= degree) curve = elevate(curve);
  while (curve.length > degree + 1) curve = curve.length > 2 ? reduce(curve) : [curve[0]];
  return curve;
}

const netOfDegree = (net: Net, direction: number, degree: number): Net =>
  direction
    ? transpose(netOfDegree(transpose(net), 0, degree))
    : net.map((row) => curveOfDegree(row, degree));

/**
 * Raising the degree of a direction that is Bézier's keeps the shape. Lowering it keeps the shape as
 * closely as it can, and the corners.
 */
export function withBezierDegree<S extends Geometry>(
  scene: S,
  direction: number,
  degree: number,
): S {
  const isProfile = hasProfile(scene) && direction === 1;
  const net = isProfile ? scene.profile.map((point) => [point]) : scene.net;
  if ((direction ? net : net[0]).length === degree + 1) return scene;
  if (hasProfile(scene) && !degree) fail('A profile and its path need a degree of at least 1.');
  const withNet = (rows: Net): S =>
    isProfile ? { ...scene, profile: rows.flat() } : { ...scene, net: rows };
  const weights = (isProfile || !hasProfile(scene)) && scene.weights;
  if (!weights) return withNet(netOfDegree(net, direction, degree));

  // The numerator and the denominator are each a polynomial.
  const [numerator, denominator] = [
    net.flat().map((point, i) => scale(point, weights[i])),
    weights.map((weight) => [weight, 0]),
  ].map((points) => netOfDegree(rowsOf(points, net[0].length), direction, degree));
  const next = denominator.flat().map(([weight]) => weight);
  if (next.some((weight) => weight < 1e-6)) fail('A lower degree would need a negative weight.');
  const points = numerator.flat().map((point, i) => scale(point, 1 / next[i]));
  return { ...withNet(rowsOf(points, numerator[0].length)), weights: next };
}
