import { chunk } from '../notations/rows.js';
import { checkPatchCount, fileOf, isCount, type PatchFormat } from './format.js';

/** Where the points of a patch are among the numbers. */
export interface Block {
  start: number;
  end: number;
  columns: number;
}

/**
 * The whole blocks of `m n` and points after the count. `extra` is 1
 * where m and n are degrees, and 0 where they count the points of a side.
 */
export function blocksOf(numbers: number[], extra: number): Block[] {
  const blocks: Block[] = [];
  for (let at = 1; ;) {
    const [rows, columns] = [numbers[at] + extra, numbers[at + 1] + extra];
    const end = at + 2 + 3 * rows * columns;
    if (!isCount(rows) || !isCount(columns) || rows * columns < 2 || end > numbers.length)
      return blocks;
    blocks.push({ start: at + 2, end, columns });
    at = end;
  }
}

/** N, then N blocks of `m n` and points. */
export const readBpt: PatchFormat = (source) => {
  const numbers = source.numbers();
  for (const extra of [1, 0]) {
    const blocks = blocksOf(numbers, extra);
    if (blocks.length === numbers[0] && blocks.at(-1)?.end === numbers.length) {
      checkPatchCount(blocks.length);
      return fileOf(
        blocks.map(({ start, end, columns }) =>
          chunk(chunk(numbers.slice(start, end), 3), columns),
        ),
      );
    }
  }
};
