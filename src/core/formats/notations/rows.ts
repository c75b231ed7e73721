import { quote } from '../../error.js';
import type { Point } from '../../types.js';
import { readNumber } from '../number.js';
import { failOn } from '../text.js';

/** A line of a table, or the inside of a pair of brackets. */
export interface Row {
  line: number;
  cells: string[];
  /** The name before its numbers. */
  label?: string;
}

export const numbersOf = ({ cells, line }: Row): number[] =>
  cells.map((cell) => readNumber(cell, line));

export const chunk = <Item>(items: Item[], size: number): Item[][] =>
  Array.from({ length: items.length / size }, (_, i) => items.slice(i * size, (i + 1) * size));

export const wordsOf = (text: string): string[] => text.match(/[^\s,;]+/g) ?? [];

/** Whether a heading names a column: `x`, `X (mm)` and `pos_x` all name x. */
export const names = (name: string, heading = ''): boolean =>
  RegExp(`(^|[^a-z])${name}($|[^a-z])`, 'i').test(heading);

/**
 * Splits a run of points in which one separator stands between points and another within them:
 * `0,0 1,2`, `0 0, 1 2`, `0 0; 1 2`. With one kind of separator, the run is a single row.
 */
export function splitRun(text: string, line: number): Row[] {
  const run = text
    .replace(/\s+/g, ' ')
    .replace(/ ?([,;]) ?/g, '$1')
    .replace(/^ |[ ,;]$/g, '');
  const separators = [...'; ,'].filter((separator) => run.includes(separator));
  if (separators.length < 2) return [{ line, cells: run.split(separators[0]) }];
  for (const separator of separators) {
    const rows = run.split(separator).map((part) => ({ line, cells: wordsOf(part) }));
    const size = rows[0].cells.length;
    if (size > 1 && rows.every(({ cells }) => cells.length === size)) return rows;
  }
  numbersOf({ line, cells: wordsOf(run) });
  failOn(line, `The points in ${quote(run)} differ in their count of numbers.`);
}

/** Rows as points: one a row, a row for each axis, or one row of pairs. */
export function pointsOf(rows: Row[]): Point[] {
  const table = rows.map(numbersOf);
  const [first] = table;
  const size = first.length;
  const { line } = rows[0];
  table.forEach(({ length }, i) => {
    if (length !== size) {
      failOn(rows[i].line, `Expected ${size} numbers, as in the first row, but found ${length}.`);
    }
  });
  const named = [...'xyz'].flatMap((axis) => table.filter((_, i) => names(axis, rows[i].label)));
  const byName = named.length === rows.length && names('y', `${rows.map((row) => row.label)}`);
  if (rows.length > 1 && (byName ? rows.length < 4 : rows.length < 3 && size > 3)) {
    return first.map((_, i) => (byName ? named : table).map((axis) => axis[i]));
  }
  if (size === 2 || size === 3) return table;
  if (rows.length > 1 && size > 3) {
    failOn(line, `Are the rows of ${size} numbers points or axes? Head them x and y.`);
  }
  const all = table.flat();
  if (all.length % 2) {
    failOn(
      line,
      `An odd count of numbers (${all.length}). Write points as x,y x,y or x,y,z x,y,z.`,
    );
  }
  return chunk(all, 2);
}
