import { bicubics, type PatchFormat } from './format.js';

/** Bicubic patches in any line layout: after a count of patches or of points, or bare. */
export const readBicubic: PatchFormat = (source) => {
  const numbers = source.numbers();
  const [count] = numbers;
  const rest = numbers.length - 1;
  if (rest && (rest === 48 * count || rest === 3 * count) && rest % 48 === 0) {
    return bicubics(numbers.slice(1));
  }
  // A number alone on the first line is a count, however the total divides.
  const { lineOf } = source;
  const counted = lineOf(0) < lineOf(1) && lineOf(1) === lineOf(2);
  if (rest > 0 && numbers.length % 48 === 0 && !counted) return bicubics(numbers);
};
