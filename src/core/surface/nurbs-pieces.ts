// A NURBS surface is a grid of Bézier patches, one for each pair of knot spans.
import { checkFinite } from '../check.js';
import { fail } from '../error.js';
import { checkLimit, MAX_PATCHES } from '../limits.js';
import { basis, filledSpans, pieceOf } from '../spline/b-spline.js';
import { findSpan, type BSpline } from '../spline/knots.js';
import type { Net, Point } from '../types.js';
import { scale } from '../vector.js';
import { gaussianCurvature, normalAt, patchPartials, patchPoint } from './evaluate.js';
import { rowsOf } from './net.js';
import { axesOf, checkNurbsSurface, domainOf, type NurbsSurface } from './nurbs.js';
import { tessellate, type Mesh } from './tessellate.js';

/** A Bézier patch, rational if it has weights, and the stretches of u and of v that it takes. */
export interface Piece {
  net: Net;
  weights?: number[][];
  from: number[];
  to: number[];
}

/** One knot span of one direction. */
interface Strip {
  from: number;
  to: number;
  /** Which of a row's, or a column's, points act on it. */
  sources: number[];
  /** How much each of them gives to each Bézier point. */
  shares: number[][];
}

const sourcesOf = ({ degree, source }: BSpline, span: number): number[] =>
  Array.from({ length: degree + 1 }, (_, i) => source(span - degree + i));

function stripOf(axis: BSpline, span: number): Strip {
  const sources = sourcesOf(axis, span);
  // With unit vectors for control points, a Bézier point's coordinates are its shares.
  const control = (index: number): Point => [
    ...sources.map((_, i) => +(i === index - span + axis.degree)),
    1,
  ];
  const { curve, from, to } = pieceOf({ ...axis, control }, span, false);
  return { from, to, sources, shares: curve };
}

// A drag does these three for every point of every piece, so they are written out for space.

function blend(points: Point[], shares: number[]): Point {
  // prettier-ignore
  let x = 0, y = 0, z = 0, w = 0;
  for (let i = 0; i < shares.length; i++) {
    x += shares[i] * points[i][0];
    y += shares[i] * points[i][1];
    z += shares[i] * points[i][2];
    w += shares[i] * points[i][3];
  }
  return [x, y, z, w];
}

const lift = (p: Point, w = 1): Point => [p[0] * w, p[1] * w, p[2] * w, w];
const project = (p: Point): Point => [p[0] / p[3], p[1] / p[3], p[2] / p[3]];

function pieceOver({ net, weights }: NurbsSurface, inU: Strip, inV: Strip): Piece {
  const rows = inV.sources.map((j) => inU.sources.map((i) => lift(net[j][i], weights?.[j][i])));
  const columns = inU.shares.map((shares) => rows.map((row) => blend(row, shares)));
  const lifted = inV.shares.map((shares) => columns.map((column) => blend(column, shares)));
  return {
    net: lifted.map((row) => row.map(project)),
    weights: weights && lifted.map((row) => row.map((point) => point[3])),
    from: [inU.from, inV.from],
    to: [inU.to, inV.to],
  };
}

/** The patches of a checked surface, with u running fastest. */
export function piecesOf(surface: NurbsSurface): Piece[] {
  const [inU, inV] = axesOf(surface).map((axis) =>
    filledSpans(axis).map((span) => stripOf(axis, span)),
  );
  checkLimit(inU.length * inV.length, MAX_PATCHES, 'patches between the knots of a surface');
  return inV.flatMap((row) => inU.map((column) => pieceOver(surface, column, row)));
}

/** The piece that holds (u, v), or the nearest. */
export function pieceAt(surface: NurbsSurface, u: number, v: number): Piece {
  const [inU, inV] = axesOf(surface).map((axis, i) => stripOf(axis, findSpan(axis, i ? v : u)));
  return pieceOver(surface, inU, inV);
}

/** Where (u, v) is in a piece's own unit square. */
export const within = ({ from, to }: Piece, u: number, v: number): number[] =>
  [u, v].map((value, i) => (value - from[i]) / (to[i] - from[i]));

/** A surface at one (u, v). On a knot, the derivatives are those of the span that starts there. */
export interface Place {
  point: Point;
  alongU: Point;
  alongV: Point;
  /** Of unit length, along ∂u × ∂v, or its limit. */
  normal: Point;
  /** Gaussian. */
  curvature: number;
}

export function placeOn(piece: Piece, u: number, v: number): Place {
  const { net, weights, from, to } = piece;
  const [s, t] = within(piece, u, v);
  const [alongU, alongV] = patchPartials(net, s, t, weights).map((partial, i) =>
    scale(partial, 1 / (to[i] - from[i])),
  );
  return {
    point: patchPoint(net, s, t, weights),
    alongU,
    alongV,
    normal: normalAt(net, s, t, weights),
    curvature: gaussianCurvature(net, s, t, weights),
  };
}

/** The basis function of the point in column `i` and row `j`, weighted, as a function of (u, v). */
export function supportOf(
  surface: NurbsSurface,
  [i, j]: number[],
): (u: number, v: number) => number {
  const axes = axesOf(surface);
  return (u, v) => {
    const [inU, inV] = axes.map((axis, direction) => {
      const t = direction ? v : u;
      const span = findSpan(axis, t);
      return { values: basis(axis, t, span), sources: sourcesOf(axis, span) };
    });
    let [own, total] = [0, 0];
    inV.sources.forEach((row, b) =>
      inU.sources.forEach((column, a) => {
        const share = inU.values[a] * inV.values[b] * (surface.weights?.[row][column] ?? 1);
        total += share;
        if (column === i && row === j) own += share;
      }),
    );
    return own / total;
  };
}

/** Checks a caller's surface, whose weights may also be one list, row after row. */
function checked(surface: NurbsSurface): NurbsSurface {
  const isList = typeof surface?.weights?.[0] === 'number' && surface.net?.[0]?.length;
  if (isList) surface = { ...surface, weights: rowsOf(surface.weights!.flat(), isList) };
  checkNurbsSurface(surface);
  return surface;
}

/** The point at (u, v), which are measured as the knots are. In a closed direction they wrap round. */
export function evaluateNurbsSurface(surface: NurbsSurface, u: number, v: number): Point {
  surface = checked(surface);
  [u, v] = domainOf(surface).map(([from, to], i) => {
    const [name, value, size] = ['uv'[i], i ? v : u, to - from];
    checkFinite(value, name);
    if (surface.closed?.[i]) return value - size * Math.floor((value - from) / size);
    // A loop that adds up steps may pass the end by rounding.
    const isInside = Math.abs(value - (from + to) / 2) <= size * (0.5 + 1e-9);
    return isInside ? value : fail(`${name} must be from ${from} to ${to}, not ${value}.`);
  });
  const piece = pieceAt(surface, u, v);
  const [s, t] = within(piece, u, v);
  return patchPoint(piece.net, s, t, piece.weights);
}

/** A mesh with density × density cells between each knot and the next, so that creases stay sharp. */
export function tessellateNurbsSurface(surface: NurbsSurface, density: number): Mesh {
  const pieces = piecesOf(checked(surface));
  return tessellate(
    pieces.map(({ net }) => net),
    density,
    pieces.map(({ weights }) => weights),
  );
}
