import type { Net, Point } from '../types.js';

/** One side of a patch, counted anticlockwise: 0 is v = 0, 1 is u = 1, 2 is v = 1, 3 is u = 0. */
export interface Edge {
  patch: number;
  side: number;
}

/** One number for a control point. Five bits hold any row or column within the limit on degree. */
export const pointId = (patch: number, row: number, column: number): number =>
  (patch << 10) | (row << 5) | column;

/** The patch, row and column of a point. */
export const placeOf = (id: number): [number, number, number] => [
  id >> 10,
  (id >> 5) & 31,
  id & 31,
];

export const pointAt = (nets: Net[], id: number): Point => nets[id >> 10][(id >> 5) & 31][id & 31];

export const idsOf = (nets: Net[], patch: number): number[] =>
  nets[patch].flatMap((points, row) => points.map((_, column) => pointId(patch, row, column)));

export const edgeId = ({ patch, side }: Edge): number => patch * 4 + side;

/** A net of one row or column is a curve, and has no edges. */
export const edgesOf = (nets: Net[], patch: number): Edge[] =>
  nets[patch][1]?.[1] ? [0, 1, 2, 3].map((side) => ({ patch, side })) : [];

/** The degree of a patch in the direction that leaves this edge. */
export const degreeAcross = (nets: Net[], { patch, side }: Edge): number =>
  (side % 2 ? nets[patch][0] : nets[patch]).length - 1;

/** The points along an edge, anticlockwise, or those `depth` steps into the patch from them. */
export function stripOf(nets: Net[], { patch, side }: Edge, depth = 0): number[] {
  const lastRow = nets[patch].length - 1;
  const lastColumn = nets[patch][0].length - 1;
  const ids =
    side % 2
      ? nets[patch].map((_, row) => pointId(patch, row, side > 1 ? depth : lastColumn - depth))
      : nets[patch][0].map((_, column) => pointId(patch, side ? lastRow - depth : depth, column));
  return side > 1 ? ids.reverse() : ids;
}

export const edgeCurve = (nets: Net[], edge: Edge, depth = 0): Point[] =>
  stripOf(nets, edge, depth).map((id) => pointAt(nets, id));

/** The nets with some points replaced. A patch that does not change keeps its identity. */
export function withPoints(nets: Net[], points: Iterable<[number, Point]>): Net[] {
  const result = [...nets];
  for (const [id, point] of points) {
    const [patch, row, column] = placeOf(id);
    if (result[patch] === nets[patch]) result[patch] = nets[patch].map((each) => [...each]);
    result[patch][row][column] = point;
  }
  return result;
}
