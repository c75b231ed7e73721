import type { Point } from './types.js';

export const add = (a: Point, b: Point): Point => a.map((value, axis) => value + b[axis]);

export const subtract = (a: Point, b: Point): Point => a.map((value, axis) => value - b[axis]);

export const scale = (a: Point, factor: number): Point => a.map((value) => value * factor);

/** `a + factor · b`. */
export const addScaled = (a: Point, b: Point, factor: number): Point =>
  a.map((value, axis) => value + factor * b[axis]);

/** Exact at both ends, which `a + t(b − a)` is not. */
export const lerp = (a: Point, b: Point, t: number): Point =>
  a.map((value, axis) => (1 - t) * value + t * b[axis]);

export const dot = (a: Point, b: Point): number =>
  a.reduce((sum, value, axis) => sum + value * b[axis], 0);

/** The signed area of the parallelogram on two plane vectors. */
export const cross2 = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];

export const cross = (a: Point, b: Point): Point => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  cross2(a, b),
];

/** A plane vector turned a quarter anticlockwise. */
export const perpendicular = ([x, y]: Point): Point => [-y, x];

export const length = (a: Point): number => Math.hypot(...a);

export const distance = (a: Point, b: Point): number => length(subtract(a, b));

/** The zero vector stays zero. */
export const normalize = (a: Point): Point => scale(a, 1 / (length(a) || 1));

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));
