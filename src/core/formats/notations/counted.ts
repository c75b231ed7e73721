import { failOn } from '../text.js';
import type { Figure } from './notation.js';
import { chunk, numbersOf, pointsOf, type Row } from './rows.js';

/** A course file: a point count or a degree, the points, and perhaps a knot count and the knots. */
export function readCounted([head, ...rest]: Row[]): Figure {
  const [count] = numbersOf(head);
  const end = rest.findIndex(({ cells }) => cells.length === 1);
  const rows = end > 0 ? rest.slice(0, end) : rest;
  const numbers = rows.flatMap(numbersOf);
  // Rows of two or three numbers are points; any other layout says nothing about their size.
  const width = rows[0].cells.length;
  const size = numbers.length === 3 * count || numbers.length === 3 * count + 3 ? 3 : 2;
  const points =
    width === 2 || width === 3
      ? pointsOf(rows)
      : size === 3 && count !== 2
        ? chunk(numbers, 3)
        : pointsOf([{ ...rows[0], cells: rows.flatMap(({ cells }) => cells) }]);
  const found = points.length;
  if (found !== count && found !== count + 1) {
    failOn(
      head.line,
      `This promises ${count} points, or degree ${count}, but there are ${found} points.`,
    );
  }
  if (end < 1) return { points };
  const [promised, ...knots] = rest.slice(end).flatMap(numbersOf);
  const { line } = rest[end];
  const degree = promised - found - 1;
  if (promised !== knots.length) {
    failOn(line, `This promises ${promised} knots, but there are ${knots.length}.`);
  }
  if (degree < 1 || degree >= found || knots.some((knot, i) => knot < knots[i - 1])) {
    failOn(line, `Expected ${found + 2} to ${2 * found} knots in rising order.`);
  }
  return { points, knots, degree };
}
