import assert from 'node:assert/strict';
import { makeQuestion } from '../../../src/core/exercise/index.js';
import { parsePoints } from '../../../src/core/formats/index.js';
import { fc } from '../../support/property.js';

export const seed = fc.oneof(fc.nat(), fc.string());

export const holds = (...parts) => fc.assert(fc.property(...parts), { numRuns: 60 });

export const gap = (a, b) => Math.hypot(...a.map((value, i) => value - b[i]));

export const typed = (task, options, seed = 1) =>
  makeQuestion(task, seed, { entry: 'type', ...options });

/** Points, or their text, that agree but for the rounding of doubles. */
export function assertNear(found, expected, within = 1e-9) {
  const points = typeof expected === 'string' ? parsePoints(expected) : expected;
  assert.equal(found.length, points.length);
  found.forEach((point, i) => assert.ok(gap(point, points[i]) < within, `${point} ≠ ${points[i]}`));
}

/** `'1/3 1; 2 3'` as the rows of boxes that a student filled. */
export const boxes = (text) => text.split(';').map((row) => row.trim().split(' '));
