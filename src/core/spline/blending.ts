import type { Curve, Point } from '../types.js';
import type { Span } from './span.js';

/**
 * The graph over time, as Bézier pieces, of the share that one of `count` inputs has in a spline.
 * With its times fixed a spline is linear in its inputs, so that share is the spline of an input
 * that is 1 where `isOwn` and 0 elsewhere. Pieces where it is zero are left out.
 */
export function blendingGraph(
  count: number,
  isOwn: (index: number) => boolean,
  splineOf: (inputs: Point[]) => Span[],
): Curve[] {
  return splineOf(Array.from({ length: count }, (_, i) => [0, +isOwn(i)]))
    .filter(({ curve, from, to }) => to > from && curve.some(([, share]) => share))
    .map(({ curve, from, to }) =>
      curve.map(([, share], i) => [from + ((to - from) * i) / (curve.length - 1), share]),
    );
}
