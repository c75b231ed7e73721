import { checkLimit, MAX_PATCHES } from '../../limits.js';
import type { Net } from '../../types.js';
import { chunk } from '../notations/rows.js';

/** A patch file, tidied and without its comments. */
export interface PatchSource {
  text: string;
  /** Its numbers, read on first use, which refuses a file that has other words. */
  numbers(): number[];
  /** The line of the number at `index`. */
  lineOf(index: number): number;
}

/** A surface as a file gives it. Without knots it is one Bézier patch. */
export interface Surface {
  net: Net;
  /** In u, along a row, and in v. */
  degree?: number[];
  knotsU?: number[];
  knotsV?: number[];
  /** In the rows of the net. */
  weights?: number[][];
}

export interface SurfaceFile {
  surfaces: Surface[];
  /** What was left out, or could be read another way. */
  notices?: string[];
}

/** Reads a file, or returns nothing when the file is in another format. */
export type PatchFormat = (source: PatchSource) => SurfaceFile | undefined;

export const fileOf = (nets: Net[]): SurfaceFile => ({ surfaces: nets.map((net) => ({ net })) });

export const isCount = (value: number): boolean => Number.isInteger(value) && value > 0;

export const checkPatchCount = (count: number): void => checkLimit(count, MAX_PATCHES, 'patches');

/** Coordinates as bicubic nets. */
export function bicubics(numbers: number[]): SurfaceFile {
  checkPatchCount(numbers.length / 48);
  return fileOf(chunk(chunk(chunk(numbers, 3), 4), 4));
}
