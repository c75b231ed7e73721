import { fail } from '../../error.js';
import { groupBy, scanBrackets } from '../notations/brackets.js';
import { chunk, numbersOf } from '../notations/rows.js';
import { parseNumber } from '../number.js';
import { withNotices } from '../notices.js';
import { failWidth } from './bicubic.js';
import { fileOf, type PatchFormat } from './format.js';
import { bicubicsOf } from './table.js';

function scan(text: string): ReturnType<typeof scanBrackets> {
  try {
    return scanBrackets(text);
  } catch (error) {
    // A count may stand outside the brackets of a plain list, which is then read by its numbers.
    if (/([([{]\s*){3}/.test(text)) throw error;
  }
}

/** Points in brackets, in rows in brackets, in nets in brackets, as any language writes them. */
export const readNested: PatchFormat = ({ text }) => {
  const { rows = [], extras = {} } = scan(text) ?? {};
  const widths = new Set(rows.map(({ cells }) => cells.length));
  // Lists of indices, and coordinates in long runs, are left to the formats that count numbers.
  if (rows.length < 2 || [...widths].some((width) => width === 1 || width > 4)) return;
  const odd = rows.find(({ cells }) => cells.length !== 3);
  if (odd) failWidth(odd.line, odd.cells.length);
  if (extras.knots || extras.degree)
    fail('For a surface with a degree or knots, write JSON with net, degree, knotsU and knotsV.');
  const points = rows.map(numbersOf);
  const weights = rows.some((row) => row.weight)
    ? rows.map(({ weight = '1' }) => parseNumber(weight))
    : extras.weights;
  const lists = groupBy(
    rows,
    rows.map(({ list }) => list),
  );
  if (lists.length === 1 || lists.length === rows.length) return bicubicsOf({ points, weights });
  const isOneNet = rows[0].outer === rows.at(-1)!.outer;
  if (isOneNet && lists.every(({ length }) => length === 16)) {
    return withNotices(
      bicubicsOf({ points, weights }),
      'Each list of 16 points was read as a patch, not as a row.',
    );
  }
  const nets = groupBy(
    lists.map((list) => list.map(numbersOf)),
    lists.map(([{ outer }]) => outer),
  );
  if (!weights) return fileOf(nets);
  if (!isOneNet) fail('Weights are read for one net only.');
  return { surfaces: [{ net: nets[0], weights: chunk(weights, lists[0].length) }] };
};
