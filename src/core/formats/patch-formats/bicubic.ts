import { failOn } from '../text.js';
import { bicubics, type PatchFormat, type PatchSource } from './format.js';

/** Refuses rows of one width that is not that of whole points: regrouping would scramble them. */
function checkWidth({ numbers, lineOf }: PatchSource, first: number): void {
  const widths = new Map<number, number>();
  for (let i = first; i < numbers().length; i++) {
    widths.set(lineOf(i), (widths.get(lineOf(i)) ?? 0) + 1);
  }
  const [width, other] = new Set(widths.values());
  // After a count that agrees, long rows are numbers that were wrapped.
  const isWrapped = first > 0 && width > 4;
  if (widths.size > 1 && !other && width > 1 && width % 3 && !isWrapped)
    failWidth(lineOf(first), width);
}

export const failWidth = (line: number, width: number): never =>
  failOn(
    line,
    `A point has ${width} numbers, not 3.${width === 4 ? ' For weights, head the columns x,y,z,w.' : ''}`,
  );

/** Bicubic patches in any line layout: after a count of patches or of points, or bare. */
export const readBicubic: PatchFormat = (source) => {
  const numbers = source.numbers();
  const [count] = numbers;
  const rest = numbers.length - 1;
  const { lineOf } = source;
  // A number alone on the first line is a count, however the total divides.
  const startsAlone = lineOf(0) < lineOf(1) && lineOf(1) === lineOf(2);
  checkWidth(source, +startsAlone);
  if (rest && (rest === 48 * count || rest === 3 * count) && rest % 48 === 0) {
    return bicubics(numbers.slice(1));
  }
  if (rest > 0 && numbers.length % 48 === 0 && !startsAlone) return bicubics(numbers);
};
