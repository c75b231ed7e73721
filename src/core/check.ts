import { fail } from './error.js';
import type { Point } from './types.js';

/** Refuses anything but a list of at least `least` finite points, all 2D or all 3D. */
export function checkPoints(points: unknown, least = 1): asserts points is Point[] {
  if (!Array.isArray(points)) fail('Expected a list of points, such as [[0, 0], [1, 2]].');
  if (points.length < least) fail(`Too few points: ${points.length}, where ${least} are needed.`);
  for (let i = 0; i < points.length; i++) {
    const point: unknown = points[i];
    const size = Array.isArray(point) && point.length;
    let isValid = size === 2 || size === 3;
    for (let axis = 0; isValid && axis < +size; axis++) isValid = Number.isFinite(points[i][axis]);
    if (!isValid) fail(`Point ${i + 1} is not two or three finite numbers.`);
    if (size !== points[0].length) fail(`Point ${i + 1} mixes 2D and 3D with point 1.`);
  }
}

export function checkFinite(value: number, name: string): void {
  if (!Number.isFinite(value)) fail(`${name} must be a finite number, not ${value}.`);
}
