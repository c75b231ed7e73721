import { checkFinite } from '../../check.js';
import { fail } from '../../error.js';
import { parseNumbers } from '../../formats/number.js';
import { checkLimit } from '../../limits.js';
import { asking } from '../asking.js';
import { unknownsFor, OWN_GIVENS, ownParts, withFeedback } from '../own.js';
import type { QuestionOptions, Task } from '../task.js';

const MOST_COLUMNS = 8;

/** A plain list is a row for each number. Text with `|` between its rows is a table. */
function rowsOf(solution: QuestionOptions['solution']): number[][] {
  if (typeof solution !== 'string') return [solution!].flat().map((row) => [row].flat());
  const rows = solution.split('|').map(parseNumbers);
  return rows[1] ? rows.filter((row) => row.length) : rowsOf(rows[0]);
}

export const number: Task = {
  givens: [...OWN_GIVENS, 'unknowns'],
  entries: ['type'],
  propose(_, options) {
    const parts = ownParts('number', options);
    const rows = rowsOf(options.solution);
    if (!rows[0]?.length) fail('The solution holds no number.');
    for (const row of rows) {
      checkLimit(row.length, MOST_COLUMNS, 'numbers in a row');
      for (const value of row) checkFinite(value, 'The solution');
    }
    const unknowns = unknownsFor(options, rows.length);
    const wanted = rows.map((at, i) => ({
      name: unknowns?.[i] ?? (rows[1] ? `(${i + 1})` : ''),
      at,
    }));
    const question = asking({ ...parts, wanted, isAbstract: true, isTable: true }, options);
    return withFeedback(question, options.feedback?.[0]);
  },
};
