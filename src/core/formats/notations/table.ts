import { fail, quote } from '../../error.js';
import { checkLimit, MAX_STROKE_SAMPLES } from '../../limits.js';
import { isNumber, readNumber, toNumber } from '../number.js';
import { dropComments, failOn } from '../text.js';
import { readCounted } from './counted.js';
import type { Figure } from './notation.js';
import { names, numbersOf, pointsOf, splitRun, type Row } from './rows.js';

interface Line extends Row {
  text: string;
}

/** Splits at the strongest separator outside quotes, so that weaker ones stay in their cells. */
function cellsOf(text: string): string[] {
  const bare = text.replace(/"[^"]*"/g, '').trim();
  const separator = [...'\t;|,'].find((mark) => bare.replace(/.$/, '').includes(mark));
  const spaced = !separator && !/[,;]$/.test(bare);
  const pattern = spaced
    ? /("[^"]*"|\S)+/g
    : RegExp(`(?<=^|[${separator ?? ',;'}])("[^"]*"|[^${separator ?? ',;'}])*`, 'g');
  const cells = (text.match(pattern) ?? []).map((cell) => cell.replace(/["']/g, '').trim());
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

const countNumbers = ({ cells }: Row): number => cells.filter(isNumber).length;

/** Refuses commas that may group thousands: `1,234` as the only kind of comma, or beside `1.5`. */
function checkCommas(rows: Line[]): void {
  const cells = rows.flatMap((row) => row.cells.filter(isNumber));
  const commas = cells.filter((cell) => cell.includes(','));
  const row = rows.find((row) => row.cells.includes(commas[0]));
  const grouped = (mark: string) => (cell: string) =>
    RegExp(`^-?[1-9]\\d?\\d?[${mark}]\\d{3}$`).test(cell);
  if (
    row &&
    (cells.some((cell) => cell.includes('.')) ||
      (!row.text.includes(';') && commas.every(grouped(','))))
  ) {
    failOn(
      row.line,
      `Is the comma in ${quote(commas[0])} decimal, or for thousands? Write 1.5 or 1500.`,
    );
  }
}

function readHeaded({ cells, line }: Row, rows: Row[]): Figure {
  // Units stand apart only where spaces separate the headings.
  const headings = cells.filter((cell) => !/^[([]/.test(cell));
  // pandas and R print an index column without a heading.
  const extra = rows.every(
    (row, i) => row.cells.length === headings.length + 1 && !(toNumber(row.cells[0]) - i > 1),
  );
  const [x, y, z, weights] = ['x', 'y', 'z', 'w(eights?)?'].map((name) => {
    const [column, twin] = headings.flatMap((cell, i) => (names(name, cell) ? i + +extra : []));
    if (twin) failOn(line, `Two columns are headed ${name[0]}.`);
    return column === undefined
      ? column
      : rows.map((row) => readNumber(row.cells[column] ?? '', row.line));
  });
  for (const row of rows) {
    if (row.cells.length > headings.length + +extra) failOn(row.line, 'More cells than headings.');
  }
  return {
    points: x!.map((value, i) => (z ? [value, y![i], z[i]] : [value, y![i]])),
    ...(weights && { weights }),
  };
}

function readUnheaded(lines: Line[]): Figure {
  const several = lines.length > 1;
  if (several && lines.every(({ text }) => /^ ?[-\d]+(,\d+)? [-\d]+(,\d+)? ?$/.test(text))) {
    const doubtful = lines.find(({ text }) => text.includes(','));
    if (doubtful) {
      failOn(
        doubtful.line,
        'Is this two points, or one with decimal commas? Write (1,2) (3,4) or 1,2;3,4.',
      );
    }
  }
  // A column of names, or an empty one, at either side.
  const [before, after] = [0, -1].map(
    (side) => several && lines.every(({ cells }) => !/^[-+.\d]/.test(cells.at(side)!)),
  );
  const rows = lines.flatMap(({ cells, line, text }): Row[] => {
    const kept = cells
      .slice(+before, after ? -1 : undefined)
      .filter((cell) => cell || !text.includes('\t'));
    return before || after || (several && kept.every(isNumber))
      ? [{ line, cells: kept, label: cells[0] }]
      : splitRun(text.replace(/"/g, ''), line);
  });
  if (several) checkCommas(lines);
  const [first, second] = rows;
  const counted =
    second && first.cells.length === 1 && (numbersOf(first)[0] > 0 || second.cells[1]);
  return counted ? readCounted(rows) : { points: pointsOf(rows) };
}

/** Numbers in lines: typed, exported from a spreadsheet, or in a course file. */
export function readTable(source: string): Figure {
  // A spreadsheet's "#" heading and "#N/A" cells are not comments.
  const text = dropComments(
    source.replace(/^#(?=[,;\t])|(?<![^\n,;\t])#(?=[A-Z/\d]+[!?]|N\/A)/gm, 'n'),
  );
  const lines: Line[] = [];
  text.split('\n').forEach((text, i) => {
    if (/[^\s,;"|]/.test(text) && !/^[-|: ]+$/.test(text)) {
      lines.push({
        line: i + 1,
        text,
        cells: cellsOf(
          text.replace(/^( ?\w+) ?[:=] ?(?=.*?(,)|)/, (_, name, comma) => name + (comma ?? ' ')),
        ),
      });
      // Room for a title, a header and a knot for each point.
      if (lines.length > 2 * MAX_STROKE_SAMPLES)
        checkLimit(lines.length, MAX_STROKE_SAMPLES, 'points');
    }
  });
  if (!lines.length) return { points: [] };
  const end = lines.findIndex((line) => countNumbers(line) === line.cells.length);
  const header = lines
    .slice(0, end < 0 ? undefined : end)
    .findLastIndex(
      (row) =>
        !countNumbers(row) &&
        row.cells.some((cell) => names('x', cell) && !names('y', cell)) &&
        names('y', row.text),
    );
  if (header >= 0) {
    const rows = lines.slice(header + 1);
    checkCommas(rows);
    return readHeaded(lines[header], rows);
  }
  // A title has words; a line that starts as a number does is data, even with a slip in it.
  const start = lines.findIndex(
    (line) =>
      /^[\s"]*[-+.]?\d/.test(line.text) || countNumbers(line) > +/^\W*\p{L}{4}/u.test(line.text),
  );
  if (start < 0) fail(`No points found in ${quote(text.trim())}. Write them as 0,0 1,2 4,0.`);
  return readUnheaded(lines.slice(start));
}
