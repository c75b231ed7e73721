import type { Net, Point } from '../types.js';
import { addScaled, clamp, distance, lerp, subtract } from '../vector.js';
import { keepingConstraints, rankOf, satisfy, simplified } from './constraints.js';
import { LEVELS, measureLevel } from './continuity.js';
import {
  edgeId,
  edgesOf,
  idsOf,
  placeOf,
  pointAt,
  pointId,
  stripOf,
  withPoints,
  type Edge,
} from './edges.js';
import type { Model, Seam } from './seams.js';

/** The continuity that an edit keeps, where a seam has it. */
export type Join = 'c0' | 'g1' | 'c1';

/** A follower that would go this many times as far as the moved point marks an unstable solution. */
const MAX_LEVERAGE = 50;

/** How many patches out points may follow, and whether irregular G1 seams move as a whole. */
// prettier-ignore
const ATTEMPTS = [[1, false], [2, false], [2, true], [4, true]] as const;

const levelToKeep = (seam: Seam, join: Join): number =>
  Math.min(LEVELS.indexOf(seam.continuity), ['', 'c0', 'g1', 'c1'].indexOf(join));

/**
 * Whether the seams that `nets` changes are still as smooth as `join` asks. Those that were exact
 * must stay so: small steps would otherwise use up the tolerance that is meant for rounded files.
 */
const keepsSeams = (model: Model, nets: Net[], join: Join): boolean =>
  model.seams.every(
    (seam) =>
      seam.edges.every(({ patch }) => nets[patch] === model.nets[patch]) ||
      [model.tolerance, model.tolerance * 1e-4].every(
        (tolerance) =>
          measureLevel(nets, seam, tolerance) >=
          Math.min(levelToKeep(seam, join), measureLevel(model.nets, seam, tolerance)),
      ),
  );

/** Returns a function that lists the patches within so many shared corners of one. */
function neighbourhoods({ nets, weld }: Model, patch: number): (reach: number) => Set<number> {
  const corners = nets.map((net, index) =>
    [0, net.length - 1].flatMap((row) =>
      [0, net[0].length - 1].map((column) => weld(pointId(index, row, column))),
    ),
  );
  const around = new Map<number, number[]>();
  corners.forEach((ids, index) => {
    for (const id of ids) (around.get(id) ?? around.set(id, []).get(id)!).push(index);
  });
  return (reach) => {
    const steps = new Map([[patch, 0]]);
    for (const [near, step] of steps) {
      for (const other of step < reach ? corners[near].flatMap((id) => around.get(id)!) : []) {
        if (!steps.has(other)) steps.set(other, step + 1);
      }
    }
    return new Set(steps.keys());
  };
}

/** The point, and the handles that it carries along so as to keep their length and direction. */
function carriedBy({ nets, weld }: Model, id: number, smoothEdges: Edge[]): Map<number, number> {
  const carried = new Map([[id, 1]]);
  // Twice: a corner carries points of edges, and those carry inner points.
  for (const edge of [...smoothEdges, ...smoothEdges]) {
    const inside = stripOf(nets, edge, 1).map(weld);
    stripOf(nets, edge)
      .map(weld)
      .forEach((anchor, i) => {
        if (carried.has(anchor) && rankOf(nets, inside[i]) > rankOf(nets, anchor))
          carried.set(inside[i], 1);
      });
  }
  return carried;
}

/**
 * The conditions of continuity are linear and the same on every axis, so each point follows by a
 * fixed share of the step. The shares are sought close by first, then further out.
 */
