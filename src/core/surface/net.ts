import { checkPoints } from '../check.js';
import { checkWeights } from '../curve/check.js';
import { elevate } from '../curve/degree.js';
import { fail } from '../error.js';
import { checkLimit, MAX_PATCH_DEGREE, MAX_PATCHES } from '../limits.js';
import type { Net } from '../types.js';

/** Refuses anything but equally long rows of finite 3D points. One row is a space curve. */
export function checkRows(net: unknown): asserts net is Net {
  if (!Array.isArray(net) || !Array.isArray(net[0]?.[0])) {
    fail('Expected a net: rows of [x, y, z] points.');
  }
  for (const [index, row] of net.entries()) {
    checkPoints(row);
    if (row[0].length < 3) fail(`Row ${index + 1} has 2D points; a net needs x, y and z.`);
    if (row.length !== net[0].length) {
      fail(`Row ${index + 1} has ${row.length} points, but row 1 has ${net[0].length}.`);
    }
  }
}

/** Refuses anything but the net of one Bézier patch. */
export function checkNet(net: unknown): asserts net is Net {
  checkRows(net);
  checkLimit(Math.max(net.length, net[0].length) - 1, MAX_PATCH_DEGREE, 'for the degree of a side');
}

/** Refuses anything but a list of nets, naming the patch at fault. The list may be empty. */
export function checkNets(nets: unknown): asserts nets is Net[] {
  if (!Array.isArray(nets)) fail('Expected a list of nets.');
  checkLimit(nets.length, MAX_PATCHES, 'patches');
  for (const [index, net] of nets.entries()) {
    try {
      checkNet(net);
    } catch (error) {
      fail(`Patch ${index + 1}: ${(error as Error).message}`);
    }
  }
}

/** Refuses anything but one positive weight for each point, in the same rows. */
export function checkNetWeights(weights: number[][], net: Net): void {
  const width = net[0].length;
  if (weights.length !== net.length || weights.some((row) => row?.length !== width)) {
    fail(`Expected ${net.length} rows of ${width} weights, one for each point.`);
  }
  checkWeights(([] as number[]).concat(...weights), net.length * width);
}

/** Cuts a list into rows of this length. */
export const rowsOf = <T>(items: T[], length: number): T[][] =>
  Array.from({ length: Math.ceil(items.length / length) }, (_, row) =>
    items.slice(row * length, (row + 1) * length),
  );

/** Swaps rows and columns, and so `u` and `v`. */
export const transpose = <T>(rows: T[][]): T[][] =>
  rows[0].map((_, column) => rows.map((row) => row[column]));

/** The same surface with one more point in each row. */
export const elevateU = (net: Net): Net => net.map((row) => elevate(row));

/** The same surface with one more row. */
export const elevateV = (net: Net): Net => transpose(elevateU(transpose(net)));
