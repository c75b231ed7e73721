import { refuseGaps } from '../notations/rows.js';
import { isNumber, readNumber } from '../number.js';
import { dropComments } from '../text.js';
import type { PatchSource } from './format.js';

export function sourceOf(tidied: string): PatchSource {
  const text = dropComments(tidied);
  const lines: number[] = [];
  let numbers: number[] | undefined;
  const read = (): number[] => {
    const found: number[] = [];
    // Points have three coordinates, so commas that only ever stand singly in a number are decimal.
    const words = /\.|,[-+\de]*,|,\D/i.test(text) ? /[^\s,;"()[\]{}]+/g : /[^\s;"()[\]{}]+/g;
    refuseGaps(text)
      .split('\n')
      .forEach((line, i) => {
        const cells =
          line
            .replace(/^\s*BEZ(?=\s*\d|\s*$)|^[^=]*=(?= ?[\w.]*[([{])( ?[a-z.]+)?/i, '')
            .match(words) ?? [];
        // A title or a header row may come before the first number, but it holds no point.
        const isTitle =
          /^(?!nan$|inf$)\p{L}/iu.test(cells[0] ?? '') && cells.filter(isNumber).length < 3;
        if (!found.length && isTitle) return;
        for (const word of cells) {
          found.push(readNumber(word, i + 1));
          lines.push(i + 1);
        }
      });
    return found;
  };
  return { text, numbers: () => (numbers ??= read()), lineOf: (index) => lines[index] };
}
