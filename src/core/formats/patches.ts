import { fail } from '../error.js';
import { checkLimit, MAX_PATCH_DEGREE } from '../limits.js';
import type { Net } from '../types.js';
import { readBicubic } from './patch-formats/bicubic.js';
import { readBpt } from './patch-formats/bpt.js';
import { checkPatchCount, type PatchFormat } from './patch-formats/format.js';
import { readBezIndexed, readNewell } from './patch-formats/indexed.js';
import { readJsonNets } from './patch-formats/json.js';
import { explainMismatch } from './patch-formats/mismatch.js';
import { readObj } from './patch-formats/obj.js';
import { sourceOf } from './patch-formats/source.js';
import { readPatchTable } from './patch-formats/table.js';
import { refuseWebPage, tidy } from './text.js';

/** Tried in order. */
const FORMATS: PatchFormat[] = [
  readJsonNets,
  readObj,
  readPatchTable,
  readBezIndexed,
  readNewell,
  readBpt,
  readBicubic,
];

function checkPatch(net: Net, index: number): void {
  const isList = (value: unknown, size: number): boolean =>
    Array.isArray(value) && size > 0 && value.length === size;
  const columns = net?.[0]?.length;
  const sound =
    isList(net, net?.length) &&
    net.every(
      (row) =>
        isList(row, columns) &&
        row.every((point) => isList(point, 3) && point.every(Number.isFinite)),
    );
  if (!sound) fail(`Patch ${index + 1} is not equal rows of 3D points.`);
  checkLimit(Math.max(net.length, columns) - 1, MAX_PATCH_DEGREE, 'for the degree of a patch side');
}

/** The patches in a text of any known format. Empty text has none. */
export function parsePatches(text: string): Net[] {
  const source = sourceOf(tidy(text));
  refuseWebPage(source.text);
  let nets: Net[] | undefined = source.text.trim() ? undefined : [];
  for (const read of FORMATS) nets ??= read(source);
  nets ??= explainMismatch(source);
  checkPatchCount(nets.length);
  nets.forEach(checkPatch);
  return nets;
}
