// The textbook search for intersections, recorded so that a figure can show it round by round.
import type { Curve, Point } from '../types.js';
import { dot, perpendicular, subtract } from '../vector.js';
import { convexHull } from './hull.js';
import { project } from './rational.js';
import { halvesOf } from './split.js';

/** The convex hull of a piece of one of the curves. */
export interface SearchedPiece {
  /** The index of the curve that it is a piece of. */
  side: number;
  hull: Point[];
  /** Whether it meets no hull of another curve, so that no intersection is in it. */
  isRuledOut: boolean;
}

/** Convex polygons are apart if the normal of an edge separates them, or for flat ones the edge. */
function hullsMeet(a: Point[], b: Point[]): boolean {
  const edges = [a, b].flatMap((hull) => hull.map((at, i) => subtract(at, hull.at(i - 1)!)));
  return [...edges.map(perpendicular), subtract(a[0], b[0]), ...edges].every((axis) => {
    const [p, q] = [a, b].map((hull) => hull.map((at) => dot(at, axis)));
    return Math.min(...p) <= Math.max(...q) && Math.min(...q) <= Math.max(...p);
  });
}

/**
 * The pieces that are looked at after so many `rounds`, in each of which those not ruled out are
 * halved. The curves are in homogeneous coordinates.
 */
export function hullSearch(curves: Curve[], rounds: number): SearchedPiece[] {
  let pieces = curves.map((curve, side) => ({ curve, side }));
  for (let round = 0; ; round++) {
    const hulls = pieces.map(({ curve }) => convexHull(curve.map(project)));
    const judged = pieces.map(({ side }, i, all) => ({
      side,
      hull: hulls[i],
      isRuledOut: !all.some((other, j) => other.side !== side && hullsMeet(hulls[i], hulls[j])),
    }));
    const kept = pieces.filter((_, i) => !judged[i].isRuledOut);
    if (round >= rounds || !kept.length) return judged;
    pieces = kept.flatMap(({ curve, side }) =>
      halvesOf(curve, 0.5).map((curve) => ({ curve, side })),
    );
  }
}
