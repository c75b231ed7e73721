import { withNotices } from '../notices.js';
import { failCount, failOn } from '../text.js';
import type { Figure } from './notation.js';
import { chunk, numbersOf, pointsOf, type Row } from './rows.js';

/** A course file: a point count or a degree, the points, and perhaps a knot count and the knots. */
export function readCounted([head, ...rest]: Row[], isPlane?: boolean): Figure {
  const [count] = numbersOf(head);
  const end = rest.findIndex(({ cells }) => cells.length === 1);
  let rows = end > 0 ? rest.slice(0, end) : rest;
  const { line, cells } = rows[0];
  // Rows of two or three numbers are points. In any other layout, the count tells 2D from 3D.
  if (cells.length < 2 || cells.length > 3) {
    const all = rows.flatMap((row) => row.cells);
    const solid = count > 2 && all.length === 3 * count;
    const isWeighted = cells.length === 4 && rows.length === count && count > 2;
    if (isWeighted) failOn(line, 'A point has 4 numbers. For weights, head the columns x,y,z,w.');
    rows = (solid ? chunk(all, 3) : [all]).map((cells) => ({ line, cells }));
  }
  const points = pointsOf(rows);
  const found = points.length;
  if (found !== count && found !== count + 1)
    failCount(head.line, `${count} points or degree ${count}`, `${found} points`);
  if (end < 1) return { points };
  const [promised, ...knots] = rest.slice(end).flatMap(numbersOf);
  const degree = promised - found - 1;
  if (promised !== knots.length) failCount(rest[end].line, `${promised} knots`, knots.length);
  if (degree < 1 || degree >= found || knots.some((knot, i) => knot < knots[i - 1])) {
    failOn(rest[end].line, `Expected ${found + 2} to ${2 * found} knots in rising order.`);
  }
  const weights = points.map((point) => point[2]);
  if (!isPlane || !weights.every((weight) => weight > 0) || new Set(weights).size < 2) {
    return { points, knots, degree };
  }
  return withNotices(
    { points: points.map(([x, y]) => [x, y]), knots, degree, weights },
    'The third column was read as weights, not as z.',
  );
}
