import { failCount, failOn } from '../text.js';
import {
  bicubics,
  checkPatchCount,
  isCount,
  type PatchFormat,
  type PatchSource,
  type SurfaceFile,
} from './format.js';

/** `patches` × 16 indices from position `first`, into `count` points from position `points`. */
function lookUp(
  source: PatchSource,
  first: number,
  patches: number,
  points: number,
  count: number,
): SurfaceFile {
  checkPatchCount(patches);
  const numbers = source.numbers();
  const indices = numbers.slice(first, first + 16 * patches);
  const base = +!indices.includes(0);
  return bicubics(
    indices.flatMap((index, i) => {
      if (!isCount(index - base + 1) || index - base >= count) {
        failOn(
          source.lineOf(first + i),
          `No point ${index}: they run from ${base} to ${count + base - 1}.`,
        );
      }
      const at = points + 3 * (index - base);
      return numbers.slice(at, at + 3);
    }),
  );
}

/** `BEZ V P`, V points, then P lines of 16 indices. */
export const readBezIndexed: PatchFormat = (source) => {
  if (!/^\s*BEZ\s+\d/i.test(source.text)) return;
  const numbers = source.numbers();
  const [points, patches] = numbers;
  const promised = 3 * points + 16 * patches;
  if (!isCount(points) || !isCount(patches) || numbers.length !== 2 + promised) {
    failCount(
      source.lineOf(0),
      `${points} points and ${patches ?? 0} patches`,
      `${numbers.length - 2} numbers`,
    );
  }
  return lookUp(source, 2 + 3 * points, patches, 2, points);
};

/** Newell's: N, N lines of 16 indices, V, then V points. */
export const readNewell: PatchFormat = (source) => {
  const numbers = source.numbers();
  const [patches] = numbers;
  const start = 2 + 16 * patches;
  const points = numbers[start - 1];
  if (!isCount(patches) || !isCount(points) || numbers.length !== start + 3 * points) return;
  // The counts of another format can agree by chance; then the count of points has no line to itself.
  const alone =
    source.lineOf(start - 2) < source.lineOf(start - 1) &&
    source.lineOf(start - 1) < source.lineOf(start);
  if (alone || numbers.slice(1, start).every((index) => isCount(index + 1) && index <= points)) {
    return lookUp(source, 1, patches, start, points);
  }
};
