import type { Point } from '../../core/types.js';
import type { FitScene } from './model.js';

const { sin, cos, PI } = Math;

/** Samples of a path whose parameter runs from 0 to `end`. */
const traced = (count: number, end: number, at: (t: number) => Point): Point[] =>
  Array.from({ length: count + 1 }, (_, i) =>
    at((end * i) / count).map((value) => Math.round(value * 1000) / 1000 + 0),
  );

export const wave = traced(60, 1, (t) => [
  9 * t - 0.5 * sin(PI * t),
  1 + 0.6 * t + 2.2 * sin(PI * t ** 0.8) + 0.45 * sin(9 * t),
]);

export const presets: Record<string, () => Partial<FitScene>> = {
  wave: () => ({}),
  hook: () => ({
    method: 'least-squares',
    degree: 4,
    points: traced(36, 4.4, (t) => [
      4 - (4 - 0.6 * t) * cos(t),
      2 + (2.3 - 0.3 * t) * sin(t) + 0.12 * sin(5 * t),
    ]),
  }),
  handwriting: () => ({
    method: 'piecewise',
    points: traced(160, 6 * PI, (t) => [
      0.55 * t + 1.4 * sin(t) - 0.3 * cos(t),
      (1 - cos(t)) * (1.3 + 0.5 * cos(t / 2 - 1.6) ** 2 - 0.03 * t),
    ]),
  }),
  heart: () => ({
    method: 'piecewise',
    points: traced(120, 2 * PI, (t) => [
      3 * sin(t) ** 3,
      2.4 * cos(t) - cos(2 * t) - 0.4 * cos(3 * t) - 0.2 * cos(4 * t),
    ]),
  }),
  pebble: () => ({
    method: 'piecewise',
    points: traced(120, 2 * PI, (t) => [
      4 * cos(t) + 0.4 * sin(2 * t),
      2 * sin(t) + 0.2 * cos(3 * t),
    ]),
  }),
  shaky: () => ({
    method: 'piecewise',
    tolerance: 0.2,
    points: traced(150, 8, (t) => [
      t + 0.06 * sin(97 * t * t),
      2 + 1.3 * sin(0.9 * t) + 0.1 * sin(61 * t * t),
    ]),
  }),
};
