// What a typed entry stands for, and how near it must be.
import { toNumber } from '../formats/number.js';
import { tidy } from '../formats/text.js';
import type { Point } from '../types.js';
import type { Typed } from './task.js';

type Cell = Typed[number][number];

const LEAST_PLACES = 2;
/** Past this many places, a double's own rounding decides. */
const MOST_PLACES = 9;

/** Half a unit of the last place that every decimal must have. */
export const ROUNDING = 0.5 / 10 ** LEAST_PLACES;

const tidied = (text: string): string =>
  tidy(text)
    .trim()
    .replace(/ ?\/ ?|^([-+]) /g, (all) => all.trim());

/** NaN for a blank, and for what is no number. */
export const valueOf = (cell: Cell | undefined): number =>
  typeof cell === 'string' ? toNumber(tidied(cell)) : (cell ?? NaN);

export const valuesOf = (rows: Typed): Point[] => rows.map((row) => row.map(valueOf));

/** How far the true value may be from an entry that is correctly rounded. A fraction is exact. */
export function slackOf(cell: Cell): number {
  const text = tidied(`${cell}`);
  const [, decimals = '', exponent = 0] = /^[^.,e]*[.,]?(\d*)(?:e(.+))?/i.exec(text)!;
  const places = text.includes('/') ? MOST_PLACES : decimals.length - +exponent;
  // A true value that ends in 5 may be rounded either way.
  const noise = 1e-12 * (1 + Math.abs(valueOf(cell)));
  return 0.5 / 10 ** Math.min(MOST_PLACES, Math.max(LEAST_PLACES, places)) + noise;
}

/** Whether an entry is `value`, correctly rounded, or else within the author's tolerance of it. */
export const isRightEntry = (cell: Cell = NaN, value: number, tolerance?: number): boolean =>
  Math.abs(valueOf(cell) - value) <= (tolerance ? tolerance * (1 + 1e-9) : slackOf(cell));
