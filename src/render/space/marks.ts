import type { Net, Point } from '../../core/types.js';
import type { Color } from '../plane/marks.js';

/** How a lit surface is coloured. */
interface Finish {
  color: Color;
  /** The share of the paper's colour that is mixed in, so that lines stand out on it in any theme. */
  wash?: number;
  /** Reflected stripes, which break at a C0 seam and kink at one that is only G1. */
  zebra?: boolean;
}

/** A Bézier patch, which the painter tessellates. */
export interface Patch {
  net: Net;
  /** In rows like the net's. They make the patch rational. */
  weights?: number[][];
  /** The most cells along a side, for a patch that is a small part of a surface. */
  density?: number;
}

export interface PatchMark extends Patch, Finish {
  kind: 'patch';
  /** Rows of values from −1 to 1, spread evenly over (u, v): `low` at −1, `color` at 0, `high` at 1. */
  map?: { values: number[][]; low: Color; high: Color };
}

/** Arrays are compared by identity: one that is passed again is not uploaded again. */
export interface TriangleMesh {
  /** x, y, z, x, y, z… in the model's coordinates. */
  positions: Float64Array | Float32Array;
  normals: Float32Array;
  /** Three vertices a triangle, anticlockwise around their normals. */
  indices: Uint32Array;
  /** The colour map's value at each vertex, from −1 to 1. */
  values?: Float32Array;
}

export interface TrianglesMark extends Finish {
  kind: 'triangles';
  mesh: TriangleMesh;
  /** The same surface in a few thousand triangles, for its shadow and for what it hides. */
  coarse?: TriangleMesh;
  /** The colours of the mesh's values: `low` at −1, `color` at 0, `high` at 1. */
  map?: { low: Color; high: Color };
}

/** What is lit, casts a shadow and hides what is behind it. */
export type SurfaceMark = PatchMark | TrianglesMark;

/** Widths and dashes are in CSS pixels. */
export interface Stroke {
  color: Color;
  width: number;
  opacity?: number;
  dash?: number;
  /** The share of `opacity` left where a surface is in front: 0 (the default) to 1. */
  behind?: number;
}

/** Polylines. A path of one point is a dot, `width` across. */
export interface LinesMark extends Stroke {
  kind: 'lines';
  paths: Point[][];
}

/** The cells of a patch's mesh as lines, or its vertices as dots. */
export interface MeshMark extends Patch, Stroke {
  kind: 'wireframe' | 'samples';
}

/** Lines between the vertices of a mesh. Its arrays are compared by identity. */
export interface EdgesMark extends Stroke {
  kind: 'edges';
  positions: TriangleMesh['positions'];
  /** Two vertices a line. The same vertex twice is a dot. */
  ends: Uint32Array;
}

/** Translucent convex polygons, which hide nothing. */
export interface FacesMark {
  kind: 'faces';
  faces: Point[][];
  color: Color;
  opacity: number;
}

/** A grid under the model, with the soft shadow of every surface. */
export interface GroundMark {
  kind: 'ground';
  color: Color;
}

export type Overlay = LinesMark | MeshMark | EdgesMark | FacesMark;

/** Painted ground first, then surfaces, then the rest in the order given. */
export type SpaceMark = SurfaceMark | Overlay | GroundMark;

export const surfacesOf = (marks: SpaceMark[]): SurfaceMark[] =>
  marks.filter((mark) => mark.kind === 'patch' || mark.kind === 'triangles');

export const overlaysOf = (marks: SpaceMark[]): Overlay[] =>
  marks.filter(
    (mark) => mark.kind !== 'patch' && mark.kind !== 'triangles' && mark.kind !== 'ground',
  );
