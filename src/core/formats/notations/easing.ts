import { fail } from '../../error.js';
import { onlyFirst, withNotices } from '../notices.js';
import { parseNumbers } from '../number.js';
import type { Notation } from './notation.js';
import { chunk } from './rows.js';

/** CSS's `cubic-bezier(x1, y1, x2, y2)`, which runs from (0, 0) to (1, 1). */
export const readEasing: Notation = (text) => {
  const calls = [...text.matchAll(/cubic-bezier ?\(([^()]*)\)/gi)];
  if (!calls.length) return;
  const numbers = parseNumbers(calls[0][1]);
  if (numbers.length !== 4) fail(`cubic-bezier() takes 4 numbers, not ${numbers.length}.`);
  const points = chunk([0, 0, ...numbers, 1, 1], 2);
  return withNotices({ points }, onlyFirst(calls.length, 'curves'));
};
