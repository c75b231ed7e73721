// Other ways to write the same surface.
import { insertKnot } from '../spline/insert-knot.js';
import { transpose } from './net.js';
import { axesOf, optionsOf, type NurbsSurface } from './nurbs.js';

/** Swaps u and v. */
const transposed = (surface: NurbsSurface): NurbsSurface => ({
  net: transpose(surface.net),
  degree: surface.degree.toReversed(),
  knotsU: surface.knotsV,
  knotsV: surface.knotsU,
  weights: surface.weights && transpose(surface.weights),
  closed: surface.closed && [surface.closed[1], surface.closed[0]],
});

/** With a knot at `t` in u (`direction` 0) or in v (1), and so one more column or row. */
export function withKnot(surface: NurbsSurface, direction: number, t: number): NurbsSurface {
  if (direction) return transposed(withKnot(transposed(surface), 0, t));
  const { net, weights } = surface;
  const rows = net.map((row, j) =>
    insertKnot(row, t, { ...optionsOf(surface, 0), weights: weights?.[j] }),
  );
  return {
    ...surface,
    net: rows.map((row) => row.points),
    knotsU: rows[0].knots,
    weights: weights && rows.map((row) => row.weights!),
  };
}

/** As files hold it: every knot listed, and in a closed direction the first points repeated. */
export function writtenOut(
  surface: NurbsSurface,
): NurbsSurface & { knotsU: number[]; knotsV: number[] } {
  const axes = axesOf(surface);
  const [columns, rows] = axes.map(({ end, source }) =>
    Array.from({ length: end }, (_, i) => source(i)),
  );
  const [knotsU, knotsV] = axes.map(({ end, degree, knot }) =>
    Array.from({ length: end + degree + 1 }, (_, i) => knot(i)),
  );
  const unrolled = <T>(grid: T[][]): T[][] => rows.map((j) => columns.map((i) => grid[j][i]));
  const { net, degree, weights } = surface;
  return {
    net: unrolled(net),
    degree,
    knotsU,
    knotsV,
    ...(weights && { weights: unrolled(weights) }),
  };
}
