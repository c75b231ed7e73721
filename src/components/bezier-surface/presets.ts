import type { Net } from '../../core/types.js';
import type { SurfaceScene } from './model.js';

/** Points a unit apart, at these heights. */
const heights = (...rows: number[][]): Net => rows.map((row, y) => row.map((z, x) => [x, y, z]));

export const flatNet = ([inU, inV]: number[]): Net =>
  heights(...Array<number[]>(inV + 1).fill(Array<number>(inU + 1).fill(0)));

export const HILL = heights(
  [0.4, -0.1, 0.8, 0],
  [0.7, 1.2, 1.7, 0.7],
  [0.8, 1.6, 1.4, -0.1],
  [0.9, 1.2, 0.8, 0.5],
);

export const presets: Record<string, () => Partial<SurfaceScene>> = {
  flat: () => ({ net: flatNet([3, 3]) }),
  dome: () => ({
    net: heights([0, 0.8, 0.8, 0], [0.8, 1.7, 1.7, 0.8], [0.8, 1.7, 1.7, 0.8], [0, 0.8, 0.8, 0]),
  }),
  saddle: () => ({
    net: heights([1, 0, 0, 1], [2, 1, 1, 2], [2, 1, 1, 2], [1, 0, 0, 1]),
  }),
  wave: () => ({
    net: heights(
      [1.1, -0.6, 0.6, 1.9, 0.2],
      [1, -0.5, 1, 1.9, 0.1],
      [0.8, -0.3, 1.5, 1.6, 0],
      [0.6, 0, 1.9, 1.1, 0.1],
    ),
  }),
  'space-curve': () => ({
    net: [
      [
        [0, 0, 0],
        [3, 0, 0],
        [3, 3, 0],
        [0, 3, 2],
      ],
    ],
  }),
};
