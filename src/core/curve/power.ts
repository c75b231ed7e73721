import type { Curve, Point } from '../types.js';
import { add, scale, subtract } from '../vector.js';
import { binomials } from './bernstein.js';
import { checkCurve } from './check.js';

/** The first point of each row of a triangle in which `combine` makes a row from the one above. */
function leadingEdge(row: Point[], combine: (next: Point, point: Point) => Point): Point[] {
  const edge: Point[] = [];
  while (row.length) {
    const above = row;
    edge.push([...above[0]]);
    row = above.slice(1).map((next, i) => combine(next, above[i]));
  }
  return edge;
}

/**
 * The coefficients of t⁰, t¹, …: forward differences times binomials. They grow like 3ⁿ, so past
 * degree 20 or so this form keeps few of the curve's digits.
 */
export function toPowerBasis(curve: Curve): Point[] {
  checkCurve(curve, 0);
  const row = binomials(curve.length - 1);
  return leadingEdge(curve, subtract).map((difference, k) => scale(difference, row[k]));
}

/** The control points of the curve with these coefficients of t⁰, t¹, … */
export function fromPowerBasis(coefficients: Point[]): Curve {
  checkCurve(coefficients, 0);
  const row = binomials(coefficients.length - 1);
  const differences = coefficients.map((point, k) => point.map((value) => value / row[k]));
  return leadingEdge(differences, add);
}
