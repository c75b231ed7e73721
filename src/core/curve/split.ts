import type { Curve } from '../types.js';
import { checkCurve } from './check.js';

/** Turns a list of points into a list of values for each axis, and back. */
export const transpose = (rows: number[][]): number[][] =>
  rows[0].map((_, column) => rows.map((row) => row[column]));

/** De Casteljau's algorithm on one axis, which needs no array for each point of each level. */
export function splitValues(values: number[], t: number): [number[], number[]] {
  const before = [];
  const after = [...values];
  for (let last = values.length; last--;) {
    before.push(after[0]);
    for (let i = 0; i < last; i++) after[i] = (1 - t) * after[i] + t * after[i + 1];
  }
  return [before, after];
}

/** `split` without the checks, for points of any dimension. */
export function halvesOf(curve: Curve, t: number): [Curve, Curve] {
  const axes = transpose(curve).map((values) => splitValues(values, t));
  return [transpose(axes.map((axis) => axis[0])), transpose(axes.map((axis) => axis[1]))];
}

/** The parts before and after `t`, each a curve of the same degree. */
export function split(curve: Curve, t: number): [Curve, Curve] {
  checkCurve(curve, t);
  return halvesOf(curve, t);
}
