import { quote } from '../../error.js';
import type { Point } from '../../types.js';
import { isNumber, readNumber } from '../number.js';
import { failOn, lineAt } from '../text.js';

/** A line of a table, or the inside of a pair of brackets. */
export interface Row {
  line: number;
  cells: string[];
  /** The word before its numbers, where that may name an axis. */
  label?: string;
  /** The word before its numbers, where that may name a point. */
  name?: string;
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

/** Whether a line begins or ends with a pair of numbers, and so is no title. */
export function holdsData(line: string): boolean {
  const words = line.match(/[^\s,;|"']+/g) ?? [];
  return (
    words.length > 1 && [words.slice(0, 2), words.slice(-2)].some((pair) => pair.every(isNumber))
  );
}

/** Refuses a printout that has dots for some rows. After data, MATLAB's dots continue the line. */
export function refuseGaps(source: string): string {
  const text = source.replace(/(?<=[\d,;\]] ?)\.\.\. ?(?=\n\s*[-.\d[])/g, '');
  const gap = /[\d.)\]}](\s+|[,;]\s*)(\.\.\.|…|\\l?dots)/.exec(text);
  if (gap)
    failOn(lineAt(text, gap.index + gap[0].length), 'Rows are missing at "...". Print them all.');
  return text;
}

/** The names of the points, if each row has its own: a letter, perhaps with an index. */
export function namesOf(rows: Row[], points: Point[]): string[] | undefined {
  const found = rows.map(({ name = '' }) => /^(\p{L})_?(\d*)$/u.exec(name.normalize('NFKC')));
  const list = found.map((parts) => (parts?.[2] ? `${parts[1]}_${parts[2]}` : (parts?.[1] ?? '')));
  const isAxes = /^xyz?$/.test([...list].sort().join(''));
  const isNamed = found.every(Boolean) && new Set(list).size === points.length && !isAxes;
  return isNamed && rows.length === points.length ? list : undefined;
}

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