function moveKeepingRatios(model: Model, id: number, to: Point, join: Join): Net[] {
  const { nets, seams, weld } = model;
  const step = subtract(to, pointAt(nets, id));
  const within = neighbourhoods(model, placeOf(id)[0]);
  const pointsOf = (patches: Set<number>): number[] =>
    [...patches].flatMap((patch) => idsOf(nets, patch));
  const shifted = (patches: Set<number>, shareOf: (id: number) => number | undefined): Net[] =>
    withPoints(
      nets,
      pointsOf(patches).flatMap((each): [number, Point][] => {
        const share = shareOf(weld(each));
        const point = pointAt(nets, each);
        // Adding the step could miss the target by a rounding error.
        const exact = share === 1 && !distance(point, pointAt(nets, id));
        return share ? [[each, exact ? [...to] : addScaled(point, step, share)]] : [];
      }),
    );

  for (const [reach, rigid] of ATTEMPTS) {
    const movable = new Set(pointsOf(within(reach)).map(weld));
    const touched = within(reach + 1);
    const near = seams.filter(({ edges }) => edges.some(({ patch }) => touched.has(patch)));
    const smooth = near.filter((seam) => levelToKeep(seam, join) > 1);
    const collapsed = [...(join === 'c0' ? [] : touched)]
      .flatMap((patch) => edgesOf(nets, patch))
      .filter((edge) => stripOf(nets, edge).every((each) => weld(each) === weld(id)));
    const shares = carriedBy(model, weld(id), [
      ...collapsed,
      ...smooth.flatMap(({ edges }) => edges),
    ]);
    const constraints = near.flatMap((seam) =>
      keepingConstraints(model, seam, levelToKeep(seam, join) > 1, rigid),
    );
    const mayMove = (each: number): boolean => each !== weld(id) && movable.has(each);
    if (
      satisfy(nets, simplified(model, constraints), shares, mayMove, 1e-8) &&
      [...shares.values()].every((share) => Math.abs(share) < MAX_LEVERAGE)
    ) {
      const moved = shifted(touched, (each) => shares.get(each));
      if (keepsSeams(model, moved, join)) return moved;
    }
  }
  // The seams leave this point no freedom of its own, so all that hangs on it comes along.
  return shifted(within(Infinity), () => 1);
}

/** Scales the handles on one side of an edge, and of those that continue it through the next patches. */
function stretchHandles({ nets, seams }: Model, start: Edge, factor: number): Net[] {
  const ring = new Map([[edgeId(start), start]]);
  for (const { patch, side } of ring.values()) {
    for (const { edges, reversed } of seams) {
      edges.forEach((edge, which) => {
        if (edge.patch !== patch || (edge.side + side) % 2 === 0) return;
        const other = edges[1 - which];
        const turn = (side - edge.side) * (reversed ? -1 : 1);
        const next = { patch: other.patch, side: (other.side + turn) & 3 };
        ring.set(edgeId(next), next);
      });
    }
  }
  return withPoints(
    nets,
    [...ring.values()].flatMap((edge) => {
      const anchors = stripOf(nets, edge);
      return stripOf(nets, edge, 1).map((id, i): [number, Point] => [
        id,
        lerp(pointAt(nets, anchors[i]), pointAt(nets, id), factor),
      ]);
    }),
  );
}

/**
 * Moves a point, and as few others as it takes to keep every seam closed and as smooth as it was, up
 * to `join`. Under `g1` the handle opposite keeps its length. G1 needs one ratio of lengths along
 * the whole seam, so the handles beside the moved one stretch with it.
 */
export function movePoint(model: Model, id: number, to: Point, join: Join): Net[] {
  const { seams, tolerance } = model;
  const smoothEdges = seams.flatMap((seam) => (seam.continuity === 'C0' ? [] : seam.edges));
  for (const edge of join === 'g1' ? smoothEdges : []) {
    const { nets } = model;
    const anchor = stripOf(nets, edge)[stripOf(nets, edge, 1).indexOf(id)];
    if (anchor === undefined) continue;
    const [before, after] = [pointAt(nets, id), to].map((end) =>
      distance(end, pointAt(nets, anchor)),
    );
    if (before < tolerance || before === after) continue;
    const stretched = stretchHandles(model, edge, clamp(after / before, 0.1, 10));
    if (keepsSeams(model, stretched, join)) model = { ...model, nets: stretched };
  }
  return moveKeepingRatios(model, id, to, join);
}
