import { quote } from '../../error.js';
import { blank, dropComments, failOn } from '../text.js';
import type { Notation } from './notation.js';
import { failComma, pointsOf, splitRun, wordsOf, type Row } from './rows.js';

/** The rows inside an innermost pair of brackets; `alone` when there is no other such pair. */
function rowsIn(group: string, line: number, alone: boolean): Row[] {
  if (/[:=]/.test(group)) {
    const [x = '', y = '', z] = [...'xyz'].map(
      (axis) => RegExp(`\\b${axis}\\s*[:=]\\s*([^\\s,;]*)`, 'i').exec(group)?.[1],
    );
    return [{ line, cells: z ? [x, y, z] : [x, y] }];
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

/** Points in brackets, as mathematics and most programming languages write them. */
export const readBrackets: Notation = (source) => {
  let text = dropComments(source);
  const afterNumbers = /\d\D*$/.exec(text)?.[0] ?? '';
  if (!/^\s*[([{][\s([{]*[-+.\d\]]/.test(text) && !/^[^([{]*[)\]}]/.test(afterNumbers)) return;
  text = text
    .replace(/\\frac{([^{}]*)}{([^{}]*)}/g, '$1/$2')
    .replace(/np\.(?:float|int)\d+\(([^()]*)\)/g, '$1')
    // LaTeX's commands, quotes, and the subscripts and sizes in P_{0} and float p[4][2] =.
    .replace(/\\[a-z]*[ ,;]?|["'$]|_{\w*}|(\[\w*\]){1,2}(?= ?=)/g, '');
  const rows: Row[] = [];
  const tokens = [
    ...text.matchAll(/[([{]([^()[\]{}]*)[)\]}]|[\p{L}_][\w.]*|[-+.]?\d[\d.]*|[^ ]/gu),
  ];
  const alone = tokens.filter(([, group]) => /\d/.test(group)).length < 2;
  let line = 1;
  let depth = 0;
  let label = '';
  for (const [token, group] of tokens) {
    if (group?.trim()) {
      // X(0, 0) is a point called X, not the xs.
      if (/[XYZ]\(/.test(label + token[0])) label = '';
      for (const row of rowsIn(group, line, alone)) rows.push({ ...row, label });
      label = '';
    } else if (/^[-+.]?\d/.test(token)) failOn(line, `${quote(token)} is outside the points.`);
    else if (/^[xyz]s?$/i.test(token)) label = token[0];
    else if (group === undefined) depth += +'([{'.includes(token) - +')]}'.includes(token);
    line += blank(token).length;
  }
  if (depth) failOn(line, 'The brackets do not match.');
  return { points: rows.length ? pointsOf(rows) : [] };
};
