import { fail, quote } from '../../error.js';
import { leftOut, withNotices } from '../notices.js';
import { isNumber, readNumber } from '../number.js';
import { dropComments, failOn } from '../text.js';
import { readCounted } from './counted.js';
import { takeExtraLines, type Extras } from './extras.js';
import { settleFirstRow } from './first-row.js';
import { isData, lineOf, separatorsIn, type Line } from './lines.js';
import { endOfData, isPreamble } from './notes.js';
import { checkPointCount, type Figure } from './notation.js';
import {
  failComma,
  holdsData,
  names,
  namesOf,
  pointsOf,
  refuseGaps,
  splitRun,
  type Row,
} from './rows.js';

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
  const points = x!.map((value, i) => (z ? [value, y![i], z[i]] : [value, y![i]]));
  // Names and a running index say nothing more about the points.
  const unread = headings.filter(
    (heading, column) =>
      !names('([xyz]|w|weights?)', heading) &&
      isNumber(rows[0].cells[column] ?? '') &&
      rows.some(({ cells }, i) => +cells[column] - i !== +rows[0].cells[column]),
  );
  const named = rows.map((row) => ({ ...row, name: row.cells[0] }));
  return withNotices({ points, weights, names: namesOf(named, points) }, leftOut(unread));
}

function readUnheaded(lines: Line[], isTitled: boolean, isPlane?: boolean): Figure {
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
  const idle = lines[0].cells.map(() => several);
  for (const { cells } of lines) cells.forEach((cell, i) => (idle[i] &&= !/^[-+.\d]/.test(cell)));
  const rows = lines.flatMap(({ cells, line, separator }): Row[] => {
    const kept = cells.filter((_, i) => !idle[i]);
    return several && kept.every(isNumber)
      ? [{ line, cells: kept, label: cells[0], name: cells[0] }]
      : splitRun(kept.join(separator), line);
  });
  const [{ cells }, second] = rows;
  const counted = second && cells.length === 1 && (+cells[0] > 0 || second.cells[1]);
  if (counted) return readCounted(rows, isPlane);
  const points = pointsOf(rows);
  const figure = { points, names: namesOf(rows, points) };
  return lines.length === points.length ? settleFirstRow(figure, isTitled) : figure;
}

/** Numbers in lines: typed, exported from a spreadsheet, or in a course file. */
export function readTable(source: string, isPlane?: boolean): Figure {
  const bare = dropComments(
    source
      // NumPy writes its header as a comment.
      .replace(/^# (?=y\Wx\b)/, '')
      // A quoted cell may run over several lines.
      .replace(/(?<![^\n,;\t])"[^"]*"/g, (cell) => cell.replace(/[\n#]/g, ' ')),
  );
  const extras: Extras = {};
  const text = takeExtraLines(refuseGaps(bare), extras).replace(
    /^ |(?<![ \t,;|])[ \t,;|]+$|^"?(total|sum)\b.*/gim,
    '',
  );
  const parts = text.split('\n');
  const [usual] = separatorsIn(parts.findLast(holdsData) ?? text.trim().split('\n').pop()!);
  const lines: Line[] = [];
  parts.forEach((part, i) => {
    // Beside its points, a file may have a knot for each.
    if (/[^-\s,;:"|]/.test(part)) checkPointCount(lines.push(lineOf(part, i + 1, usual)) >> 1);
  });
  if (!lines.length) return { points: [] };
  const end = endOfData(lines);
  const header = lines
    .slice(0, end)
    .findLastIndex(
      ({ cells, text, numbers }) =>
        !numbers && names('y', text) && cells.some((cell) => names('x', cell) && !names('y', cell)),
    );
  const isHeaded =
    header >= 0 && !lines.slice(0, header).some((row) => row.numbers === row.cells.length);
  const start = isHeaded
    ? header + 1
    : lines.findIndex((line, i) => isData(line) && !isPreamble(line, i, lines));
  if (start < 0) fail(`No points found in ${quote(text.trim())}. Write points as x,y or x,y,z.`);
  const [heading, rows] = [lines[start - 1], lines.slice(start, end)];
  if (!rows.length) failOn(heading.line, 'No points found below the headings.');
  if (isHeaded) checkCommas(rows);
  // One axis alone would otherwise be taken as a run of pairs.
  else if (
    heading?.cells.some((cell) => /^[xy]$/i.test(cell)) &&
    rows.every((row) => row.numbers < 2)
  ) {
    failOn(heading.line, 'One of the columns x and y is missing.');
  }
  // A title needs no notice, unless it could be taken for a row.
  const doubtful = lines
    .slice(0, start)
    .filter(
      (row) =>
        holdsData(row.text) ||
        (row.numbers === 1 && row.cells.length === 2 && isNumber(row.cells[0])),
    );
  const isTitled = start > 0 || /^\d+\. /.test(rows[0].text);
  const figure = isHeaded ? readHeaded(heading, rows) : readUnheaded(rows, isTitled, isPlane);
  return withNotices(
    { ...figure, ...extras },
    leftOut([...doubtful, ...lines.slice(end)].map((row) => row.text)),
  );
}
