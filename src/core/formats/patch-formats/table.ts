import { fail } from '../../error.js';
import { readTable } from '../notations/table.js';
import { bicubics, type PatchFormat } from './format.js';

/** A spreadsheet with columns headed x, y and z, and 16 rows for each bicubic patch. */
export const readPatchTable: PatchFormat = ({ text }) => {
  if (!/^(?=.*\bx\b)(?=.*\by\b).*\bz\b/im.test(text)) return;
  const { points } = readTable(text);
  if (points.length % 16) fail(`${points.length} points do not make patches of 16.`);
  return bicubics(points.flat());
};
