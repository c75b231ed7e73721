import type { Notation } from './notation.js';
import { readBrackets } from './brackets.js';

/** A JSON object with `points`, such as a saved scene. */
export const readJson: Notation = (text) => {
  let points: unknown;
  try {
    points = JSON.stringify(JSON.parse(text).points);
  } catch {
    return;
  }
  return points ? readBrackets(`${points}`) : undefined;
};
