import { fail } from '../error.js';
import { piecesOf } from '../surface/nurbs-pieces.js';
import type { Net } from '../types.js';
import { checkPatchCount } from './patch-formats/format.js';
import { readSurfaceFile } from './surface-file.js';

/** The Bézier patches in a text of any known format. A B-spline surface is cut at its knots. */
export function readPatches(text: string): { patches: Net[]; notices?: string[] } {
  const { surfaces, ...rest } = readSurfaceFile(text);
  const patches: Net[] = [];
  for (const { weights, degree, ...surface } of surfaces) {
    if (new Set(weights?.flat()).size > 1) {
      fail('This surface has unequal weights. <bezier-surface> shows such a surface.');
    }
    const pieces = degree ? piecesOf({ ...surface, degree }) : [surface];
    checkPatchCount(patches.push(...pieces.map(({ net }) => net)));
  }
  return { patches, ...rest };
}

/** The patches alone. Empty text has none. */
export const parsePatches = (text: string): Net[] => readPatches(text).patches;
