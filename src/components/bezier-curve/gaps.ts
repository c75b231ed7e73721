import { extentOf } from '../../core/box.js';
import { pointAt } from '../../core/curve/bernstein.js';
import { flatten } from '../../core/curve/flatten.js';
import { lowest } from '../../core/curve/search.js';
import type { Point } from '../../core/types.js';
import { clamp, distance, dot, lerp, subtract } from '../../core/vector.js';
import { derived, originOf, type Geometry } from './derived.js';

/** The two ends of the largest distance between a curve and something that stands in for it. */
export type Gap = [Point, Point];

const sizeOf = (gap: Gap): number => distance(...gap);

/** From a point to the nearest point of a segment. */
function gapTo(from: Point, to: Point, point: Point): Gap {
  const along = subtract(to, from);
  const share = dot(subtract(point, from), along) / dot(along, along) || 0;
  return [point, lerp(from, to, clamp(share, 0, 1))];
}

/** The best reduction has several equal gaps; the middle one is the easiest to see. */
const widest = (gapAt: (t: number) => Gap, detail: number): Gap =>
  gapAt(lowest((t) => -sizeOf(gapAt(t)) * (1e6 + t * (1 - t)), detail));

/** `steps + 1` values of `at`, at equal steps from 0 to 1. */
export const stepped = <T>(steps: number, at: (t: number) => T): T[] =>
  Array.from({ length: steps + 1 }, (_, i) => at(i / steps));

/** The polyline of `steps` equal steps of t, and where the curve is furthest from its own step. */
export function sampled(
  points: Point[],
  weights: number[] | undefined,
  steps: number,
): [Point[], Gap] {
  const at = (t: number): Point => pointAt(points, t, weights);
  const polyline = stepped(steps, at);
  const gapAt = (t: number): Gap => {
    const step = Math.min(steps - 1, Math.floor(t * steps));
    return gapTo(polyline[step], polyline[step + 1], at(t));
  };
  return [polyline, widest(gapAt, points.length + 3 * steps)];
}

function polygonGap(points: Point[], weights?: number[]): Gap {
  const polyline = flatten(points, extentOf(points) * 2e-5 || 1, weights);
  return points.reduce(
    (gap: Gap, point) => {
      const size = sizeOf(gap);
      // A point that is this near to any vertex cannot be the furthest, and most are.
      if (polyline.some((vertex) => distance(vertex, point) <= size)) return gap;
      const own = polyline
        .slice(1)
        .map((to, i) => gapTo(polyline[i], to, point))
        .reduce((a, b) => (sizeOf(b) < sizeOf(a) ? b : a));
      return sizeOf(own) > size ? own : gap;
    },
    [points[0], points[0]],
  );
}

const reductionGap = (points: Point[], weights: number[] | undefined, origin: Geometry): Gap =>
  widest(
    (t) => [pointAt(points, t, weights), pointAt(origin.points, t, origin.weights ?? undefined)],
    points.length,
  );

export interface DegreeChange {
  origin: Geometry;
  wasElevated: boolean;
  /** After elevation, from the furthest control point to the curve; after reduction, the error. */
  gap: Gap;
  /** The gap's length, with rounding taken as 0. */
  size: number;
}

/** The change of degree that made this geometry, if one did. */
export function degreeChangeOf(geometry: Geometry): DegreeChange | undefined {
  const origin = originOf(geometry);
  if (!origin) return;
  const wasElevated = origin.points.length < geometry.points.length;
  const gap = derived(geometry, wasElevated ? polygonGap : reductionGap, origin);
  const size = sizeOf(gap);
  return { origin, wasElevated, gap, size: size > 1e-10 * extentOf(origin.points) ? size : 0 };
}
