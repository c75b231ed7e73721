import { fail } from '../error.js';
import { checkSize } from './decode.js';

/**
 * Gives text one kind of line end, minus, quote and space, and no runs of spaces, so that the
 * readers' patterns stay simple and linear. Markdown's fences and a notebook's prompts go; line numbers are kept.
 */
export function tidy(text: string): string {
  if (typeof text !== 'string') fail('Expected text.');
  checkSize(text.length);
  return (
    text
      .replace(/\r\n?/g, '\n')
      // eslint-disable-next-line no-control-regex
      .replace(/[\x1a\u200b-\u200f\ufeff]|^```\w*$|^(In|Out) ?\[\d+\](:=?|=)/gm, '')
      .replace(/[\u2010-\u2013\u2212]/g, '-')
      .replace(/[“”]/g, '"')
      .replace(/[^\S\t\n]+/g, ' ')
  );
}

/** Only the line ends of `text`: what replaces a part that is skipped. */
export const blank = (text: string): string => text.replace(/.+/g, '');

/**
 * A spreadsheet's `#` heading and its cells `P#1`, `#f00`, `#N/A` and `#REF!` are not comments.
 * Straight after a digit,
 * `%` is a unit and `//` is part of an OBJ index.
 */
export const dropComments = (text: string): string =>
  text.replace(
    /((?<![a-zA-Z])#(?![,;\t]"?[xyXY]\b|[\da-fA-F]{3,6}[,;\t]-?\d|[A-Z/0]+[!?]|N\/A)|(?<![\d:])\/\/|(?<!\d)%).*|\/\*[^]*?(\*\/|$)/g,
    blank,
  );

export function failOn(line: number, message: string): never {
  fail(line ? `Line ${line}: ${message}` : message);
}

/** The line that holds the character at `index`. It scans the text, so it is for errors only. */
export const lineAt = (text: string, index: number): number =>
  text.slice(0, index).split('\n').length;

/** Refuses a count in a header that the rest of the file does not bear out. */
export const failCount = (line: number, promised: string, found: number | string): never =>
  failOn(line, `This promises ${promised}, but there are ${found}.`);

export function refuseWebPage(text: string): void {
  if (/^\s*<(!doctype html|html|head|body)/i.test(text)) {
    fail('This is a web page, perhaps a login page, in place of the file.');
  }
}

/** An object without its keys that hold nothing, so that spreading it overrides no default. */
export const withoutBlanks = <Result extends object>(result: Result): Result =>
  Object.fromEntries(Object.entries(result).filter(([, value]) => value !== undefined)) as Result;
