import { checkPoints } from '../core/check.js';
import { fail, quote } from '../core/error.js';
import { parseNumber, parseNumbers } from '../core/formats/number.js';
import type { Point } from '../core/types.js';

/** Takes an attribute's text or a typed value, and returns a checked copy. Fails with the cause. */
export type Reader<T> = (value: unknown, notify?: Notify) => T;

/** Takes what a reader has to say of anything skipped or ambiguous. */
export type Notify = (notices?: (string | false)[]) => void;

/**
 * One entry of a scene: an attribute, a property and a parameter of a link, all of one name.
 * - `data` is what the student edits: saved, undone, locked by `readonly`.
 * - A `setting` is how they look at it: saved, but neither undone nor locked.
 * - An `option` is the author's: never saved, so that stored work cannot override the page.
 *
 * Two kinds of entry are the scene's own, and are neither set from outside nor saved.
 * - A `trace` is what an edit leaves behind, such as a ghost. Undo restores it; other edits clear it.
 * - What is `passing` belongs to the moment, such as how far an animation has got.
 */
export interface Field<T> {
  role: 'data' | 'setting' | 'option' | 'trace' | 'passing';
  read: Reader<T>;
  /** Reads stored work, where that must be more forgiving than `read`. */
  restore?: Reader<T>;
  /** Saved only when it is not null. Work that lacks it keeps the page's value. */
  sparse?: boolean;
  /** Figures with the same `sync` word share it. */
  synced?: boolean;
  /** The names that it takes, for a page that offers them. */
  names?: readonly string[];
}

export const data = <T>(read: Reader<T>): Field<T> => ({ role: 'data', read });
export const setting = <T>(read: Reader<T>): Field<T> => ({ role: 'setting', read });
export const option = <T>(read: Reader<T>): Field<T> => ({ role: 'option', read });
export const trace = <T>(): Field<T> => ({ role: 'trace', read: (value) => value as T });
export const passing = <T>(): Field<T> => ({ role: 'passing', read: (value) => value as T });
export const synced = <T>(read: Reader<T>): Field<T> => ({ ...setting(read), synced: true });

const isText = (value: unknown): value is string => typeof value === 'string';

export const text: Reader<string> = String;

/** Present means on, as in HTML; "false" lets a link turn off what a preset turned on. */
export const flag: Reader<boolean> = (value) => (isText(value) ? value !== 'false' : !!value);

export const number =
  (least = -Infinity, most = Infinity, whole = false): Reader<number> =>
  (value) => {
    const read = (isText(value) ? parseNumber(value) : value) as number;
    if (!Number.isFinite(read) || read < least || read > most || (whole && read % 1)) {
      const range = most < Infinity ? ` from ${least} to ${most}` : ` of at least ${least}`;
      fail(
        `${quote(value)} is not a ${whole ? 'whole ' : ''}number${least > -Infinity ? range : ''}.`,
      );
    }
    return read;
  };

export const listOf =
  <T>(read: Reader<T>, split: (text: string) => unknown = parseJSON): Reader<T[]> =>
  (value) => {
    const list = isText(value) ? split(value) : value;
    return Array.isArray(list)
      ? Array.from(list, (entry) => read(entry))
      : fail(`${quote(value)} is not a list.`);
  };

export const numbers = (least?: number, most?: number): Reader<number[]> =>
  listOf(number(least, most), parseNumbers);

/** `synonyms` lets an element take another element's word for the same thing. */
export const choice =
  <T extends string>(choices: readonly T[], synonyms: Record<string, T> = {}): Reader<T> =>
  (value) => {
    const word = String(value).trim().toLowerCase();
    return (
      choices.find((name) => name === word || name === synonyms[word]) ??
      fail(`${quote(value)} is unknown. The choices are: ${choices.join(', ')}.`)
    );
  };

/** Words separated by spaces; `none` is the empty list. */
export const wordsOf = <T>(read: Reader<T>): Reader<T[]> =>
  listOf(read, (list) => list.split(/[\s,]+/).filter((name) => name && name !== 'none'));

export const choices = <T extends string>(names: readonly T[]): Reader<T[]> =>
  wordsOf(choice(names));

/** Also takes null, or an empty attribute, for "not given". */
export const optional =
  <T>(read: Reader<T>): Reader<T | null> =>
  (value, notify) =>
    value === null || value === '' ? null : read(value, notify);

export const planePoints: Reader<Point[]> = (value) => {
  const points = isText(value) ? parseJSON(value) : value;
  checkPoints(points, 0);
  if (points.some((point) => point[2] !== points[0][2])) fail('These points are 3D, and z varies.');
  return points.map(([x, y]) => [x, y]);
};

export function parseJSON(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    return fail(`This is not valid JSON: ${(error as Error).message}`);
  }
}

/** The attribute text that reads back as `value`. */
export function toAttribute(name: string, value: unknown): string {
  if (!Array.isArray(value)) return value === true ? '' : String(value ?? '');
  const plain = name === 'points' || (!Array.isArray(value[0]) && typeof value[0] !== 'object');
  return plain ? value.join(' ') : JSON.stringify(value);
}
