import { BezierError, fail } from '../error.js';
import { MAX_SURFACE_POINTS } from '../surface/nurbs.js';
import type { Figure } from './notations/notation.js';
import { withNotices } from './notices.js';
import type { Surface } from './patch-formats/format.js';
import { readFigure } from './points.js';
import { readSurfaceFile } from './surface-file.js';
import { withoutBlanks } from './text.js';

export interface ReadSurface extends Surface {
  /** The one row of `net` is a plain list of points, which the text does not cut into rows. */
  isList?: boolean;
  notices?: string[];
}

/** A space curve with knots is a net of one row. */
function rowOf({ points, pieces, weights, knots, degree, notices = [] }: Figure): ReadSurface {
  if (pieces && pieces.length > 1 && pieces.some((piece) => piece.length > 2)) {
    fail(`This path has ${pieces.length} pieces, not one.`);
  }
  const row = { net: [points], weights: weights && [weights], knotsU: knots };
  const shape = degree ? { degree: [degree, 0] } : { isList: pieces ? undefined : true };
  return withNotices(withoutBlanks({ ...row, ...shape }), ...notices);
}

/** One surface in any format, or a list of 3D points in any notation. Empty text has no rows. */
export function readSurface(text: string): ReadSurface {
  const causes = new Set<string>();
  const attempt = <Result>(read: (text: string) => Result): Result | undefined => {
    try {
      return read(text);
    } catch (error) {
      if (!(error instanceof BezierError)) throw error;
      causes.add(error.message);
    }
  };
  const figure = attempt(readFigure);
  const { surfaces, notices = [] } = attempt(readSurfaceFile) ?? {};
  if (surfaces?.length === 0) return { net: [] };
  const { points = [], pieces, degree } = figure ?? {};
  const isList = points[0]?.length === 3 && points.length <= MAX_SURFACE_POINTS;
  if (surfaces?.length === 1) {
    // Some short lists happen to read as a file of one smaller patch; the list uses every number.
    const isLonger = !pieces && points.length > surfaces[0].net.flat().length;
    const isCurve = isList && (isLonger || (degree && !pieces)) && !/^[ \t]*surf\s/m.test(text);
    if (!isCurve) return withNotices(surfaces[0], ...notices);
  }
  // A whole number of patches may also be the rows of one net, unless brackets or counts part them.
  if (surfaces && surfaces.length > 1 && !(isList && !pieces && points.length <= 21 ** 2)) {
    fail(`This holds ${surfaces.length} patches. <bezier-patches> shows more than one.`);
  }
  if (isList && !(pieces?.[1] && /[[{(]/.test(text))) return rowOf(figure!);
  if (points[0]?.length === 2) fail('These points are 2D. Write each as x,y,z.');
  return fail([...causes].join(' As a patch file: '));
}
