import type { Point } from '../types.js';
import { lerp } from '../vector.js';
import type { Span } from './span.js';

/**
 * The control points and knots of the cubic B-spline that is this C² chain of cubics. Each piece's
 * two handles lie on one leg of the polygon, and cut it in the ratio of three pieces' times.
 */
export function bSplinePolygon(
  spans: Span[],
  closed?: boolean,
): { points: Point[]; knots: number[] } {
  const moving = spans.filter(({ from, to }) => to > from);
  if (!moving.length) return { points: [], knots: [] };
  const corners = moving.map(({ curve, from, to }, i) => {
    const before = closed ? moving.at(i - 1) : moving[i - 1];
    return lerp(curve[1], curve[2], before ? (before.from - before.to) / (to - from) : 0);
  });
  const [first, last] = [moving[0], moving.at(-1)!];
  const times = [first.from, ...moving.map(({ to }) => to)];
  if (closed) return { points: corners, knots: times };
  return {
    points: [first.curve[0], ...corners, ...last.curve.slice(2)],
    knots: [first.from, first.from, first.from, ...times, last.to, last.to, last.to],
  };
}
