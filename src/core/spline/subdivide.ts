import { checkPoints } from '../check.js';
import { fail, quote } from '../error.js';
import { checkLimit } from '../limits.js';
import type { Point } from '../types.js';
import { addScaled, scale } from '../vector.js';
import type { SplineOptions } from './linear.js';

/** For the two new points that each old point i brings, the weights of old points i − 1 to i + 2. */
const MASKS = {
  chaikin: [
    [0, 3 / 4, 1 / 4, 0],
    [0, 1 / 4, 3 / 4, 0],
  ],
  cubic: [
    [1 / 8, 6 / 8, 1 / 8, 0],
    [0, 1 / 2, 1 / 2, 0],
  ],
  'four-point': [
    [0, 1, 0, 0],
    [-1 / 16, 9 / 16, 9 / 16, -1 / 16],
  ],
};

export type CurveScheme = keyof typeof MASKS;

export interface SubdivideCurveOptions extends SplineOptions {
  /** By default `chaikin`. */
  scheme?: CurveScheme;
  /** How many steps to take; by default one. */
  levels?: number;
}

/** The weight of each old point in one new point, by the old point's index. */
export type Stencil = Map<number, number>;

const MAX_LEVELS = 16;
const MAX_SUBDIVIDED_POINTS = 1_000_000;

/**
 * Lays a mask on a polygon of `count` points, from point `first`. Past an open end the polygon goes
 * on as its own reflection in that end, which is what keeps the end in place.
 */
export function stencilOf(mask: number[], first: number, count: number, closed?: boolean): Stencil {
  const stencil: Stencil = new Map();
  const share = (index: number, weight: number): void => {
    if (closed) index = (index + 2 * count) % count;
    if (index >= 0 && index < count) stencil.set(index, (stencil.get(index) ?? 0) + weight);
    else {
      const end = index < 0 ? 0 : count - 1;
      share(end, 2 * weight);
      share(2 * end - index, -weight);
    }
  };
  mask.forEach((weight, i) => share(first + i, weight));
  return new Map([...stencil].filter(([, weight]) => weight));
}

export function applyStencil(stencil: Stencil, points: Point[]): Point {
  let sum = scale(points[0], 0);
  for (const [index, weight] of stencil) sum = addScaled(sum, points[index], weight);
  return sum;
}

/** How one step makes each new point, in order, from a polygon of two or more points. */
export function subdivisionStencils(
  count: number,
  { scheme = 'chaikin', closed }: SubdivideCurveOptions,
): Stencil[] {
  const onEdges = Array.from({ length: closed ? count : count - 1 }, (_, i) =>
    MASKS[scheme].map((mask) => stencilOf(mask, i - 1, count, closed)),
  ).flat();
  if (closed) return onEdges;
  const kept = (index: number): Stencil => new Map([[index, 1]]);
  // Chaikin's scheme only cuts edges, so it has no rule that gives the first point.
  return [...(scheme === 'chaikin' ? [kept(0)] : []), ...onEdges, kept(count - 1)];
}

/** The polygon after some steps of a subdivision scheme. An open polygon keeps its two ends. */
export function subdivideCurve(points: Point[], options: SubdivideCurveOptions = {}): Point[] {
  const { scheme = 'chaikin', levels = 1 } = options;
  checkPoints(points, 0);
  if (!Object.hasOwn(MASKS, scheme))
    fail(`scheme must be chaikin, cubic or four-point, not ${quote(scheme)}.`);
  if (!(Number.isInteger(levels) && levels >= 0 && levels <= MAX_LEVELS))
    fail(`levels must be a whole number from 0 to ${MAX_LEVELS}, not ${levels}.`);
  checkLimit(points.length * 2 ** levels, MAX_SUBDIVIDED_POINTS, 'points after subdivision');
  let polygon = points.map((point) => [...point]);
  for (let level = 0; level < levels && polygon.length > 1; level++) {
    const old = polygon;
    polygon = subdivisionStencils(old.length, options).map((stencil) => applyStencil(stencil, old));
  }
  return polygon;
}
