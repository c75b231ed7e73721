import { quote } from '../../error.js';
import { withNotices } from '../notices.js';
import { parseNumbers } from '../number.js';
import { blank, dropComments, failOn } from '../text.js';
import { takeExtraLists, type Extras } from './extras.js';
import type { Notation } from './notation.js';
import { Pen } from './pen.js';
import {
  failComma,
  holdsData,
  namesOf,
  pointsOf,
  refuseGaps,
  splitRun,
  wordsOf,
  type Row,
} from './rows.js';

/** An innermost pair of brackets. */
export interface BracketRow extends Row {
  /** Where the pair around it opens, and the pair around that. */
  list?: number;
  outer?: number;
  weight?: string;
}

const MISMATCH = 'The brackets do not match.';

/** The rows inside an innermost pair of brackets; `alone` when there is no other such pair. */
function rowsIn(group: string, line: number, alone: boolean): BracketRow[] {
  if (/[:=]/.test(group)) {
    const [x = '', y = '', z, weight] = [...'xyz', 'w(?:eight)?'].map(
      (key) => RegExp(`\\b${key}\\s*[:=]\\s*([^\\s,;]*)`, 'i').exec(group)?.[1],
    );
    return [{ line, cells: z ? [x, y, z] : [x, y], weight }];
  }
  if (/\d,\d/.test(group) && /\d, /.test(group) && !/[;\n]/.test(group) && !alone)
    failComma(line, group);
  if (alone) {
    const lines = group.split('\n');
    return lines.flatMap((text, i) => (text.trim() ? splitRun(text, line + i) : []));
  }
  // (1,5; 2) and (1,5 | 2) have decimal commas.
  return [{ line, cells: /[;|]/.test(group) ? (group.match(/[^\s;|]+/g) ?? []) : wordsOf(group) }];
}

/** Leaves brackets, numbers and names. */
const withoutMarkup = (text: string): string =>
  text
    .replace(/\\frac{([^{}]*)}{([^{}]*)}/g, '$1/$2')
    .replace(/np\.(?:float|int)\d+\(([^()]*)\)/g, '$1')
    .replace(/_{(\w*)}/g, '_$1')
    // LaTeX's commands, quotes, and the sizes in float p[4][2] =.
    .replace(/\\[a-z]*[ ,;]?|["'$]|(\[\w*\]){1,3}(?= ?=)/g, '');

/** The innermost pairs of brackets and what they lie in; nothing if most numbers stand outside. */
export function scanBrackets(source: string): { rows: BracketRow[]; extras: Extras } | undefined {
  const afterNumbers = /\d\D*$/.exec(source.replace(/degree\W{1,4}\d+/gi, ''))?.[0] ?? '';
  if (!/^\s*[([{][\s([{]*[-+.\d\]]/.test(source) && !/^[^([{]*[)\]}]/.test(afterNumbers)) return;
  const extras: Extras = {};
  const text = takeExtraLists(withoutMarkup(refuseGaps(source)), extras).replace(
    /^[^([{]*\n/,
    (titles) => (titles.split('\n').some(holdsData) ? titles : blank(titles)),
  );
  const tokens = [
    ...text.matchAll(/[([{]([^()[\]{}]*)[)\]}]|[\p{L}_][\w.₀-₉]*|[-+.]?\d[\d.]*|[^ ]/gu),
  ];
  const isBare = ([token]: string[]): boolean => /^[-+.]?\d/.test(token);
  const groups = tokens.filter(([, group]) => /\d/.test(group)).length;
  // A table may have brackets in its title or its notes.
  if (tokens.filter(isBare).length > 2 * groups + 2) return;
  const rows: BracketRow[] = [];
  const open: number[] = [];
  let line = 1;
  let label = '';
  let name = '';
  for (const match of tokens) {
    const [token, group] = match;
    if (group?.trim()) {
      // X(0, 0) is a point called X, not the xs.
      if (/[XYZ]\(/.test(label + token[0])) label = '';
      for (const row of rowsIn(group, line, groups < 2)) {
        rows.push({ ...row, label, name, list: open.at(-1), outer: open.at(-2) });
      }
      label = name = '';
    } else if (isBare(match)) failOn(line, `${quote(token)} is outside the points.`);
    else if (token.endsWith('reshape')) failOn(line, 'reshape is not read. Print the array.');
    else if (/^\p{L}/u.test(token)) {
      name = token;
      if (/^[xyz]s?$/i.test(token)) label = token[0];
    } else if ('([{'.includes(token)) open.push(match.index);
    else if (')]}'.includes(token) && open.pop() === undefined) failOn(line, MISMATCH);
    line += blank(token).length;
  }
  if (open.length) failOn(line, MISMATCH);
  return { rows, extras };
}

/** Cuts `items` where the key of the row at the same place changes. */
export function groupBy<Item>(items: Item[], keys: unknown[]): Item[][] {
  const groups: Item[][] = [];
  items.forEach((item, i) => {
    if (i && keys[i] === keys[i - 1]) groups.at(-1)!.push(item);
    else groups.push([item]);
  });
  return groups;
}

/** Points in brackets, as mathematics and most programming languages write them. */
export const readBrackets: Notation = (text) => {
  const { rows, extras } = scanBrackets(dropComments(text)) ?? {};
  if (!rows?.length) return rows && { points: [] };
  const points = pointsOf(rows);
  const weights = rows.some((row) => row.weight)
    ? parseNumbers(rows.map(({ weight = '1' }) => weight).join(' '))
    : undefined;
  const figure = { points, weights, names: namesOf(rows, points), ...extras };
  const isPointARow = points.length === rows.length && !rows[0].label;
  const lists = groupBy(
    points,
    rows.map((row) => isPointARow && row.list),
  );
  if (!isPointARow || lists.length < 2 || lists.length === points.length) return figure;
  if (lists.some((list) => list.length < 2) || figure.weights || figure.knots) {
    return withNotices(figure, `${lists.length} lists of points were read as one.`);
  }
  const pen = new Pen();
  for (const list of lists) pen.add(list);
  return pen.finish();
};
