import assert from 'node:assert/strict';
import { test } from 'node:test';
import { errorMeter } from '../../../src/core/fit/error.js';
import { fitStroke } from '../../../src/core/fit/index.js';
import { assertClose } from '../../support/close.js';
import { deviation } from '../../support/deviation.js';
import { fc, points } from '../../support/property.js';
import { handDrawn } from '../../support/strokes.js';

const pairs = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));

test('finds a sample that the curve misses, and where', () => {
  const { distance, onStroke, onCurve } = errorMeter(pairs('0,0 1,5 3,0'))([pairs('0,0 3,0')]);
  assertClose([distance, onStroke, onCurve], [5, [1, 5], [1, 0]]);
});

test('finds a curve that leaves the stroke between samples, and where', () => {
  const { distance, onStroke, onCurve } = errorMeter(pairs('0,0 3,0'))([pairs('0,0 1,4 2,4 3,0')]);
  assertClose([distance, onStroke, onCurve], [3, [1.5, 0], [1.5, 3]], 0.002);
});

test('a stroke of one point has a distance too', () => {
  assert.equal(errorMeter(pairs('0,0'))([pairs('0,0 3,4')]).distance, 5);
});

test('agrees with brute force on long strokes that cross themselves, in many pieces', () => {
  for (const seed of [1, 2, 3]) {
    const stroke = handDrawn(seed, 700);
    const pieces = fitStroke(stroke, { tolerance: 1.5 });
    const steps = Math.round(8192 / pieces.length) - 1;
    assertClose(errorMeter(stroke)(pieces).distance, deviation(stroke, pieces, steps), 1e-9);
  }
});

test('agrees with brute force', () => {
  fc.assert(
    fc.property(points(2, 40), points(2, 6), (stroke, curve) => {
      assertClose(errorMeter(stroke)([curve]).distance, deviation(stroke, [curve], 1023), 1e-9);
    }),
  );
});
