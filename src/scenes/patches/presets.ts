import { modelOf } from '../../core/surface/seams.js';
import { smoothSeams } from '../../core/surface/smooth.js';
import { teapot } from '../../core/surface/teapot.js';
import type { Net, Point } from '../../core/types.js';
import { lerp } from '../../core/vector.js';
import type { PatchesScene } from './scene.js';

const STEPS = [0, 1, 2, 3];

const bicubic = (point: (row: number, column: number) => Point): Net =>
  STEPS.map((row) => STEPS.map((column) => point(row, column)));

const flat = ([a, b, c, d]: Point[]): Net =>
  bicubic((row, column) => lerp(lerp(a, b, column / 3), lerp(d, c, column / 3), row / 3));

/** The middle row and the middle column are each the mean of their neighbours, which makes it C1. */
const HEIGHTS = [
  [0, 0.3, 0.5, 0.6, 0.7, 0.8, 0.6],
  [0, 0.4, 0.8, 1.1, 1.4, 1.2, 0.7],
  [0, 0.3, 0.9, 1.35, 1.8, 1.5, 0.7],
  [0.3, 0.55, 1.15, 1.55, 1.95, 1.65, 0.85],
  [0.6, 0.8, 1.4, 1.75, 2.1, 1.8, 1],
  [1.1, 1.3, 1.6, 1.75, 1.9, 1.7, 1.2],
  [1.3, 1.6, 1.6, 1.5, 1.4, 1.4, 1.2],
];

export const fourPatches = (): Net[] =>
  [
    [0, 0],
    [3, 0],
    [0, 3],
    [3, 3],
  ].map(([top, left]) =>
    bicubic((row, column) => [left + column - 3, top + row - 3, HEIGHTS[top + row][left + column]]),
  );

/** From left to right the handles at a seam are equal, in line but unequal, and at an angle. */
function strip(): Net[] {
  const xs = [0, 1, 2, 3, 4, 4.8, 6, 6.4, 8, 9, 10, 11, 12];
  const zs = [0, 0.9, 1.4, 1.5, 1.6, 1.5, 0.9, 0.7, 0.5, 0.9, 0.8, 0.6, 0];
  return STEPS.map((patch) =>
    bicubic((row, column) => [
      xs[3 * patch + column],
      2 * row,
      zs[3 * patch + column] + (row % 3 && 1),
    ]),
  );
}

const cube = (): Net[] =>
  [1, -1].flatMap((side) =>
    [0, 1, 2].map((axis) =>
      flat(
        [
          [-1, -side, side],
          [1, -side, side],
          [1, side, side],
          [-1, side, side],
        ].map((corner) => corner.map((_, i) => corner[(i + axis) % 3])),
      ),
    ),
  );

/** A pentagonal dome, cut into five. */
function star(): Net[] {
  const at = (fifths: number, radius: number): Point =>
    [Math.cos, Math.sin].map((wave) => radius * wave(0.4 * Math.PI * fifths));
  const creased = [0, 1, 2, 3, 4].map((i) =>
    flat([[0, 0], at(i, 2.6), at(i + 0.5, 3.2), at(i + 1, 2.6)]).map((row) =>
      row.map(([x, y]) => [x, y, 2 - (x * x + y * y) / 8]),
    ),
  );
  return smoothSeams(modelOf(creased));
}

export const presets: Record<string, () => Partial<PatchesScene>> = {
  four: () => ({}),
  continuity: () => ({
    patches: strip(),
    show: ['surface', 'seams', 'zebra'],
    join: 'g1',
    camera: [20, 40, 1, 0, 0],
  }),
  cube: () => ({ patches: cube() }),
  star: () => ({ patches: star(), camera: [18, 52, 1, 0, 0] }),
  teapot: () => ({ patches: teapot(), show: ['surface', 'seams'], camera: [18, 20, 1, 0, 0] }),
};
