import { extentOf } from '../../core/box.js';
import { bernstein } from '../../core/curve/bernstein.js';
import { gaussianCurvature } from '../../core/surface/evaluate.js';
import type { Net } from '../../core/types.js';
import { degreeOf } from './edits.js';

/** Rows of values over (u, v), as shares of `most`. */
export interface ValueMap {
  values: number[][];
  most: number;
}

/** From 0 to 1 in equal steps. */
export const steps = (count: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) => i / count);

/** Computes once for each net, and so not again at every frame of an orbit. */
export function perNet<T>(compute: (net: Net) => T): (net: Net) => T {
  const known = new WeakMap<Net, T>();
  return (net) => (known.has(net) ? known : known.set(net, compute(net))).get(net)!;
}

export const curvatureMap = perNet((net): ValueMap => {
  const grid = steps(20).map((v) => steps(20).map((u) => gaussianCurvature(net, u, v)));
  const sizes = grid
    .flat()
    .map(Math.abs)
    .sort((a, b) => a - b);
  // The top tenth may run off the scale: one sharp spot would otherwise wash out the rest.
  const typical = sizes[Math.floor(0.9 * sizes.length)];
  const most = +Math.max(typical, 0.1 / (extentOf(net.flat()) || 1) ** 2).toPrecision(1);
  return { values: grid.map((row) => row.map((value) => value / most)), most };
});

/** The basis function of the point in column `i` and row `j`. */
export function influenceMap(net: Net, [i, j]: number[]): ValueMap {
  const [inU, inV] = degreeOf(net);
  const weights = (degree: number, index: number): number[] =>
    steps(48).map((t) => bernstein(degree, t)[index]);
  const [alongU, alongV] = [weights(inU, i), weights(inV, j)];
  const most = Math.max(...alongU) * Math.max(...alongV);
  return { values: alongV.map((b) => alongU.map((a) => (a * b) / most)), most };
}
