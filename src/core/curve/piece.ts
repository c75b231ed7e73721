// Stretches of a plane curve, and what their control points prove about where two of them can meet.
import { MAX_CURVE_POINTS } from '../limits.js';

/** A stretch of a curve by its control points, one list for each coordinate. */
export interface Piece {
  x: number[];
  y: number[];
  weights: number[] | undefined;
  from: number;
  to: number;
}

/** Lengths below this share of the largest coordinate are taken as rounding. */
export const TOUCH = 1e-13;

const copyOf = ({ x, y, weights }: Piece, from: number, to: number): Piece => ({
  x: x.slice(),
  y: y.slice(),
  weights: weights?.slice(),
  from,
  to,
});

/** De Casteljau's algorithm at 1/2, in its rational form if there are weights. */
export function halve(piece: Piece): [Piece, Piece] {
  const middle = (piece.from + piece.to) / 2;
  const before = copyOf(piece, piece.from, middle);
  const after = copyOf(piece, middle, piece.to);
  const { x, y, weights } = after;
  for (let level = 1; level < x.length; level++) {
    for (let i = 0; i < x.length - level; i++) {
      let share = 0.5;
      if (weights) {
        weights[i] = (weights[i] + weights[i + 1]) / 2;
        share = weights[i + 1] / weights[i] / 2;
      }
      x[i] += share * (x[i + 1] - x[i]);
      y[i] += share * (y[i + 1] - y[i]);
    }
    before.x[level] = x[0];
    before.y[level] = y[0];
    if (weights) before.weights![level] = weights[0];
  }
  return [before, after];
}

/** The way from a piece's start to its end. */
export const chordOf = ({ x, y }: Piece): [number, number] => [
  x[x.length - 1] - x[0],
  y[y.length - 1] - y[0],
];

/** How far a piece's control points reach from its first. */
export function sizeOf({ x, y }: Piece): number {
  let size = 0;
  for (let i = 1; i < x.length; i++) {
    size = Math.max(size, Math.abs(x[i] - x[0]), Math.abs(y[i] - y[0]));
  }
  return size;
}

/** Whether a line across the direction (dx, dy) separates the pieces' hulls. */
function areApartAlong(a: Piece, b: Piece, dx: number, dy: number): boolean {
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < a.x.length; i++) {
    const along = a.x[i] * dx + a.y[i] * dy;
    if (along < low) low = along;
    if (along > high) high = along;
  }
  const margin = TOUCH * (Math.abs(dx) + Math.abs(dy));
  let isBelow = true;
  let isAbove = true;
  for (let i = 0; i < b.x.length; i++) {
    const along = b.x[i] * dx + b.y[i] * dy;
    isBelow &&= along < low - margin;
    isAbove &&= along > high + margin;
  }
  return isBelow || isAbove;
}

const areApartAcrossChord = (a: Piece, b: Piece): boolean =>
  areApartAlong(a, b, a.y[0] - a.y[a.y.length - 1], a.x[a.x.length - 1] - a.x[0]);

/** Whether the hulls are apart, as seen across each chord or along an axis. */
export const areApart = (a: Piece, b: Piece): boolean =>
  areApartAcrossChord(a, b) ||
  areApartAcrossChord(b, a) ||
  areApartAlong(a, b, 1, 0) ||
  areApartAlong(a, b, 0, 1);

/**
 * Whether every leg of one polygon turns the same way into every leg of the other. No chord of one
 * piece is then parallel to a chord of the other, so they cannot have two points in common.
 */
export function crossOnceAtMost(a: Piece, b: Piece): boolean {
  let side = 0;
  for (let i = 1; i < a.x.length; i++) {
    const ax = a.x[i] - a.x[i - 1];
    const ay = a.y[i] - a.y[i - 1];
    for (let j = 1; j < b.x.length; j++) {
      const bx = b.x[j] - b.x[j - 1];
      const by = b.y[j] - b.y[j - 1];
      const turn = ax * by - ay * bx;
      side ||= Math.sign(turn);
      const rounding = TOUCH * (Math.abs(ax) + Math.abs(ay) + Math.abs(bx) + Math.abs(by));
      if (turn * side <= rounding) return false;
    }
  }
  return side !== 0;
}

/** Whether a piece moves on all the way, either along the direction (dx, dy) or against it. */
export function isMonotone(piece: Piece, [dx, dy]: number[]): boolean {
  const { x, y } = piece;
  const [chordX, chordY] = chordOf(piece);
  const way = Math.sign(chordX * dx + chordY * dy);
  for (let i = 1; i < x.length; i++) {
    if (way * ((x[i] - x[i - 1]) * dx + (y[i] - y[i - 1]) * dy) <= 0) return false;
  }
  return way !== 0;
}

/** A place on a curve, and the velocity there. */
export interface Spot {
  t: number;
  x: number;
  y: number;
  dx: number;
  dy: number;
}

/** The rows of the triangle are kept between calls, since a search evaluates very often. */
const [rowX, rowY, rowW] = [0, 1, 2].map(() => new Float64Array(MAX_CURVE_POINTS));

/** Evaluates a whole curve, by de Casteljau's algorithm in homogeneous coordinates. */
export function spotOn(curve: Piece, t: number): Spot {
  const degree = curve.x.length - 1;
  for (let i = 0; i <= degree; i++) {
    rowW[i] = curve.weights ? curve.weights[i] : 1;
    rowX[i] = curve.x[i] * rowW[i];
    rowY[i] = curve.y[i] * rowW[i];
  }
  let dx = 0;
  let dy = 0;
  let dw = 0;
  for (let count = degree; count; count--) {
    for (let i = 0; i < count; i++) {
      rowX[i] += t * (dx = rowX[i + 1] - rowX[i]);
      rowY[i] += t * (dy = rowY[i + 1] - rowY[i]);
      rowW[i] += t * (dw = rowW[i + 1] - rowW[i]);
    }
  }
  const x = rowX[0] / rowW[0];
  const y = rowY[0] / rowW[0];
  const rate = degree / rowW[0];
  return { t, x, y, dx: rate * (dx - x * dw), dy: rate * (dy - y * dw) };
}
