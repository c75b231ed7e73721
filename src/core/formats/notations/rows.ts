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

export const failComma = (line: number, text: string, other = 'between numbers'): never =>
  failOn(
    line,
    `Are the commas in ${quote(text)} decimal, or ${other}? Write 1.5, or points as (1,5).`,
  );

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
  const splits = [...'; ,'].flatMap((separator) =>
    run.includes(separator) ? [run.split(separator)] : [],
  );
  if (splits.length < 2) return [{ line, cells: splits[0] ?? [run] }];
  const readings = splits.map((parts) => parts.map((part) => ({ line, cells: wordsOf(part) })));
  const even = (rows: Row[]): boolean =>
    rows.every(({ cells }) => cells.length === rows[0].cells.length);
  return readings.find(even) ?? readings[0];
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
  const axes = [...'xyz'].flatMap((axis) => table.filter((_, i) => names(axis, rows[i].label)));
  const named = axes.length === rows.length && rows[0].label !== rows[1]?.label;
  if (rows[1] && (named || (!rows[2] && size > 3))) {
    return first.map((_, i) => (named ? axes : table).map((axis) => axis[i]));
  }
  if (size === 2 || size === 3) return table;
  if (rows[1] && size > 3) failOn(line, 'Are these rows points or axes? Head them x and y.');
  const all = table.flat();
  if (all.length === 3) return [all];
  if (all.length % 2)
    failOn(line, `An odd count of numbers: ${all.length}. Write points as x,y or x,y,z.`);
  return chunk(all, 2);
}
