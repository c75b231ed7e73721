import { needsWholeKit } from '../../error.js';
import { isData, type Line } from './lines.js';

const isPair = (line?: Line): boolean => line?.numbers === 2 && line.cells.length === 2;

export const isPreamble = ({ cells }: Line, index: number, lines: Line[]): boolean =>
  cells.length > 2 && [1, 2, 3].every((step) => isPair(lines[index + step])) && needsWholeKit();

export function endOfData(lines: Line[]): number {
  const last = lines.at(-1)!;
  const hasNotes = isData(last)
    ? /\p{L}{4}/u.test(last.text) && lines.some(isPair)
    : lines.some(isData);
  return hasNotes ? needsWholeKit() : lines.length;
}
