// The names that the author gives the points, and the points that they lock.
import { fail } from '../../core/error.js';
import { checkLimit } from '../../core/limits.js';
import type { Point } from '../../core/types.js';
import { subscripted, superscripted } from '../../render/plane/marks.js';
import { data, listOf, number, optional, text, wordsOf, type Field } from '../fields.js';
import { same } from '../model.js';
import type { PlaneScene } from '../plane/scene.js';

type Named = Pick<PlaneScene, 'points' | 'names' | 'locked'>;

const LONGEST_NAME = 24;

/** Stands for a point that has its usual name, among others that have their own. */
const UNNAMED = '_';

function readName(value: unknown): string {
  checkLimit(text(value).length, LONGEST_NAME, 'characters in a name');
  return text(value).replace(/\s/g, '\u00a0');
}

export const namesField: Field<string[] | null> = {
  ...data(optional(listOf(readName, (list) => list.split(/[ \t\r\n,]+/).filter(Boolean)))),
  sparse: true,
};

export const lockedField: Field<number[] | null> = {
  ...data(optional(wordsOf(number(0, Infinity, true)))),
  sparse: true,
};

/** `d_0` is d₀, `b^1` is b¹, and an apostrophe is a prime. */
export const typeset = (name: string): string =>
  name
    .replace(/_{?(\d+)}?/g, (_, digits: string) => subscripted('', +digits))
    .replace(/\^{?(\d+)}?/g, (_, digits: string) => superscripted('', +digits))
    .replace(/(?<=\S)'(?!\p{L})/gu, '′');

export function pointName({ names }: Pick<Named, 'names'>, index: number): string {
  const name = names?.[index];
  return name && name !== UNNAMED ? typeset(name) : subscripted('P', index);
}

export function settleNames<S extends Named>(scene: S, given: Partial<S>): S {
  const missing = given.locked?.find((index) => index >= scene.points.length);
  if (missing !== undefined)
    fail(`There is no point ${missing} to lock: the ${scene.points.length} points count from 0.`);
  return scene;
}

/** For each point of `to`, its index in `from` if it stands where one stood; else −1. */
function sourcesOf(from: Point[], to: Point[]): number[] {
  const places = new Map<string, number[]>();
  from.forEach((point, i) => places.set(`${point}`, [...(places.get(`${point}`) ?? []), i]));
  return to.map((point) => places.get(`${point}`)?.shift() ?? -1);
}

/** Names and locks stay with their points as others come and go, and a locked point stays put. */
export function followPoints<S extends Named>(before: S, next: S, byStudent: boolean): S {
  const { points, names, locked } = before;
  if ((!names && !locked) || next.points === points) return next;
  const isResized = next.points.length !== points.length;
  const sources = isResized
    ? sourcesOf(points, next.points)
    : next.points.map((point, i) => (same(point, points[i]) ? i : -1));
  const lost = locked?.find((index) => index < points.length && !sources.includes(index));
  if (byStudent && lost !== undefined) fail(`${pointName(before, lost)} is locked.`);
  if (!isResized) return next;
  // Names that are yet to be used wait for the points that the student appends.
  const isAppended = points.every((_, i) => sources[i] === i);
  const follows = (field: 'names' | 'locked'): boolean =>
    !isAppended && next[field] === before[field];
  return {
    ...next,
    ...(names && follows('names') && { names: sources.map((i) => names[i] ?? UNNAMED) }),
    ...(locked &&
      follows('locked') && {
        locked: sources.flatMap((i, now) => (locked.includes(i) ? now : [])),
      }),
  };
}
