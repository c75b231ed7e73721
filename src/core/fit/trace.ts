import type { Point } from '../types.js';

/** A stroke made ready for fitting: the same polyline, with extra points on its long segments. */
export interface Trace {
  stroke: Point[];
  x: Float64Array;
  y: Float64Array;
  /** The length up to each point, not counting jitter within the tolerance. */
  arc: Float64Array;
  /** The index in `stroke` of each point, or 0 for an extra one. */
  source: Int32Array;
  tolerance: number;
}

/** Extra points guide the fit and offer places for joins. The guarantee does not rest on them. */
const MOST_PARTS = 8;

/** Measures from the first sample in units of `size`, so that squares stay in range. */
export function traceOf(stroke: Point[], size: number, tolerance: number): Trace {
  const ends = new Int32Array(stroke.length);
  for (let i = 1; i < stroke.length; i++) {
    const dx = (stroke[i][0] - stroke[i - 1][0]) / size;
    const dy = (stroke[i][1] - stroke[i - 1][1]) / size;
    const parts = Math.ceil(Math.sqrt(dx * dx + dy * dy) / tolerance);
    ends[i] = ends[i - 1] + Math.min(MOST_PARTS, parts || 1);
  }
  const count = ends.at(-1)! + 1;
  const [x, y, arc] = [0, 1, 2].map(() => new Float64Array(count));
  const source = new Int32Array(count);
  for (let k = 1, i = 1, anchor = 0; k < count; k++) {
    const left = ends[i] - k + 1;
    x[k] = x[k - 1] + ((stroke[i][0] - stroke[0][0]) / size - x[k - 1]) / left;
    y[k] = y[k - 1] + ((stroke[i][1] - stroke[0][1]) / size - y[k - 1]) / left;
    if (left === 1) source[k] = i++;
    const reach = Math.sqrt((x[k] - x[anchor]) ** 2 + (y[k] - y[anchor]) ** 2);
    arc[k] = Math.max(arc[k - 1], arc[anchor] + reach);
    if (reach > tolerance) anchor = k;
  }
  return { stroke, x, y, arc, source, tolerance };
}

/** The first point at least `reach` further on than point `i`, or back if negative; else the end. */
export function seek(arc: Float64Array, i: number, reach: number): number {
  const step = reach < 0 ? -1 : 1;
  let short = i;
  // Doubling, then halving, crosses a cloud of jitter without visiting each of its points.
  for (let stride = 1, isGrowing = true; stride; stride = isGrowing ? stride * 2 : stride >> 1) {
    const j = short + step * stride;
    if (j >= 0 && j < arc.length && (arc[j] - arc[i]) * step < reach * step) short = j;
    else isGrowing = false;
  }
  return Math.max(0, Math.min(arc.length - 1, short + step));
}

/** How far to look along the stroke for its direction: past the jitter, but not round its shape. */
export const armOf = ({ tolerance }: Trace): number => Math.min(1.5 * tolerance, 1 / 8);

/** The unit vector from point `i` to the stroke so many arms further on, or back if negative. */
export function heading(trace: Trace, i: number, arms: number): Point {
  const { x, y, arc } = trace;
  const j = seek(arc, i, arms * armOf(trace));
  const length = Math.sqrt((x[j] - x[i]) ** 2 + (y[j] - y[i]) ** 2);
  return length ? [(x[j] - x[i]) / length, (y[j] - y[i]) / length] : [Math.sign(arms), 0];
}
