import type { Point } from '../../core/types.js';
import { remembered } from '../remembered.js';

/** Small enough to redo at each step of a drag, and large enough that a crowd has few. */
export const BLOCK = 64;

/** Indices from `start` up to but not including `end`. */
export interface Stretch {
  start: number;
  end: number;
}

/**
 * Makes `count` pieces a block at a time, and keeps each block for as long as the points and other
 * inputs that it depends on stay. A drag among thousands of points then redoes one or two.
 */
export function inBlocks<Source, Piece>(
  make: (source: Source, block: Stretch) => Piece[],
  inputsOf: (source: Source, block: Stretch) => [Point, ...unknown[]],
): (source: Source, count: number) => Piece[] {
  const blockOf = remembered(make, (source, block) => [
    ...inputsOf(source, block),
    block.start,
    block.end,
  ]);
  return (source, count) => {
    const pieces: Piece[] = [];
    for (let start = 0; start < count; start += BLOCK)
      pieces.push(...blockOf(source, { start, end: Math.min(count, start + BLOCK) }));
    return pieces;
  };
}
