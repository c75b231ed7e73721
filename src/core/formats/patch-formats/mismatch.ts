import { fail } from '../../error.js';
import { failCount, failOn } from '../text.js';
import { blocksOf, type Block } from './bpt.js';
import type { PatchSource } from './format.js';

/** Refuses a file in no format. Its layout tells which was meant, and so which count is wrong. */
export function explainMismatch({ numbers: read, lineOf }: PatchSource): never {
  const numbers = read();
  const total = numbers.length;
  const widthAt = (index: number): number => {
    let end = index;
    while (end < total && lineOf(end) === lineOf(index)) end++;
    return end - index;
  };
  const refuse = (index: number, what: string, found: number, spare = 0): never =>
    failCount(
      lineOf(index),
      `${numbers[index]} ${what}`,
      spare ? `${found} and ${spare} more numbers` : found,
    );
  if (widthAt(0) !== 1) {
    fail(`No patches found: there are ${total} numbers, and a bicubic patch takes 48.`);
  }
  let at = 1;
  while (widthAt(at) === 16) at += 16;
  if (at > 1) {
    const patches = (at - 1) / 16;
    if (widthAt(at) > 1) failOn(lineOf(at), `Expected 16 indices, but found ${widthAt(at)}.`);
    if (patches !== numbers[0]) refuse(0, 'patches', patches);
    if (at === total) fail('The points are missing after the indices.');
    refuse(at, 'points', Math.floor((total - at - 1) / 3), (total - at - 1) % 3);
  }
  if (widthAt(1) === 2) {
    const spareOf = (blocks: Block[]): number => total - (blocks.at(-1)?.end ?? 1);
    const [blocks] = [1, 0]
      .map((extra) => blocksOf(numbers, extra))
      .sort((a, b) => spareOf(a) - spareOf(b));
    refuse(0, 'patches', blocks.length, spareOf(blocks));
  }
  // The count is of whichever it is nearer to.
  const size = numbers[0] * 12 > total ? 3 : 48;
  if (numbers[0] * 3 === total - 1) fail(`${numbers[0]} points do not make patches of 16.`);
  return refuse(
    0,
    size > 3 ? 'patches' : 'points',
    Math.floor((total - 1) / size),
    (total - 1) % size,
  );
}
