import { checkPoints } from '../check.js';
import { fail } from '../error.js';
import type { Point } from '../types.js';
import { readBrackets } from './notations/brackets.js';
import { readJson } from './notations/json.js';
import { checkPointCount, type Figure, type Notation } from './notations/notation.js';
import { readSvg } from './notations/svg.js';
import { readTable } from './notations/table.js';
import { readTikz } from './notations/tikz.js';
import { refuseWebPage, tidy } from './text.js';

export type { Figure };

/** Tried in order. Text in none of them is a table. */
const NOTATIONS: Notation[] = [readSvg, readJson, readTikz, readBrackets];

function readFigure(source: string): Figure {
  const text = tidy(source);
  refuseWebPage(text);
  // A quick count spares reading megabytes only to refuse them. No notation needs 20 marks a point.
  const marks = /[\d.]+|[([{"]/g;
  for (let count = 0; marks.test(text);) if (++count > 2e6) fail('The limit is 100,000 points.');
  let figure: Figure | undefined;
  for (const read of NOTATIONS) figure ??= read(text);
  figure ??= readTable(text);
  checkPointCount(figure.points.length);
  checkPoints(figure.points, 0);
  return figure;
}

/** The points in a text of any notation, 2D or 3D as written. A path gives its control points. */
export const parsePoints = (text: string): Point[] => readFigure(text).points;

/** All that a text says about a plane figure. A constant z is dropped; any other is refused. */
export function readPlane(text: string): Figure {
  const figure = readFigure(text);
  const { points, pieces } = figure;
  const other = points.findIndex((point) => point[2] !== points[0][2]);
  if (other > 0) {
    fail(
      `These points are 3D: z changes at point ${other + 1}. For an index or weights, head the columns n,x,y,w.`,
    );
  }
  const flatten = (list: Point[]): Point[] => list.map(([x, y]) => [x, y]);
  return { ...figure, points: flatten(points), ...(pieces && { pieces: pieces.map(flatten) }) };
}
