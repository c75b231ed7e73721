import type { Net, Point } from '../types.js';
import { distance, length } from '../vector.js';
import { keepingConstraints, satisfy, simplified } from './constraints.js';
import { plus, stationsOf, valueOf, type Sum } from './continuity.js';
import { edgeId, idsOf, placeOf, pointAt, stripOf, withPoints } from './edges.js';
import { disjointSets, type Model, type Seam } from './seams.js';

function tally(keys: number[]): (key: number) => number {
  const counts = new Map<number, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return (key) => counts.get(key) ?? 0;
}

/** The ratio of handles at a seam of a new patch: 1, unless a handle at one end belongs to a neighbour. */
function givenRatio({ nets, weld }: Model, seam: Seam): number {
  const handles = stripOf(nets, seam.edges[1], 1);
  if (seam.reversed) handles.reverse();
  const end = [0, -1].find((end) => placeOf(weld(handles.at(end)!))[0] < seam.edges[1].patch);
  if (end === undefined) return 1;
  const { first, second } = stationsOf(nets, seam).at(end)!;
  const ratio = length(valueOf(nets, second)) / length(valueOf(nets, first));
  return ratio > 0 && ratio < Infinity ? ratio : 1;
}

/**
 * What makes each seam smooth. Where k patches surround a corner, the edges that leave it lie in a
 * plane when each one's neighbours add up to 2cos(2π/k) times itself. That is 0, and so C1,
 * only for k = 4; otherwise the term fades out along the seam, which becomes G1.
 */
function smoothingConstraints(model: Model, seams: Seam[], patch?: number): Sum[][] {
  const { nets } = model;
  const fans = disjointSets();
  const ends = seams.map(({ edges, reversed }) => {
    const [a, b] = edges.map((edge) => stripOf(nets, edge));
    if (reversed) b.reverse();
    return [0, -1].map((end) => [a.at(end)!, b.at(end)!]);
  });
  for (const [a, b] of ends.flat()) fans.merge(a, b);
  const seamsAt = tally(ends.flat().map(([corner]) => fans.find(corner)));
  const patchesAt = tally([...new Set(ends.flat(2))].map(fans.find));
  return seams.map((seam, index) => {
    const [start, end] = ends[index].map(([corner]) => {
      const count = patchesAt(fans.find(corner));
      const closed = count === seamsAt(fans.find(corner));
      // An open fan of up to four is part of a regular corner; a larger one keeps a gap.
      const around = closed ? count : count > 4 ? count + 1 : 4;
      return around === 4 ? 0 : 2 * Math.cos((2 * Math.PI) / around);
    });
    const ratio = seam.edges[1].patch === patch ? givenRatio(model, seam) : 1;
    return stationsOf(nets, seam, !!(start || end)).map(({ t, first, second, along }) =>
      plus(plus(second, first, ratio), along, end * t * t - start * (1 - t) ** 2),
    );
  });
}

/**
 * Makes every seam C1, or G1 where it ends at a corner of three, five or more patches, by moving
 * points as little as possible. Where three patches share an edge, their seams stay as they are.
 * Given a `patch`, only its seams are smoothed, and only points that are its alone move.
 */
export function smoothSeams(model: Model, patch?: number): Net[] {
  const { nets, seams, weld, tolerance } = model;
  const uses = tally(seams.flatMap(({ edges }) => edges.map(edgeId)));
  const simple = seams.filter(({ edges }) => edges.every((edge) => uses(edgeId(edge)) === 1));
  const wanted = new Map(
    smoothingConstraints(model, simple, patch).map((sums, i) => [simple[i], sums]),
  );
  const constraints = simplified(
    model,
    seams
      .filter(({ edges }) => patch === undefined || edges[1].patch === patch)
      .flatMap((seam) => [
        ...keepingConstraints(model, seam, !wanted.has(seam) && seam.continuity !== 'C0'),
        ...(wanted.get(seam) ?? []),
      ]),
  );
  const ids = nets.flatMap((_, index) => idsOf(nets, index));
  const mayMove = (id: number): boolean => patch === undefined || placeOf(id)[0] === patch;
  const axes = [0, 1, 2].map((axis) => {
    const values = new Map(ids.map((id) => [id, pointAt(nets, id)[axis]]));
    satisfy(nets, constraints, values, mayMove, tolerance * 1e-5);
    return values;
  });
  return withPoints(
    nets,
    ids.flatMap((id): [number, Point][] => {
      const point = axes.map((values) => values.get(weld(id))!);
      return mayMove(id) && distance(point, pointAt(nets, id)) ? [[id, point]] : [];
    }),
  );
}
