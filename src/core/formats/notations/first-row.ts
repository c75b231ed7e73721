import { quote } from '../../error.js';
import { withNotices } from '../notices.js';
import { outlineOf } from './lednicer.js';
import type { Figure } from './notation.js';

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
