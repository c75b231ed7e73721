import { needsWholeKit } from '../../error.js';
import { parseJson } from '../json.js';
import { readBrackets } from './brackets.js';
import type { Notation } from './notation.js';

/** A JSON object with `points`, and with nothing else that could shape the curve. */
export const readJson: Notation = (text) => {
  const { points, ...rest } = Object(/^\s*{/.test(text) && parseJson(text)) as Record<
    string,
    unknown
  >;
  const hasLists = Object.values(rest).some((value) => value instanceof Object);
  const isMore =
    !rest.version &&
    (points ? hasLists || rest.degree || rest.closed : /"(shape|c\w+p\w*ts)"/i.test(text));
  if (isMore || (points && !Array.isArray(points))) needsWholeKit();
  return points ? readBrackets(JSON.stringify(points)) : undefined;
};
