import { fail } from '../error.js';
import { checkLimit, MAX_PATCH_DEGREE } from '../limits.js';
import { defineBSpline, type BSpline, type BSplineOptions } from '../spline/knots.js';
import type { Net } from '../types.js';
import { checkNetWeights, checkRows } from './net.js';

export const MAX_SURFACE_POINTS = 10_000;

export type Knots = NonNullable<BSplineOptions['knots']>;

/** A B-spline surface, rational if it has weights. With one row or one column it is a curve. */
export interface NurbsSurface {
  net: Net;
  /** In u, along a row, and in v. */
  degree: number[];
  /** As for a spline, but `clamped` by default. */
  knotsU?: Knots;
  knotsV?: Knots;
  /** A positive number for each point, in the same rows. */
  weights?: number[][];
  /** Whether it wraps round in u, and in v. */
  closed?: boolean[];
}

/** The direction in which a curve's net has only one point. */
const POINT: BSpline = {
  degree: 0,
  knots: [0, 1],
  end: 1,
  knot: (index) => index,
  source: () => 0,
  control: () => [1],
};

/** How the rows (`direction` 0) or the columns (1) are splines. */
export const optionsOf = (surface: NurbsSurface, direction: number): BSplineOptions => ({
  degree: surface.degree[direction],
  knots: (direction ? surface.knotsV : surface.knotsU) ?? 'clamped',
  closed: surface.closed?.[direction],
});

/** The splines in u and in v, for their knots and basis functions. The net is not checked. */
export const axesOf = (surface: NurbsSurface): BSpline[] =>
  [surface.net[0], surface.net.map((row) => row[0])].map((points, direction) => {
    const degree = surface.degree[direction];
    if (points.length === 1 && !degree) return POINT;
    try {
      checkLimit(degree, MAX_PATCH_DEGREE, 'for the degree of a side');
      const options = optionsOf(surface, direction);
      const needed = options.closed ? Math.max(2, degree) : degree + 1;
      if (points.length < needed) {
        fail(`Degree ${degree} needs ${needed} points, not ${points.length}.`);
      }
      return defineBSpline(points, options);
    } catch (error) {
      return fail(`In ${'uv'[direction]}: ${(error as Error).message}`);
    }
  });

export function checkNurbsSurface(surface: NurbsSurface): void {
  checkRows(surface?.net);
  const { net, degree, weights } = surface;
  checkLimit(net.length * net[0].length, MAX_SURFACE_POINTS, 'points in a surface');
  if (degree?.length !== 2) fail('Expected the degrees in u and v, such as [3, 3].');
  if (weights) checkNetWeights(weights, net);
  axesOf(surface);
}

/** From where to where u runs, and v. */
export const domainOf = (surface: NurbsSurface): number[][] =>
  axesOf(surface).map(({ knot, degree, end }) => [knot(degree), knot(end)]);
