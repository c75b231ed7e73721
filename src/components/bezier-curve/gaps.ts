import { extentOf } from '../../core/box.js';
import { pointAt } from '../../core/curve/bernstein.js';
import { flatten } from '../../core/curve/flatten.js';
import { lowest } from '../../core/curve/search.js';
import { shareOfSegment, squaredToSegment } from '../../core/fit/stroke.js';
import type { Point } from '../../core/types.js';
import { distance, lerp } from '../../core/vector.js';
import { derived, originOf, type Geometry } from './derived.js';

/** The two ends of the largest distance between a curve and something that stands in for it. */
export type Gap = [Point, Point];

/** From a point to the nearest point of a polyline. */
function gapTo(polyline: Point[], point: Point): Gap {
  const offsets = (i: number): [number, number, number, number] => {
    const [x, y] = polyline[i - 1];
    return [point[0] - x, point[1] - y, polyline[i][0] - x, polyline[i][1] - y];
  };
  let best = 1;
  for (let i = 1, least = Infinity; i < polyline.length; i++) {
    const squared = squaredToSegment(...offsets(i));
    if (squared < least) [best, least] = [i, squared];
  }
  return [point, lerp(polyline[best - 1], polyline[best], shareOfSegment(...offsets(best)))];
}

const widest = (gapAt: (t: number) => Gap, detail: number): Gap =>
  gapAt(lowest((t) => -distance(...gapAt(t)), detail));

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
    return gapTo(polyline.slice(step, step + 2), at(t));
  };
  return [polyline, widest(gapAt, points.length + 3 * steps)];
}

function polygonGap(points: Point[], weights?: number[]): Gap {
  const polyline = flatten(points, extentOf(points) * 2e-5 || 1, weights);
  return points
    .map((point) => gapTo(polyline, point))
    .reduce((a, b) => (distance(...b) > distance(...a) ? b : a));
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
  const size = distance(...gap);
  return { origin, wasElevated, gap, size: size > 1e-10 * extentOf(origin.points) ? size : 0 };
}
