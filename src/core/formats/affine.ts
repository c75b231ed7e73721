import type { Point } from '../types.js';

/** An affine map as SVG and TikZ list it: x′ = ax + cy + e and y′ = bx + dy + f. */
export type Matrix = number[];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** Adding zero turns −0 into 0. */
export const transform = ([a, b, c, d, e, f]: Matrix, [x, y]: Point): Point => [
  a * x + c * y + e + 0,
  b * x + d * y + f + 0,
];

/** The map that applies the last of these first. */
export const compose = (...maps: Matrix[]): Matrix =>
  maps.reduce((outer, [a, b, c, d, e, f]) => {
    const linear = [...outer.slice(0, 4), 0, 0];
    return [
      ...transform(linear, [a, b]),
      ...transform(linear, [c, d]),
      ...transform(outer, [e, f]),
    ];
  });

export const shift = (x: number, y = 0): Matrix => [1, 0, 0, 1, x, y];

export const stretch = (x: number, y = x): Matrix => [x, 0, 0, y, 0, 0];

export const shear = (x: number, y: number): Matrix => [1, y, x, 1, 0, 0];

/** The unit vector at an angle, exact at right angles. */
export const direction = (degrees: number): Point =>
  [Math.cos, Math.sin].map((part) => {
    const value = part((degrees * Math.PI) / 180);
    return degrees % 90 ? value : Math.round(value) + 0;
  });

/** `map`, with `centre` for its origin. */
export const around = ([x = 0, y = 0]: Point, map: Matrix): Matrix =>
  compose(shift(x, y), map, shift(-x, -y));

export function rotation(degrees: number): Matrix {
  const [cos, sin] = direction(degrees);
  return [cos, sin, -sin, cos, 0, 0];
}
