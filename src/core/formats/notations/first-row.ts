import { quote } from '../../error.js';
import type { Point } from '../../types.js';
import { withNotices } from '../notices.js';
import type { Figure } from './notation.js';

/** Lednicer's airfoil: the upper side, then the lower, each from the leading edge to the trailing. */
function outlineOf(sides: Point[], [upper, lower]: number[]): Point[] | undefined {
  const isCounted =
    upper + lower === sides.length && Number.isInteger(upper) && upper > 1 && lower > 1;
  if (!isCounted) return;
  const [[start], [end], [restart], [last]] = [0, upper - 1, upper, -1].map((i) => sides.at(i)!);
  if (Math.abs(restart - start) + Math.abs(last - end) >= (end - start) / 10) return;
  const isShared = `${sides[0]}` === `${sides[upper]}`;
  return [...sides.slice(0, upper).reverse(), ...sides.slice(upper + +isShared)];
}

/** The first row of a table without headings may count the others, and be no point. */
export function settleFirstRow(figure: Figure, isTitled: boolean): Figure {
  const [first, ...rest] = figure.points;
  if (first.length > 2) return figure;
  const outline = outlineOf(rest, first);
  if (outline && isTitled) return { points: outline };
  const isCount = first[0] === rest.length && rest.length > 2 && [0, 1, 2].includes(first[1]);
  return withNotices(
    figure,
    (isCount || outline) &&
      `${quote(first.join(' '))} was read as a point. If it is a count, delete that line; if not, head the columns x,y.`,
  );
}
