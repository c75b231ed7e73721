import { checkPoints } from '../check.js';
import { checkWeights } from '../curve/check.js';
import { fail } from '../error.js';
import type { Point } from '../types.js';
import { refuseForeign } from './foreign.js';
import { settleKnots } from './knots.js';
import { readBrackets } from './notations/brackets.js';
import { readEasing } from './notations/easing.js';
import { readJson } from './notations/json.js';
import { checkPointCount, type Figure, type Notation } from './notations/notation.js';
import { readObjCurves } from './notations/obj.js';
import { readSvg } from './notations/svg.js';
import { readTable } from './notations/table.js';
import { readTikz } from './notations/tikz.js';
import { withNotices } from './notices.js';
import { tidy, withoutBlanks } from './text.js';

/** Tried in order. Text in none of them is a table. */
const NOTATIONS: Notation[] = [
  readSvg,
  readJson,
  readEasing,
  readObjCurves,
  readTikz,
  readBrackets,
];

/** All that a text in any notation says about a curve or a spline, 2D or 3D as written. */
export function readFigure(source: string, isPlane = false): Figure {
  const text = tidy(source);
  refuseForeign(text);
  // A quick count spares reading megabytes only to refuse them. No notation needs 20 marks a point.
  const marks = /[\d.]+|[([{"]/g;
  for (let count = 0; marks.test(text);) if (++count > 2e6) fail('The limit is 100,000 points.');
  let figure: Figure | undefined;
  for (const read of NOTATIONS) figure ??= read(text);
  figure ??= readTable(text, isPlane);
  checkPointCount(figure.points.length);
  checkPoints(figure.points, 0);
  if (figure.weights?.length) checkWeights(figure.weights, figure.points.length);
  return withoutBlanks(settleKnots(figure));
}

/** The points in a text of any notation, 2D or 3D as written. A path gives its control points. */
export const parsePoints = (text: string): Point[] => readFigure(text).points;

/** Whether the knots or the degree make the points something other than one Bézier curve. */
function isSpline({ points, knots = [], degree = points.length - 1 }: Figure): boolean {
  return degree !== points.length - 1 || new Set(knots).size > 2;
}

/**
 * All that a text says about a plane figure. A constant z is dropped; any other is refused. A caller
 * names what it has no use for, and gets a notice where that changes the curve.
 */
export function readPlane(text: string, unused: ('knots' | 'weights')[] = []): Figure {
  const figure = readFigure(text, true);
  const { points, pieces, weights } = figure;
  const other = points.findIndex((point) => point[2] !== points[0][2]);
  if (other > 0) {
    fail(
      `These points are 3D: z changes at point ${other + 1}. For an index or weights, head the columns n,x,y,w.`,
    );
  }
  const flatten = (list: Point[]): Point[] => list.map(([x, y]) => [x, y]);
  const matters = { knots: isSpline(figure), weights: new Set(weights).size > 1 };
  return withNotices(
    { ...figure, points: flatten(points), ...(pieces && { pieces: pieces.map(flatten) }) },
    ...unused.map(
      (name) => matters[name] && `The ${name} were left out. <spline-compare> uses them.`,
    ),
  );
}
