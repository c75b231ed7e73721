import { fail } from '../../error.js';
import { freeFormNotices, readFreeForms, type FreeForm } from '../free-form.js';
import { chunk } from '../notations/rows.js';
import { withNotices } from '../notices.js';
import type { PatchFormat, Surface } from './format.js';

function surfaceOf({ points, weights, degree, knots, sizes, isBezier }: FreeForm): Surface {
  const isOnePatch = isBezier && sizes.every((size, i) => size === degree[i] + 1);
  return {
    net: chunk(points, sizes[0]),
    weights: weights && chunk(weights, sizes[0]),
    ...(!isOnePatch && { degree, knotsU: knots[0], knotsV: knots[1] }),
  };
}

/** The free-form surfaces of a Wavefront OBJ file. */
export const readObj: PatchFormat = ({ text }) => {
  if (!/^[ \t]*(cstype|v)[ \t]/m.test(text)) return;
  const file = readFreeForms(text);
  const surfaces = file.forms.filter(({ degree }) => degree.length === 2);
  if (!surfaces.length) {
    fail(
      `This OBJ file holds no Bézier patches, only ${file.hasFaces ? 'a mesh, for <subdivision-surface>' : 'curves or points'}.`,
    );
  }
  return withNotices({ surfaces: surfaces.map(surfaceOf) }, ...freeFormNotices(file, surfaces));
};
