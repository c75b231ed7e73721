import { fail, quote } from '../../error.js';
import { isNumber, readNumber } from '../number.js';
import { dropComments, failOn } from '../text.js';
import { readCounted } from './counted.js';
import { checkPointCount, type Figure } from './notation.js';
import { failComma, names, pointsOf, splitRun, type Row } from './rows.js';

interface Line extends Row {
  text: string;
  /** How many of its cells are numbers. */
  numbers: number;
}

/** Splits at the strongest separator outside quotes, so that weaker ones stay in their cells. */
function lineOf(text: string, line: number): Line {
  const bare = text.replace(/"[^"]*"|^\w+ ?[:=]/g, '').trim();
  const mark = [...'\t;|,'].find((separator) => bare.includes(separator)) ?? ' ';
  const cells = text
    .replace(/^(\p{L}\w*) ?[:=] ?/u, `$1${mark}`)
    .match(RegExp(`(?<![^${mark}])("[^"]*"|[^${mark}])*`, 'g'))!
    .map((cell) => cell.replace(/["']/g, '').trim());
  return { line, text, cells, numbers: cells.filter(isNumber).length };
}

/** Refuses commas that may group thousands: beside decimal points, or only ever as in `1,234`. */
function checkCommas(lines: Line[]): void {
  const cells = lines.flatMap((row) => row.cells.filter(isNumber));
  const commas = cells.filter((cell) => cell.includes(','));
  const row = lines.find((row) => row.cells.includes(commas[0]));
  const grouped = commas.every((cell) => /^-?[1-9]\d?\d?,\d{3}$/.test(cell));
  if (row && (`${cells}`.includes('.') || (grouped && !row.text.includes(';')))) {
    failComma(row.line, commas[0], 'for thousands');
  }
}

function readHeaded({ cells, line }: Row, rows: Row[]): Figure {
  // Units stand apart only where spaces separate the headings.
  const headings = cells.filter((cell) => !/^[([]/.test(cell));
  // pandas and R print an index column without a heading.
  if (rows.every(({ cells }, i) => cells.length > headings.length && !(+cells[0] - i > 1))) {
    headings.unshift('');
  }
  const [x, y, z, weights] = ['x', 'y', 'z', 'w(eights?)?'].map((name) => {
    const [column, twin] = headings.flatMap((cell, i) => (names(name, cell) ? i : []));
    if (twin) failOn(line, `Two columns are headed ${name[0]}.`);
    if (column === undefined) return;
    return rows.map(({ cells, line }) =>
      cells.length > headings.length
        ? failOn(line, 'More cells than headings.')
        : readNumber(cells[column] ?? '', line),
    );
  });
  return {
    points: x!.map((value, i) => (z ? [value, y![i], z[i]] : [value, y![i]])),
    ...(weights && { weights }),
  };
}

function readUnheaded(lines: Line[]): Figure {
  const several = lines.length > 1;
  if (several) {
    checkCommas(lines);
    const comma = lines.find(({ text }) => text.includes(','));
    // "0,5 1,5" on every line is two points, or one.
    if (comma && lines.every(({ text }) => /^[-\d]+((,\d+)? [-\d]+(,\d+)?)?$/.test(text))) {
      failComma(comma.line, comma.text);
    }
  }
  // Columns of names, or empty ones, at either side.
  const numeric = lines[0].cells.map((_, i) =>
    lines.some(({ cells }) => /^[-+.\d]/.test(cells[i])),
  );
  const start = numeric.indexOf(true);
  const end = numeric.at(-1) || start < 0 ? undefined : numeric.lastIndexOf(true) + 1;
  const rows = lines.flatMap(({ cells, line, text }): Row[] => {
    const kept = cells.slice(start, end);
    return several && (end || kept.every(isNumber))
      ? [{ line, cells: kept, label: cells[0] }]
      : splitRun(several && start > 0 ? kept.join(' ') : text.replace(/"/g, ''), line);
  });
  const [{ cells }, second] = rows;
  const counted = second && cells.length === 1 && (+cells[0] > 0 || second.cells[1]);
  return counted ? readCounted(rows) : { points: pointsOf(rows) };
}

/** Numbers in lines: typed, exported from a spreadsheet, or in a course file. */
export function readTable(source: string): Figure {
  // NumPy writes its header as a comment.
  const text = dropComments(source.replace(/^# (?=y\Wx\b)/, ''));
  const lines: Line[] = [];
  text.split('\n').forEach((whole, i) => {
    const trimmed = whole.replace(/^ |(?<![\s,;|])[\s,;|]+$/g, '');
    // Beside its points, a file may have a knot for each.
    if (/[^-\s,;:"|]/.test(trimmed)) checkPointCount(lines.push(lineOf(trimmed, i + 1)) >> 1);
  });
  if (!lines.length) return { points: [] };
  const header = lines.findLastIndex(
    ({ cells, text, numbers }) =>
      !numbers && names('y', text) && cells.some((cell) => names('x', cell) && !names('y', cell)),
  );
  // A title has words; a line that starts as a number does is data, even with a slip in it.
  const start = lines.findIndex(
    ({ text, numbers }) => /^[\s"]*[-+.]?\d/.test(text) || numbers > +/^\W*\p{L}{4}/u.test(text),
  );
  if (header >= 0 && !lines.slice(0, header).some((row) => row.numbers === row.cells.length)) {
    const rows = lines.slice(header + 1);
    checkCommas(rows);
    return readHeaded(lines[header], rows);
  }
  if (start < 0) fail(`No points found in ${quote(text.trim())}. Write points as x,y or x,y,z.`);
  return readUnheaded(lines.slice(start));
}
