import { readNumber } from '../number.js';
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
    text.split('\n').forEach((line, i) => {
      // A title or a header row may come before the first number.
      if (!found.length && /^[\s"]*(?!BEZ ?\d|nan|inf)\p{L}/iu.test(line)) return;
      for (const word of line.replace(/^\s*BEZ/i, '').match(words) ?? []) {
        found.push(readNumber(word, i + 1));
        lines.push(i + 1);
      }
    });
    return found;
  };
  return { text, numbers: () => (numbers ??= read()), lineOf: (index) => lines[index] };
}
