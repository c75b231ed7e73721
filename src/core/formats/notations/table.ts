import { fail, quote } from '../../error.js';
import { isNumber, readNumber } from '../number.js';
import { dropComments, failOn } from '../text.js';
import { readCounted } from './counted.js';
import { checkPointCount, type Figure } from './notation.js';
import { failComma, names, pointsOf, splitRun, type Row } from './rows.js';

interface Line extends Row {
  text: string;
  separator: string;
  /** How many of its cells are numbers. */
  numbers: number;
}

/** Strongest first: `0,5;1` is two numbers, and so is `0, 5`. */
function separatorsIn(text: string): string[] {
  const bare = text.replace(/"[^"]*"/g, '').trim();
  return [...'\t;|,'].filter((mark) => bare.includes(mark));
}

/** Splits a line at the file's `usual` separator, or at its own strongest if it lacks that. */
function lineOf(text: string, line: number, usual: string): Line {
  const marks = separatorsIn(text);
  const separator = marks.includes(usual) ? usual : (marks[0] ?? ' ');
  const cells = text
    .replace(/^(\p{L}\w*) ?[:=] ?/u, `$1${separator}`)
    .match(RegExp(`(?<![^${separator}])("[^"]*")?[^${separator}]*`, 'g'))!
    .map((cell) => cell.replace(/["']/g, '').trim());
  return { line, text, separator, cells, numbers: cells.filter(isNumber).length };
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
  // Columns of names, and empty ones, are left out.
  const idle = lines[0].cells.map(
    (_, i) => several && !lines.some(({ cells }) => /^[-+.\d]/.test(cells[i])),
  );
  const rows = lines.flatMap(({ cells, line, separator }): Row[] => {
    const kept = cells.filter((_, i) => !idle[i]);
    return several && kept.every(isNumber)
      ? [{ line, cells: kept, label: cells[0] }]
      : splitRun(kept.join(separator), line);
  });
  const [{ cells }, second] = rows;
  const counted = second && cells.length === 1 && (+cells[0] > 0 || second.cells[1]);
  return counted ? readCounted(rows) : { points: pointsOf(rows) };
}

/** Numbers in lines: typed, exported from a spreadsheet, or in a course file. */
export function readTable(source: string): Figure {
  const text = dropComments(
    source
      // NumPy writes its header as a comment.
      .replace(/^# (?=y\Wx\b)/, '')
      // A quoted cell may run over several lines.
      .replace(/(?<![^\n,;\t])"[^"]*"/g, (cell) => cell.replace(/[\n#]/g, ' ')),
  ).replace(/^ |(?<![ \t,;|])[ \t,;|]+$|^"?(total|sum)\b.*/gim, '');
  const [usual] = separatorsIn(text.trim().split('\n').pop()!);
  const lines: Line[] = [];
  text.split('\n').forEach((part, i) => {
    // Beside its points, a file may have a knot for each.
    if (/[^-\s,;:"|]/.test(part)) checkPointCount(lines.push(lineOf(part, i + 1, usual)) >> 1);
  });
  if (!lines.length) return { points: [] };
  const header = lines.findLastIndex(
    ({ cells, text, numbers }) =>
      !numbers && names('y', text) && cells.some((cell) => names('x', cell) && !names('y', cell)),
  );
  // A title has words; a line that starts as a number does is data, even with a slip in it.
  const start = lines.findIndex(
    ({ text, numbers, separator }) =>
      /^[\s"]*[-+.]?\d/.test(text) || numbers > +(separator === ' ' && /^\W*\p{L}{4}/u.test(text)),
  );
  if (header >= 0 && !lines.slice(0, header).some((row) => row.numbers === row.cells.length)) {
    const rows = lines.slice(header + 1);
    if (!rows.length) failOn(lines[header].line, 'No points found below the headings.');
    checkCommas(rows);
    return readHeaded(lines[header], rows);
  }
  if (start < 0) fail(`No points found in ${quote(text.trim())}. Write points as x,y or x,y,z.`);
  const [heading, rows] = [lines[start - 1], lines.slice(start)];
  // One axis alone would otherwise be taken as a run of pairs.
  if (heading?.cells.some((cell) => /^[xy]$/i.test(cell)) && rows.every((row) => row.numbers < 2)) {
    failOn(heading.line, 'One of the columns x and y is missing.');
  }
  return readUnheaded(rows);
}
