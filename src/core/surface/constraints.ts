import type { Net } from '../types.js';
import { cross, dot, length } from '../vector.js';
import { handleRatio, plus, stationsOf, valueOf, type Sum } from './continuity.js';
import { placeOf, stripOf } from './edges.js';
import type { Model, Seam } from './seams.js';

/** 0 for a corner of its patch, 1 for another point of an edge, 2 for an inner point. */
export function rankOf(nets: Net[], id: number): number {
  const [patch, row, column] = placeOf(id);
  return +(row % (nets[patch].length - 1) > 0) + +(column % (nets[patch][0].length - 1) > 0);
}

/**
 * The sums that must not change if a seam is to stay closed and, if `smooth`, as smooth as it is.
 * A G1 seam whose handles have no one ratio either bends or, if `rigid`, can only move as a whole.
 */
export function keepingConstraints(
  { nets, tolerance }: Model,
  seam: Seam,
  smooth: boolean,
  rigid = false,
): Sum[] {
  const stations = stationsOf(nets, seam);
  const closed = stations.map(({ gap }) => gap);
  if (!smooth) return closed;
  const ratio = handleRatio(nets, seam, stations, tolerance);
  if (ratio) return closed.concat(stations.map(({ first, second }) => plus(second, first, ratio)));
  if (rigid) {
    const ids = seam.edges.flatMap((edge) => [0, 1].flatMap((depth) => stripOf(nets, edge, depth)));
    return ids.map((id) => plus([[id, 1]], [[ids[0], 1]], -1));
  }
  // Three vectors in a plane are linearly related; while that relation holds they stay in one.
  return closed.concat(
    stationsOf(nets, seam, true).map(({ first, second, along }) => {
      const sums = [first, second, along];
      const [a, b, c] = sums.map((sum) => valueOf(nets, sum));
      const areas = [cross(b, c), cross(c, a), cross(a, b)];
      const size = length(areas[0]) * length(areas[1]);
      if (size < tolerance ** 4) return [];
      return sums.reduce((all, sum, i) => plus(all, sum, dot(areas[i], areas[1]) / size), []);
    }),
  );
}

/** Constraints in terms of welded points, each point once, with weights of unit length. */
export function simplified({ weld }: Model, constraints: Sum[]): Sum[] {
  return constraints.flatMap((constraint) => {
    const merged = new Map<number, number>();
    for (const [id, weight] of constraint)
      merged.set(weld(id), (merged.get(weld(id)) ?? 0) + weight);
    const sum = [...merged].filter(([, weight]) => Math.abs(weight) > 1e-12);
    return sum.length ? [plus([], sum, 1 / length(sum.map(([, weight]) => weight)))] : [];
  });
}

/**
 * Changes the free values as little as possible to make every sum zero, or as near as they can be,
 * and says whether they are. Conjugate gradients on the normal equations need no matrix, take
 * redundant constraints in their stride, and leave alone the points that nothing pulls at.
 */
function project(
  sums: Sum[],
  values: Map<number, number>,
  isFree: (id: number) => boolean,
  precision: number,
): boolean {
  const columns = new Map<number, number>();
  const rows = sums.map((sum) =>
    sum.flatMap(([id, weight]): Sum => {
      if (!isFree(id)) return [];
      if (!columns.has(id)) columns.set(id, columns.size);
      return [[columns.get(id)!, weight]];
    }),
  );
  const errors = sums.map((sum) =>
    sum.reduce((all, [id, weight]) => all - weight * (values.get(id) ?? 0), 0),
  );
  const [change, direction, slope] = [0, 0, 0].map(() => new Float64Array(columns.size));
  for (let round = 0, before = Infinity; round < 1000; round++) {
    slope.fill(0);
    rows.forEach((row, i) => row.forEach((term) => (slope[term[0]] += term[1] * errors[i])));
    const steepness = slope.reduce((sum, value) => sum + value * value, 0);
    if (steepness <= (precision * 1e-4) ** 2) break;
    slope.forEach((value, i) => (direction[i] = value + (steepness / before) * direction[i]));
    before = steepness;
    const effect = rows.map((row) =>
      row.reduce((sum, term) => sum + term[1] * direction[term[0]], 0),
    );
    const stride = steepness / dot(effect, effect);
    direction.forEach((value, i) => (change[i] += stride * value));
    effect.forEach((value, i) => (errors[i] -= stride * value));
  }
  for (const [id, i] of columns) {
    if (Math.abs(change[i]) > precision * 1e-3) values.set(id, (values.get(id) ?? 0) + change[i]);
  }
  return errors.every((error) => Math.abs(error) <= precision);
}

/**
 * Makes the constraints hold for one number a point (0 if absent), and says whether it could. Edges
 * settle among themselves first; then inner points give way, and only if that fails edges, then corners.
 */
export function satisfy(
  nets: Net[],
  constraints: Sum[],
  values: Map<number, number>,
  mayMove: (id: number) => boolean,
  precision: number,
): boolean {
  const solve = (sums: Sum[], rank: number): boolean =>
    project(sums, values, (id) => rankOf(nets, id) >= rank && mayMove(id), precision);
  solve(
    constraints.filter((sum) => sum.every(([id]) => rankOf(nets, id) < 2)),
    1,
  );
  return [2, 1, 0].some((rank) => solve(constraints, rank));
}
