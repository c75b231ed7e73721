import { extentOf } from '../box.js';
import { bernstein } from '../curve/bernstein.js';
import type { Net, Point } from '../types.js';
import { clamp, subtract } from '../vector.js';
import { isWithin, LEVELS, measureLevel, valueOf, type EdgePair } from './continuity.js';
import { edgeId, edgesOf, pointAt, stripOf, type Edge } from './edges.js';
import { checkNets } from './net.js';

/** Two edges that are the same curve, and how smoothly their patches meet along it. */
export interface Seam extends EdgePair {
  continuity: 'C0' | 'G1' | 'C1';
}

/** Patches, with how they hang together. */
export interface Model {
  nets: Net[];
  seams: Seam[];
  /** The edges that are in no seam and are not collapsed to a point. */
  freeEdges: Edge[];
  /** Maps the ids of points that are one (on a seam, a corner, a collapsed edge) to their lowest. */
  weld: (id: number) => number;
  /** How far apart, on each axis, two points may be and count as one. */
  tolerance: number;
}

/** Rounding to three decimals can leave a − 2b + c this far from zero. */
const ROUNDING = 0.002001;

/** An edge is paired with this many earlier copies at most, or a stack of patches is quadratic. */
const MAX_PARTNERS = 3;

/** Sets of numbers that can be merged. `find` gives the lowest member. */
export function disjointSets(): { find(id: number): number; merge(a: number, b: number): void } {
  const parents = new Map<number, number>();
  const find = (id: number): number => {
    let root = id;
    while (parents.has(root)) root = parents.get(root)!;
    if (root !== id) parents.set(id, root);
    return root;
  };
  const merge = (a: number, b: number): void => {
    const roots = [find(a), find(b)];
    if (roots[0] !== roots[1]) parents.set(Math.max(...roots), Math.min(...roots));
  };
  return { find, merge };
}

/** Returns a function that gives each point the name of the first one it was given near there. */
function placeNamer(tolerance: number): (point: Point, name: number) => number {
  type Entry = { point: Point; name: number; next?: Entry };
  const cells = new Map<number, Entry>();
  // Cells are much wider than the tolerance, so that most points have only their own to look in.
  const cell = (value: number, side: number): number =>
    Math.round((value / tolerance + side) / 8) | 0;
  const near = (value: number): number[] =>
    cell(value, -1) === cell(value, 1) ? [cell(value, 0)] : [cell(value, -1), cell(value, 1)];
  const hash = (x: number, y: number, z: number): number =>
    (Math.imul(Math.imul(x, 92821) + y, 92821) + z) | 0;
  return (point, name) => {
    const [x, y, z] = point;
    const [xs, ys, zs] = point.map(near);
    for (const i of xs) {
      for (const j of ys) {
        for (const k of zs) {
          for (let other = cells.get(hash(i, j, k)); other; other = other.next) {
            if (isWithin(subtract(other.point, point), tolerance)) return other.name;
          }
        }
      }
    }
    const key = hash(cell(x, 0), cell(y, 0), cell(z, 0));
    cells.set(key, { point, name, next: cells.get(key) });
    return name;
  };
}

const pairKey = ({ edges }: EdgePair): number => edgeId(edges[0]) * 8192 + edgeId(edges[1]);

/** Finds how checked nets hang together. Seams unchanged since `previous` are not measured again. */
export function modelOf(nets: Net[], previous?: Model): Model {
  const size = Math.max(0, ...nets.map((net) => extentOf(net.flat())));
  const tolerance = clamp(ROUNDING, size * 1e-5, size * 1e-2) || ROUNDING;
  const measured = new Map(
    (previous?.tolerance === tolerance ? previous.seams : [])
      .filter(({ edges }) => edges.every(({ patch }) => nets[patch] === previous!.nets[patch]))
      .map((seam) => [pairKey(seam), seam]),
  );
  const seamOf = (edges: [Edge, Edge]): Seam | undefined => {
    for (const reversed of [true, false]) {
      const pair = { edges, reversed };
      const known = measured.get(pairKey(pair));
      if (known) return known;
      const continuity = LEVELS[measureLevel(nets, pair, tolerance)];
      if (continuity !== 'none') return { continuity, ...pair };
    }
  };

  const { find, merge } = disjointSets();
  const [nameCorner, nameMiddle] = [placeNamer(tolerance), placeNamer(tolerance)];
  const alike = new Map<string, Edge[]>();
  const free = new Set<Edge>();
  const seams: Seam[] = [];
  for (const edge of nets.flatMap((_, patch) => edgesOf(nets, patch))) {
    const strip = stripOf(nets, edge);
    const ends = [strip[0], strip.at(-1)!].map((id) => nameCorner(pointAt(nets, id), id));
    merge(strip[0], ends[0]);
    const start = pointAt(nets, strip[0]);
    if (strip.every((id) => isWithin(subtract(pointAt(nets, id), start), tolerance))) {
      for (const id of strip) merge(id, strip[0]);
      continue;
    }
    // The ends and the middle are the same whatever an edge's direction or degree.
    const middle = valueOf(
      nets,
      bernstein(strip.length - 1, 0.5).map((weight, i) => [strip[i], weight]),
    );
    const key = `${ends.sort()} ${nameMiddle(middle, edgeId(edge))}`;
    const others = alike.get(key) ?? [];
    free.add(edge);
    for (const other of others) {
      const seam = seamOf([other, edge]);
      if (!seam) continue;
      seams.push(seam);
      free.delete(edge);
      free.delete(other);
      const twin = stripOf(nets, other);
      if (seam.reversed) twin.reverse();
      if (twin.length === strip.length) strip.forEach((id, i) => merge(id, twin[i]));
    }
    if (others.length < MAX_PARTNERS) alike.set(key, others.concat(edge));
  }
  return { nets, seams, freeEdges: [...free], weld: find, tolerance };
}

/**
 * The pairs of edges that are the same curve, in either direction and at any degree, each with its
 * continuity. Differences as small as rounding to three decimals leaves are ignored.
 */
export function findSeams(nets: Net[]): Seam[] {
  checkNets(nets);
  return modelOf(nets).seams;
}
