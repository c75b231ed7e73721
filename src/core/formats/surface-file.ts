import { fail } from '../error.js';
import { checkNetWeights } from '../surface/net.js';
import { checkNurbsSurface } from '../surface/nurbs.js';
import { checkLimit, MAX_PATCH_DEGREE } from '../limits.js';
import type { Net } from '../types.js';
import { refuseForeign } from './foreign.js';
import { readBicubic } from './patch-formats/bicubic.js';
import { readBpt } from './patch-formats/bpt.js';
import {
  checkPatchCount,
  type PatchFormat,
  type Surface,
  type SurfaceFile,
} from './patch-formats/format.js';
import { readBezIndexed, readNewell } from './patch-formats/indexed.js';
import { readJsonNets } from './patch-formats/json.js';
import { explainMismatch } from './patch-formats/mismatch.js';
import { readNested } from './patch-formats/nested.js';
import { readObj } from './patch-formats/obj.js';
import { sourceOf } from './patch-formats/source.js';
import { readPatchTable } from './patch-formats/table.js';
import { tidy, withoutBlanks } from './text.js';

/** Tried in order. */
const FORMATS: PatchFormat[] = [
  readJsonNets,
  readObj,
  readNested,
  readPatchTable,
  readBezIndexed,
  readNewell,
  readBpt,
  readBicubic,
];

function checkGrid(net: Net, index: number): void {
  const isList = (value: unknown, size: number): boolean =>
    Array.isArray(value) && size > 0 && value.length === size;
  const sound =
    isList(net, net?.length) &&
    net.every(
      (row) =>
        isList(row, net[0]?.length) &&
        row.every((point) => isList(point, 3) && point.every(Number.isFinite)),
    );
  if (!sound) fail(`Patch ${index + 1} is not equal rows of 3D points.`);
}

/** Checks a surface. It keeps a degree only if it is more than one Bézier patch, or has knots. */
function settle(surface: Surface, index: number): Surface {
  const { net, weights, knotsU, knotsV } = surface;
  checkGrid(net, index);
  if (weights) checkNetWeights(weights, net);
  const sizes = [net[0].length, net.length];
  const degree =
    surface.degree ??
    [knotsU, knotsV].map((knots, i) => (knots ? knots.length - sizes[i] : sizes[i]) - 1);
  if (knotsU || knotsV || degree.some((value, i) => value !== sizes[i] - 1)) {
    checkNurbsSurface({ ...surface, degree });
    return withoutBlanks({ ...surface, degree });
  }
  checkLimit(Math.max(...degree), MAX_PATCH_DEGREE, 'for the degree of a patch side');
  return withoutBlanks({ net, weights });
}

/** The surfaces in a text of any known format. Empty text has none. */
export function readSurfaceFile(text: string): SurfaceFile {
  const tidied = tidy(text);
  refuseForeign(tidied);
  const source = sourceOf(tidied);
  let file: SurfaceFile | undefined = source.text.trim() ? undefined : { surfaces: [] };
  for (const read of FORMATS) file ??= read(source);
  file ??= explainMismatch(source);
  checkPatchCount(file.surfaces.length);
  return { ...file, surfaces: file.surfaces.map(settle) };
}
