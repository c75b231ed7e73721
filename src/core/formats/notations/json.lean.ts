import { needsWholeKit } from '../../error.js';
import { readBrackets } from './brackets.js';
import type { Notation } from './notation.js';

/** A JSON object with `points`, and with nothing else that could shape the curve. */
export const readJson: Notation = (text) => {
  if (/"(shape|(control_?poin|ctrlp)ts)" ?:/i.test(text)) needsWholeKit();
  let object: Record<string, unknown>;
  try {
    object = { ...(/^\s*{/.test(text) && JSON.parse(text)) };
  } catch {
    return;
  }
  const { points, ...rest } = object;
  if (!points) return;
  const hasMore =
    rest.degree || rest.closed || Object.values(rest).some((value) => value instanceof Object);
  return hasMore && !rest.version ? needsWholeKit() : readBrackets(JSON.stringify(points));
};
