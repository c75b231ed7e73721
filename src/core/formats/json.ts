import { fail } from '../error.js';
import { leftOut } from './notices.js';
import { isNumber, toNumber } from './number.js';

/** An object of a JSON file, with its keys in lower case and without `_` or `-`. */
export type Entry = Record<string, unknown>;

/** Some programs write their numbers as text. */
const unquote = (_: string, value: unknown): unknown =>
  typeof value === 'string' && isNumber(value) ? toNumber(value) : value;

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text, /"-?\d/.test(text) ? unquote : undefined);
  } catch (error) {
    // Other notations take what only looks like JSON, but none of them takes geomdl's.
    return /"shape" ?:/.test(text)
      ? fail(`This is not valid JSON: ${(error as Error).message}`)
      : undefined;
  }
}

const isObject = (value: unknown): value is Entry =>
  value instanceof Object && !Array.isArray(value);

/** Programs differ on these words. */
const SYNONYMS: [RegExp, string][] = [
  [/[-_]/g, ''],
  [/^(control|ctrl)p(oin)?ts$/, 'points'],
  [/^knot(vector)?(?=[uv]?$)/, 'knots'],
  [/^w(eight)?$/, 'weights'],
];

function entryOf(object: Entry): Entry {
  const entry = Object.fromEntries(
    Object.entries(object).map(([key, value]) => [
      SYNONYMS.reduce((name, [word, usual]) => name.replace(word, usual), key.toLowerCase()),
      value,
    ]),
  );
  // geomdl keeps the points and their weights one level down.
  return isObject(entry.points) && 'points' in entry.points ? { ...entry, ...entry.points } : entry;
}

/** The curves or surfaces of a JSON value: those of geomdl's `shape`, or the object itself. */
export function entriesOf(value: unknown): Entry[] {
  const shape = isObject(value) && isObject(value.shape) ? value.shape : {};
  if (shape.type === 'volume') fail("geomdl's volumes are not read. Export a curve or a surface.");
  return [shape.data ?? value]
    .flat(Array.isArray(value) ? 0 : 1)
    .filter(isObject)
    .map(entryOf);
}

/** The numbers under a key. A saved scene may have a word or null there, which lists nothing. */
export function numbersAt(entry: Entry, key: string): number[] | undefined {
  const value = entry[key];
  if (typeof value !== 'number' && !Array.isArray(value)) return;
  const numbers = [value].flat(2);
  return numbers.every(Number.isFinite) ? numbers : fail(`"${key}" must hold only numbers.`);
}

/** The notice for lists under other keys than the `known`, and words under those. A saved scene's are its own. */
export const unreadLists = (entry: Entry, known: RegExp): string | false =>
  !entry.version &&
  leftOut(
    Object.keys(entry).filter((key) =>
      known.test(key)
        ? typeof entry[key] === 'string'
        : entry[key] instanceof Object && key !== 'delta',
    ),
  );
