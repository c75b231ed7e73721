import { elevate, reduce } from '../../core/curve/degree.js';
import { transpose } from '../../core/surface/net.js';
import type { Curve, Net } from '../../core/types.js';

export const PARAMETERS = ['u', 'v'] as const;
export type Parameter = (typeof PARAMETERS)[number];

/** In u, then in v. */
export const degreeOf = (net: Net): number[] => [net[0].length - 1, net.length - 1];

export const isCurve = (net: Net): boolean => net.length < 2 || net[0].length < 2;

function curveOfDegree(curve: Curve, degree: number): Curve {
  while (curve.length <= degree) curve = elevate(curve);
  while (curve.length > degree + 1) curve = curve.length > 2 ? reduce(curve) : [curve[0]];
  return curve;
}

/** Raising a degree keeps the shape; lowering one keeps it as closely as it can, and its corners. */
export function withDegree(net: Net, [inU, inV]: number[]): Net {
  const rows = net.map((row) => curveOfDegree(row, inU));
  return transpose(transpose(rows).map((column) => curveOfDegree(column, inV)));
}

/** Degrees one up or down. With no direction, a surface stays a surface and a curve a curve. */
export const steppedDegree = (degrees: number[], by: number, direction?: string): number[] =>
  degrees.map((degree, i) => {
    if (!direction) return degree && Math.max(1, degree + by);
    return direction === PARAMETERS[i] ? Math.max(degrees[1 - i] ? 0 : 1, degree + by) : degree;
  });
