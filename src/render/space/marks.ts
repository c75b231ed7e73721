import type { Net, Point } from '../../core/types.js';
import type { Color } from '../plane/marks.js';

/** A lit patch. */
export interface PatchMark {
  kind: 'patch';
  net: Net;
  color: Color;
  /** The share of the paper's colour that is mixed in, so that lines stand out on it in any theme. */
  wash?: number;
  /** Reflected stripes, which break at a C0 seam and kink at one that is only G1. */
  zebra?: boolean;
  /** Rows of values from −1 to 1, spread evenly over (u, v): `low` at −1, `color` at 0, `high` at 1. */
  map?: { values: number[][]; low: Color; high: Color };
}

/** Widths and dashes are in CSS pixels. */
export interface Stroke {
  color: Color;
  width: number;
  opacity?: number;
  dash?: number;
  /** The share of `opacity` left where a patch is in front: 0 (the default) to 1. */
  behind?: number;
}

/** Polylines. A path of one point is a dot, `width` across. */
export interface LinesMark extends Stroke {
  kind: 'lines';
  paths: Point[][];
}

/** The cells of a patch's mesh as lines, or its vertices as dots. */
export interface MeshMark extends Stroke {
  kind: 'wireframe' | 'samples';
  net: Net;
}

/** Translucent convex polygons, which hide nothing. */
export interface FacesMark {
  kind: 'faces';
  faces: Point[][];
  color: Color;
  opacity: number;
}

/** A grid under the model, with the soft shadow of every patch. */
export interface GroundMark {
  kind: 'ground';
  color: Color;
}

/** Painted ground first, then patches, then the rest in the order given. */
export type SpaceMark = PatchMark | LinesMark | MeshMark | FacesMark | GroundMark;
