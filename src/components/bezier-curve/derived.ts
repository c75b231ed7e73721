import type { Point } from '../../core/types.js';

/** The part of a scene that decides the curve. */
export interface Geometry {
  points: Point[];
  weights: number[] | null;
}

type Results = Map<unknown, [argument: unknown, result: unknown]>;

const known = new WeakMap<Point[], WeakMap<object, Results>>();

/** Geometry is never changed in place, so what is known about it can hang on its identity. */
function resultsFor({ points, weights }: Geometry): Results {
  const byWeights = known.get(points) ?? new WeakMap<object, Results>();
  const results: Results = byWeights.get(weights ?? points) ?? new Map();
  known.set(points, byWeights.set(weights ?? points, results));
  return results;
}

/** Runs `measure` once for a geometry, and again only if `argument` changes. */
export function derived<T, A = undefined>(
  geometry: Geometry,
  measure: (points: Point[], weights: number[] | undefined, argument: A) => T,
  argument?: A,
): T {
  const results = resultsFor(geometry);
  let entry = results.get(measure);
  if (!entry || entry[0] !== argument) {
    entry = [argument, measure(geometry.points, geometry.weights ?? undefined, argument!)];
    results.set(measure, entry);
  }
  return entry[1] as T;
}

const origins = new WeakMap<Results, Geometry>();

/** What a geometry was elevated or reduced from. Undo brings it back; any other edit forgets it. */
export const originOf = (geometry: Geometry): Geometry | undefined =>
  origins.get(resultsFor(geometry));

export function setOrigin(geometry: Geometry, origin: Geometry): void {
  origins.set(resultsFor(geometry), origin);
}
