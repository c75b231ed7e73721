// Puts a question's messages and formulas into the reader's language.
import type { Formula, Phrase, Question } from '../../core/exercise/task.js';
import { symbol } from '../../core/exercise/working.js';
import { fractionOf } from '../../core/fraction.js';
import type { Point } from '../../core/types.js';
import type { StringKey } from '../../strings/table.js';
import type { Words } from '../../strings/words.js';
import { pointName } from '../features/names.js';

export interface Writer {
  phrase(phrase: Phrase): string;
  formula(formula: Formula): string;
}

/** A fraction where that is the shortest exact form, else a decimal, with ≈ if it had to be rounded. */
export function exactly(value: number, { decimal }: Words): string {
  const { numerator = 0, denominator = 1 } = fractionOf(value) ?? {};
  const places = [0, 1, 2, 3, 4, 5, 6].find(
    (count) => Math.abs(+value.toFixed(count) - value) < 1e-12 * Math.max(1, Math.abs(value)),
  );
  // 0.33 is as exact as 33/100.
  const isDecimal = denominator === 1 || (places !== undefined && denominator % 50 === 0);
  if (!isDecimal) return `${decimal(numerator, 0)}/${denominator}`;
  return places === undefined ? `≈${decimal(value, 4)}` : decimal(value, places);
}

/** `names` are the author's, for the given points. */
export function writerFor(
  { t, givens, rails }: Question,
  words: Words,
  names?: string[] | null,
): Writer {
  const comma = words.decimalSign === ',' ? '; ' : ', ';
  const exactPoint = (at: Point): string => `(${at.map((x) => exactly(x, words)).join(comma)})`;
  const isWorkedOut = givens.length > 0 || !!rails;

  // The point on the curve must not share its name with one of the author's.
  const apart = (text: string): string =>
    t !== undefined && names?.includes('B') ? text.replace(/\bB(?![\p{L}(′-])/gu, 'B(t)') : text;
  // A patch's P₀₁ is not among the author's points.
  const renamed = (text: string): string =>
    apart(text).replace(/P(₀|[₁-₉][₀-₉]?)(?![₀-₉])/g, (_, index: string) =>
      pointName({ names: names ?? null }, +index.normalize('NFKD')),
    );

  function blank(value: Phrase[number]): string | number {
    // The oldest messages name their points in ASCII, as Q1.
    if (typeof value === 'string')
      return value.replace(/^([PQ])(\d+)$/, (_, letter, i) => symbol(letter, i));
    if (typeof value !== 'number') {
      const points = (Array.isArray(value[0]) ? value : [value]) as Point[];
      return points.map((at) => words.point(at)).join('; ');
    }
    // A whole number stays one, since it may pick a plural.
    if (value % 1 && isWorkedOut) return exactly(value, words);
    // The answer is marked against t, so that is given in full.
    if (value !== t) return value;
    return +t.toFixed(3) === t && +t.toFixed(2) !== t ? words.number(t, 3) : words.parameter(t);
  }

  return {
    phrase: ([key, ...values]) =>
      key === 'verbatim'
        ? `${values[0]}`
        : renamed(words.say(key as StringKey, ...values.map(blank))),
    formula: (parts) =>
      renamed(
        parts
          .map((part) => {
            if (typeof part === 'string') return part === ', ' ? comma : part;
            return typeof part === 'number' ? exactly(part, words) : exactPoint(part);
          })
          .join(''),
      ),
  };
}
