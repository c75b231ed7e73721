// The words above and below a table that have numbers in them.
import { isData, type Line } from './lines.js';

const isPlain = ({ numbers, cells }: Line): boolean =>
  numbers > 1 && numbers === cells.filter(Boolean).length;

/**
 * Whether a line that has numbers is still too long to be a row of the plain table below it: a name
 * such as `BW 05 02 09`, or the box that some airfoil files give beneath their title.
 */
export function isPreamble({ text, numbers, cells }: Line, index: number, lines: Line[]): boolean {
  const below = lines.slice(index + 1, index + 4);
  if (below.length < 3 || !below.every(isPlain)) return false;
  const width = Math.max(...below.map((row) => row.numbers));
  if (/^\p{L}{2}/u.test(text)) return numbers > width || cells.length > width + 2;
  return index === 1 && width === 2 && numbers > 3 && lines.length > 20;
}

/** Where the notes below a table begin. After plain numbers, notes may have numbers of their own. */
export function endOfData(lines: Line[]): number {
  if (lines.filter(isPlain).length * 2 <= lines.length)
    return lines.findLastIndex(isData) + 1 || lines.length;
  const last = lines.findLastIndex(isPlain);
  const notes = lines.findIndex(
    (line, i) =>
      i > last &&
      (!isData(line) ||
        (/^\p{L}{4}/u.test(line.text) &&
          (line.numbers < 2 || line.separator !== lines[last].separator))),
  );
  return notes < 0 ? lines.length : notes;
}
