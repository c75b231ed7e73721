import { bernstein } from '../curve/bernstein.js';
import type { Net, Point } from '../types.js';
import { addScaled, cross, distance, length, normalize } from '../vector.js';
import { degreeAcross, pointAt, stripOf, type Edge } from './edges.js';

/** Two edges that may coincide. */
export interface EdgePair {
  edges: [Edge, Edge];
  /** Whether they run opposite ways, as they do when the two patches' normals agree. */
  reversed: boolean;
}

/** A weighted sum of control points. One that must stay zero is a constraint. */
export type Sum = [id: number, weight: number][];

/** The vectors that decide continuity at one place on a seam. */
export interface Station {
  t: number;
  /** From the second edge to the first. */
  gap: Sum;
  /** The derivatives into each patch, and along the first edge. */
  first: Sum;
  second: Sum;
  along: Sum;
}

/** From torn to smoothest; a seam's level is its index here. */
export const LEVELS = ['none', 'C0', 'G1', 'C1'] as const;

/** `a + factor · b`. */
export const plus = (a: Sum, b: Sum, factor: number): Sum =>
  factor ? a.concat(b.map(([id, weight]) => [id, weight * factor])) : a;

export function valueOf(nets: Net[], sum: Sum): Point {
  const value = [0, 0, 0];
  for (const [id, weight] of sum) {
    const point = pointAt(nets, id);
    for (let axis = 0; axis < 3; axis++) value[axis] += weight * point[axis];
  }
  return value;
}

/** How much each point of a curve of degree `low` gives to point `k` at degree `high`. */
function elevationWeights(low: number, high: number, k: number): number[] {
  // At t = ½ the Bernstein polynomials are binomials, but for powers of 2 that cancel.
  const [own, added, all] = [low, high - low, high].map((degree) => bernstein(degree, 0.5));
  return own.map((weight, i) => (weight * (added[k - i] ?? 0)) / all[k]);
}

/**
 * One station for each control point of the seam, or if `sampled` for values of t. There are enough
 * of those that three derivatives in one plane at each are in one plane everywhere.
 */
export function stationsOf(nets: Net[], { edges, reversed }: EdgePair, sampled = false): Station[] {
  const [a, insideA, b, insideB] = edges.flatMap((edge, which) =>
    [0, 1].map((depth) => {
      const strip = stripOf(nets, edge, depth);
      return which && reversed ? strip.reverse() : strip;
    }),
  );
  const degree = Math.max(a.length, b.length) - 1;
  const last = sampled ? 3 * degree : degree;
  return Array.from({ length: last + 1 }, (_, k) => {
    const t = k / last;
    const blend = (ids: number[], factor: number): Sum => {
      const own = ids.length - 1;
      if (!sampled && own === degree) return [[ids[k], factor]];
      const weights = sampled ? bernstein(own, t) : elevationWeights(own, degree, k);
      return ids.flatMap((id, i): Sum => (weights[i] ? [[id, weights[i] * factor]] : []));
    };
    const step = (to: number[], from: number[], factor: number): Sum =>
      blend(to, factor).concat(blend(from, -factor));
    return {
      t,
      gap: step(a, b, 1),
      first: step(insideA, a, degreeAcross(nets, edges[0])),
      second: step(insideB, b, degreeAcross(nets, edges[1])),
      along: sampled ? step(a.slice(1), a.slice(0, -1), a.length - 1) : [],
    };
  });
}

export const isWithin = (vector: Point, tolerance: number): boolean =>
  vector.every((value) => Math.abs(value) <= tolerance);

/** The λ > 0 for which second = −λ · first along the whole seam, or 0 if there is none. 1 is C1. */
export function handleRatio(
  nets: Net[],
  pair: EdgePair,
  stations: Station[],
  tolerance: number,
): number {
  const first = stations.flatMap((station) => valueOf(nets, station.first));
  const second = stations.flatMap((station) => valueOf(nets, station.second));
  const [m, n] = pair.edges.map((edge) => degreeAcross(nets, edge));
  const holds = (ratio: number): boolean =>
    ratio > 0 && isWithin(addScaled(second, first, ratio), (tolerance * (m * ratio + n)) / 2);
  return [1, length(second) / length(first)].find((ratio) => ratio < Infinity && holds(ratio)) ?? 0;
}

/** Whether the normals agree, to within the angle that moving points by `tolerance` accounts for. */
function sharesTangentPlanes(nets: Net[], pair: EdgePair, tolerance: number): boolean {
  const [m, n] = pair.edges.map((edge) => degreeAcross(nets, edge));
  const agreements = stationsOf(nets, pair, true).flatMap((station) => {
    const [first, second, along] = [station.first, station.second, station.along].map((sum) =>
      valueOf(nets, sum),
    );
    const normals = [cross(along, first), cross(second, along)];
    const doubt = (across: Point, degree: number, normal: Point): number =>
      (tolerance * (degree * length(along) + length(across))) / 2 / length(normal);
    const slack = doubt(first, m, normals[0]) + doubt(second, n, normals[1]);
    // At the end of a collapsed edge there is no normal to compare.
    return slack < 1 ? distance(normalize(normals[0]), normalize(normals[1])) <= slack : [];
  });
  return agreements.length > 0 && agreements.every(Boolean);
}

/** How smoothly two edges meet, as an index into `LEVELS`. */
export function measureLevel(nets: Net[], pair: EdgePair, tolerance: number): number {
  const stations = stationsOf(nets, pair);
  if (!stations.every(({ gap }) => isWithin(valueOf(nets, gap), tolerance))) return 0;
  const ratio = handleRatio(nets, pair, stations, tolerance);
  if (ratio === 1) return 3;
  return ratio || sharesTangentPlanes(nets, pair, tolerance) ? 2 : 1;
}
