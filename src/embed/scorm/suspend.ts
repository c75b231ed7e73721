import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { fail } from '../../core/error.js';
import { checksum } from '../../core/exercise/random.js';
import type { QuizState, State } from './figure.js';

/** What SCORM 1.2 promises to keep, in characters, less the space that a second try may add. */
const SUSPEND_LIMIT = 4096 - 1;

const PREFIX = '1:';

/** A new value, a splice of a list, or changes to some entries. */
type Change = [value: unknown] | [items: unknown[], start: number, count: number] | Changes;
interface Changes {
  [key: string]: Change;
}

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function changeOf(from: unknown, to: unknown): Change {
  if (!Array.isArray(from) || !Array.isArray(to)) return [to];
  const shorter = Math.min(from.length, to.length);
  if (from.length === to.length) {
    const entries = changesOf(from, to);
    return JSON.stringify(entries).length < JSON.stringify(to).length ? entries : [to];
  }
  let [head, tail] = [0, 0];
  while (head < shorter && same(from[head], to[head])) head++;
  while (head + tail < shorter && same(from.at(-1 - tail), to.at(-1 - tail))) tail++;
  return [to.slice(head, to.length - tail), head, from.length - head - tail];
}

const changesOf = (from: object, to: object): Changes =>
  Object.fromEntries(
    Object.entries(to)
      // A quiz with no seed opens with another `progress` each time, so that is always written.
      .filter(([key, value]) => key === 'progress' || !same((from as State)[key], value))
      .map(([key, value]) => [key, changeOf((from as State)[key], value)]),
  );

function changed(from: unknown, change: Change): unknown {
  if (Array.isArray(change)) {
    if (change.length === 1) return change[0];
    const [items, start, count] = change;
    const list = from as unknown[];
    return [...list.slice(0, start), ...items, ...list.slice(start + count)];
  }
  const result = (Array.isArray(from) ? [...from] : { ...(from as State) }) as State;
  for (const key in change) result[key] = changed(result[key], change[key]);
  return result;
}

/** A figure as its author wrote it. Saved work returns only to the same markup. */
export interface Original {
  markup: string;
  state: State;
}

/** A figure's checksum, and how the student's state differs from the author's. */
interface Entry {
  sum: number;
  changes: Changes;
}

/** Equal figures in one lesson are told apart by their order. */
function checksumsOf(originals: Original[]): number[] {
  return originals.map(({ markup }, index) => {
    const earlier = originals.slice(0, index).filter((other) => other.markup === markup).length;
    return checksum(earlier ? markup + earlier : markup);
  });
}

/** Deflated, in base 64. It is exact if that fits, and else rounded to seven digits or to five. */
function packed(entries: Entry[]): string | undefined {
  const saved = entries.flatMap(({ sum, changes }) => [sum, changes]);
  for (const digits of [17, 7, 5]) {
    const json = JSON.stringify(saved, (_, value: unknown) =>
      typeof value === 'number' && value % 1 ? +value.toPrecision(digits) : value,
    );
    const data = PREFIX + btoa(strFromU8(deflateSync(strToU8(json), { level: 9 }), true));
    if (data.length <= SUSPEND_LIMIT) return data;
  }
}

/** An exercise's marks and tries, without the answer on show. Nothing, of any other figure. */
function marksOnly({ sum, changes }: Entry): Entry[] {
  if (!changes.progress) return [];
  const [progress] = changes.progress as [QuizState['progress']];
  const phase = progress.phase === 'checked' ? 'open' : progress.phase;
  const isSolved = progress.scores.at(-1) === 1 && progress.phase === 'checked';
  const kept = { ...progress, answer: null, phase: isSolved ? 'solution' : phase };
  return [{ sum, changes: { ...changes, progress: [kept] } }];
}

export interface SuspendData {
  data: string;
  /** Whether all the work fitted. */
  isWhole: boolean;
}

/**
 * The work on each figure. Where it is too long, a lesson gives up the edits of its figures, the
 * largest first, and then the answers on show, but never a mark. Undefined if nothing would be left.
 */
export function writeSuspendData(originals: Original[], states: State[]): SuspendData | undefined {
  const entries = checksumsOf(originals)
    .map((sum, index) => ({ sum, changes: changesOf(originals[index].state, states[index]) }))
    .filter(({ changes }) => Object.keys(changes).length);
  const whole = packed(entries);
  if (whole) return { data: whole, isWhole: true };
  const sizeOf = ({ changes }: Entry): number => JSON.stringify(changes).length;
  const isQuiz = ({ changes }: Entry): number => +!!changes.progress;
  const order = [...entries].sort((a, b) => isQuiz(a) - isQuiz(b) || sizeOf(b) - sizeOf(a));
  // Growing steps keep the tries few, however long the lesson.
  for (let cut = 1; cut < 2 * order.length; cut = Math.ceil(cut * 1.3)) {
    const kept = [...order.slice(0, cut).flatMap(marksOnly), ...order.slice(cut)];
    const data = kept.length && packed(kept);
    if (data) return { data, isWhole: false };
  }
}

/** Each figure's saved state. Undefined where there is none, or the figure has since been changed. */
export function readSuspendData(originals: Original[], data: string): (State | undefined)[] {
  if (!data) return [];
  if (!data.startsWith(PREFIX))
    fail('The saved work is in a format that this package cannot read.');
  const json = strFromU8(inflateSync(strToU8(atob(data.slice(PREFIX.length)), true)));
  const saved = JSON.parse(json) as (number | Changes)[];
  return checksumsOf(originals).map((sum, index) => {
    const at = saved.indexOf(sum);
    return at < 0
      ? undefined
      : (changed(originals[index].state, saved[at + 1] as Changes) as State);
  });
}
