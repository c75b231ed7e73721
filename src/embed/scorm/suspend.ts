import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { fail } from '../../core/error.js';
import { checksum } from '../../core/exercise/random.js';

/** What SCORM 1.2 promises to keep, in characters. */
const SUSPEND_LIMIT = 4096;

const PREFIX = '1:';

type State = Record<string, unknown>;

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

/**
 * How `state` differs from the `authored` one, deflated, in base 64. It is exact if that fits, and
 * else rounded to seven digits or to five. Undefined if even that is too long.
 */
export function writeSuspendData(
  markup: string,
  authored: State,
  state: State,
): string | undefined {
  const saved = [checksum(markup), changesOf(authored, state)];
  for (const digits of [17, 7, 5]) {
    const json = JSON.stringify(saved, (_, value: unknown) =>
      typeof value === 'number' && value % 1 ? +value.toPrecision(digits) : value,
    );
    const data = PREFIX + btoa(strFromU8(deflateSync(strToU8(json), { level: 9 }), true));
    if (data.length <= SUSPEND_LIMIT) return data;
  }
}

/** The saved state. Undefined if there is none, or it belongs to a package that this one replaced. */
export function readSuspendData(markup: string, authored: State, data: string): State | undefined {
  if (!data) return;
  if (!data.startsWith(PREFIX))
    fail('The saved work is in a format that this package cannot read.');
  const json = strFromU8(inflateSync(strToU8(atob(data.slice(PREFIX.length)), true)));
  const [sum, changes] = JSON.parse(json) as [number, Changes];
  return sum === checksum(markup) ? (changed(authored, changes) as State) : undefined;
}
