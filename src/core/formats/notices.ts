import { quote } from '../error.js';

/** A message has to stay readable, however much a file holds that is not read. */
const MOST_NOTICES = 5;

/** A reader's result with more notices, each only once. Without any, it has no such key. */
export function withNotices<Result extends object>(
  result: Result & { notices?: string[] },
  ...added: (string | false | undefined)[]
): Result & { notices?: string[] } {
  const all = [...new Set([...(result.notices ?? []), ...added])].filter(Boolean) as string[];
  if (all.length > MOST_NOTICES) all.splice(MOST_NOTICES - 1, Infinity, 'And more.');
  return all.length ? { ...result, notices: all } : result;
}

/** The notice for parts of a file, if there are any, by the names that the file gives them. */
export const leftOut = (names: string[]): string | false =>
  names.length > 0 &&
  `Left out: ${names.slice(0, 3).map(quote).join(', ')}${names.length > 3 ? ' and more' : ''}.`;

export const onlyFirst = (count: number, things: string): string | false =>
  count > 1 && `Only the first of ${count} ${things} was read.`;
