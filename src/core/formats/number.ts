import { quote } from '../error.js';
import { failOn, tidy } from './text.js';

/** The value of a decimal or a fraction, with a decimal point or comma; otherwise NaN. */
export function toNumber(word: string): number {
  const [, top, bottom] = /^([-+\d.e]+)f?(?:\/([-+\d.]+))?$/i.exec(word.replace(',', '.')) ?? [];
  // Adding zero turns −0 into 0.
  const value = +top / +(bottom ?? 1) + 0;
  return isFinite(value) ? value : NaN;
}

export const isNumber = (word: string): boolean => !isNaN(toNumber(word));

/** As `toNumber`, but refuses what is not one. `line` is 0 where the text has no lines. */
export function readNumber(word: string, line = 0): number {
  const value = toNumber(word);
  if (isNaN(value)) failOn(line, `${word ? quote(word) : 'A blank'} is not a number.`);
  return value;
}

/** One number as typed: `1/3`, `.4`, `0,4`, `1e-3`, `−2`. */
export const parseNumber = (text: string): number => readNumber(tidy(text).trim());

/** Numbers separated by spaces, commas or semicolons, with or without brackets around them. */
export const parseNumbers = (text: string): number[] =>
  (tidy(text).match(text.includes(';') ? /[^\s;()[\]]+/g : /[^\s,()[\]]+/g) ?? []).map((word) =>
    readNumber(word),
  );
