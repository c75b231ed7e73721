import { isNumber } from '../number.js';
import { holdsData, type Row } from './rows.js';

export interface Line extends Row {
  text: string;
  separator: string;
  /** How many of its cells are numbers. */
  numbers: number;
}

/** Strongest first: `0,5;1` is two numbers, and so is `0, 5`. */
export function separatorsIn(text: string): string[] {
  const bare = text.replace(/"[^"]*"/g, '').trim();
  return [...'\t;|,'].filter((mark) => bare.includes(mark));
}

/** Splits a line at the file's `usual` separator, or at its own strongest if it lacks that. */
export function lineOf(text: string, line: number, usual: string): Line {
  const marks = separatorsIn(text);
  const separator = marks.includes(usual) ? usual : (marks[0] ?? ' ');
  const cells = text
    .replace(/^(\p{L}\w*) ?[:=] ?/u, `$1${separator}`)
    .match(RegExp(`(?<![^${separator}])("[^"]*")?[^${separator}]*`, 'g'))!
    .map((cell) => cell.replace(/["']/g, '').trim());
  return { line, text, separator, cells, numbers: cells.filter(isNumber).length };
}

/** A title or a note has words. A line that is numbers with a slip in them is data. */
export function isData({ text, numbers, separator, cells }: Line): boolean {
  if (holdsData(text)) return true;
  const hasWords = /\p{L}{2}|^[^\d\WOIl]/u.test(text.replace(/\b(nan|inf|null)\b/gi, ''));
  if (!hasWords) return numbers > 0 || /^[\s"]*[-+.]?\d/.test(text);
  // A row of a table with a name or a bad cell, unlike a sentence with a comma in it.
  return separator !== ' ' && (numbers > 1 || (numbers > 0 && !cells.join('').includes(' ')));
}
