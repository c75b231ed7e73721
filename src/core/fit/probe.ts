import type { Point } from '../types.js';
import { squaredToSegment } from './stroke.js';
import type { Trace } from './trace.js';

/** A cubic's two handles, each as the offset from its own end. */
export type Handles = [Point, Point];

/** A point of the trace that steers the fit, with its parameter on the cubic. */
export interface Guide {
  index: number;
  t: number;
  weight: number;
}

/** A place on a cubic: its parameter, the way from there to a point, and the velocity there. */
export interface Foot {
  t: number;
  missX: number;
  missY: number;
  dx: number;
  dy: number;
}

/**
 * Moves from `t`, never below `least`, towards the foot of a trace point on the cubic, by at most
 * two Gauss–Newton steps. It stops once the squared miss is `enough`, and returns that square.
 */
export type Probe = (index: number, t: number, least: number, enough: number) => number;

/** A probe of the cubic from `first` to `last`. It writes to `foot`, since it runs very often. */
export function probeOf(
  { x, y }: Trace,
  first: number,
  last: number,
  [[ax, ay], [bx, by]]: Handles,
  foot: Foot,
): Probe {
  const x2 = 3 * (x[last] - x[first] + bx - 2 * ax);
  const y2 = 3 * (y[last] - y[first] + by - 2 * ay);
  const x3 = x[last] - x[first] - 3 * ax - x2;
  const y3 = y[last] - y[first] - 3 * ay - y2;
  return (index, t, least, enough) => {
    for (let step = 0; ; step++) {
      t = foot.t = Math.max(least, Math.min(1, t));
      const missX = (foot.missX = x[index] - x[first] - t * (3 * ax + t * (x2 + t * x3)));
      const missY = (foot.missY = y[index] - y[first] - t * (3 * ay + t * (y2 + t * y3)));
      const dx = (foot.dx = 3 * ax + t * (2 * x2 + 3 * t * x3));
      const dy = (foot.dy = 3 * ay + t * (2 * y2 + 3 * t * y3));
      const squared = missX * missX + missY * missY;
      if (step === 2 || squared <= enough) return squared;
      t += Math.max(-0.1, Math.min(0.1, (missX * dx + missY * dy) / (dx * dx + dy * dy) || 0));
    }
  };
}

/**
 * The guarantee. Each point from the first guide to the last is paired, in order, with a place on
 * the cubic that is within the tolerance. The arc between two such places is itself a cubic, and
 * lies in the hull of its control points; if those are within the tolerance of the segment between
 * the two points, a convex region, so is all of it. Returns the first point that fails, or 0.
 */
export function findBreach(trace: Trace, guides: Guide[], probe: Probe, foot: Foot): number {
  const { x, y, arc, tolerance } = trace;
  const limit = tolerance ** 2;
  const last = guides.at(-1)!.index;
  probe(guides[0].index, 0, 0, Infinity);
  for (let k = 1; k < guides.length; k++) {
    const from = guides[k - 1];
    const to = guides[k];
    const rate = (to.t - from.t) / (arc[to.index] - arc[from.index] || 1);
    for (let i = from.index + 1; i <= to.index; i++) {
      const { t, missX, missY, dx, dy } = foot;
      const guess = from.t + rate * (arc[i] - arc[from.index]);
      const squared = probe(i, guess, i < last ? t : 1, limit);
      const third = (foot.t - t) / 3;
      const sx = x[i] - x[i - 1];
      const sy = y[i] - y[i - 1];
      const worst = Math.max(
        squared,
        squaredToSegment(third * dx - missX, third * dy - missY, sx, sy),
        squaredToSegment(third * foot.dx + foot.missX, third * foot.dy + foot.missY, sx, sy),
      );
      if (!(worst <= limit)) return i;
    }
  }
  return 0;
}
