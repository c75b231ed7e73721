import type { Point } from '../../core/types.js';
import type { FitScene } from './scene.js';

const { sin, cos, PI } = Math;

/** Samples of a path whose parameter runs from 0 to `end`, with a tremor that is still at both ends. */
const traced = (count: number, end: number, at: (t: number) => Point, tremor = 0.015): Point[] =>
  Array.from({ length: count + 1 }, (_, i) =>
    at((end * i) / count).map((value, axis) => {
      const shake = i % count && sin(i * (0.9 + 0.4 * axis)) + 0.6 * sin(0.37 * i * i + axis);
      return Math.round((value + tremor * shake) * 1000) / 1000 + 0;
    }),
  );

export const hills = traced(56, PI, (t) => [
  1 + 2.8 * t - 0.45 * sin(2 * t),
  1 + 0.25 * t + 2.7 * sin(t) + 0.18 * sin(2 * t) + 0.5 * sin(3 * t),
]);

export const presets: Record<string, () => Partial<FitScene>> = {
  hills: () => ({}),
  wave: () => ({
    points: traced(48, 2 * PI, (t) => [1.6 * t, 2 + 1.1 * sin(t) + 0.25 * sin(2 * t)]),
  }),
  hook: () => ({
    method: 'least-squares',
    degree: 4,
    step: 0,
    points: traced(36, 4.4, (t) => [
      4 - (4 - 0.6 * t) * cos(t),
      2 + (2.3 - 0.3 * t) * sin(t) + 0.12 * sin(5 * t),
    ]),
  }),
  handwriting: () => ({
    method: 'piecewise',
    tolerance: 0.05,
    points: traced(
      150,
      6 * PI,
      (t) => [0.62 * t + 1.4 * sin(t) - 0.4 * cos(t), (1 - cos(t)) * (1.5 + 0.45 * sin(t / 2))],
      0.005,
    ),
  }),
  heart: () => ({
    method: 'piecewise',
    points: traced(90, 2 * PI, (t) => [
      3 * sin(t) ** 3,
      2.4 * cos(t) - cos(2 * t) - 0.4 * cos(3 * t) - 0.2 * cos(4 * t),
    ]),
  }),
  pebble: () => ({
    method: 'piecewise',
    points: traced(90, 2 * PI, (t) => [
      4 * cos(t) + 0.4 * sin(2 * t),
      2 * sin(t) + 0.2 * cos(3 * t),
    ]),
  }),
  shaky: () => ({
    method: 'piecewise',
    tolerance: 0.2,
    points: traced(100, 10, (t) => [t, 2 + 1.3 * sin(0.9 * t)], 0.07),
  }),
};
