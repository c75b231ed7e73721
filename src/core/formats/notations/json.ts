import { fail } from '../../error.js';
import { entriesOf, numbersAt, parseJson, unreadLists } from '../json.js';
import { onlyFirst, withNotices } from '../notices.js';
import { readBrackets } from './brackets.js';
import type { Notation } from './notation.js';

/** A JSON object with `points`, such as a saved scene or one of geomdl's curves. */
export const readJson: Notation = (text) => {
  const entries = entriesOf(parseJson(text));
  const [entry] = entries;
  if (!entry?.points) return;
  if (entry.sizeu) fail('This is a surface. <bezier-surface> shows it.');
  let points: string;
  try {
    points = JSON.stringify(entry.points);
  } catch {
    fail('The lists are nested too deep.');
  }
  const figure = readBrackets(points);
  return (
    figure &&
    withNotices(
      {
        ...figure,
        weights: numbersAt(entry, 'weights') ?? figure.weights,
        knots: numbersAt(entry, 'knots'),
        degree: numbersAt(entry, 'degree')?.[0],
        closed: entry.closed === true || figure.closed,
      },
      onlyFirst(entries.length, 'curves'),
      unreadLists(entry, /^(points|weights|knots|degree)$/),
    )
  );
};
