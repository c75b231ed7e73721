import { fail } from '../../error.js';
import type { Figure } from '../notations/notation.js';
import { chunk } from '../notations/rows.js';
import { readTable } from '../notations/table.js';
import { withNotices } from '../notices.js';
import { bicubics, type PatchFormat, type SurfaceFile } from './format.js';

/** A list of points, 16 for each bicubic patch. */
export function bicubicsOf({ points, weights, notices = [] }: Figure): SurfaceFile {
  if (points.length % 16) fail(`${points.length} points do not make patches of 16.`);
  if (weights && weights.length !== points.length) fail(`Expected ${points.length} weights.`);
  const grids = weights && chunk(chunk(weights, 4), 4);
  const surfaces = bicubics(points.flat()).surfaces.map(({ net }, i) => ({
    net,
    weights: grids?.[i],
  }));
  return withNotices({ surfaces }, ...notices);
}

/** A spreadsheet with columns headed x, y and z, and perhaps w. */
export const readPatchTable: PatchFormat = ({ text }) => {
  if (!/^(?=.*(\b|_)x\b)(?=.*(\b|_)y\b).*(\b|_)z\b/im.test(text)) return;
  const figure = readTable(text);
  if (figure.points[0]?.length !== 3) fail('Expected columns headed x, y and z.');
  return bicubicsOf(figure);
};
