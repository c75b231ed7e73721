import assert from 'node:assert/strict';
import { test } from 'node:test';
import { evaluateBernstein, offsetCurve, sample } from '../../../src/core/curve/index.js';
import { assertClose } from '../../support/close.js';
import { turn } from '../../support/deviation.js';
import { fc, points } from '../../support/property.js';
import { ARC, ARC_WEIGHTS, CUSP, curveOf, DOUBLING_BACK, scatter, steps } from './examples.js';

/** The true offset at t, with the normal taken from a short chord. */
function truth(curve, distance, t) {
  const [[x0, y0], [x, y], [x1, y1]] = [t - 1e-6, t, t + 1e-6].map((s) =>
    evaluateBernstein(curve, s),
  );
  const chord = Math.hypot(x1 - x0, y1 - y0);
  return [x - (distance * (y1 - y0)) / chord, y + (distance * (x1 - x0)) / chord];
}

function distanceTo(polylines, [x, y]) {
  let least = Infinity;
  for (const line of polylines) {
    for (let i = 2; i < line.length; i += 2) {
      const [px, py] = [x - line[i - 2], y - line[i - 1]];
      const [dx, dy] = [line[i] - line[i - 2], line[i + 1] - line[i - 1]];
      const share = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
      least = Math.min(least, (px - share * dx) ** 2 + (py - share * dy) ** 2);
    }
  }
  return Math.sqrt(least);
}

function assertCovers(curve, distance, tolerance) {
  const pieces = offsetCurve(curve, distance, tolerance);
  const polylines = pieces.map((piece) => sample(piece, 100));
  for (const t of steps(61).slice(1, -1)) {
    const miss = distanceTo(polylines, truth(curve, distance, t));
    assert.ok(miss <= tolerance, `misses by ${miss} at ${t}`);
  }
  return pieces;
}

test('a positive offset is to the left', () => {
  assertClose(offsetCurve(curveOf('0,0 3,0'), 2, 0.1), [curveOf('0,2 1,2 2,2 3,2')]);
  assertClose(offsetCurve(curveOf('0,0 0,3'), -2, 0.1), [curveOf('2,0 2,1 2,2 2,3')]);
});

test("a circle's offset is a circle", () => {
  for (const piece of offsetCurve(ARC, -2, 1e-5, ARC_WEIGHTS)) {
    for (const t of steps(20)) assertClose(Math.hypot(...evaluateBernstein(piece, t)), 3, 1e-5);
  }
});

test('every point of the true offset is within the tolerance', () => {
  fc.assert(
    fc.property(points(2, 7), fc.constantFrom(-5, -0.3, 1), (curve, distance) => {
      fc.pre(new Set(curve.map(String)).size > 1);
      assertCovers(curve, distance, 0.01);
    }),
    { numRuns: 40 },
  );
  assertCovers(scatter(30), 0.1, 0.001);
});

test('nothing strays from the true offset, at a cusp or past the radius of curvature', () => {
  const awkward = [CUSP, DOUBLING_BACK, curveOf('0,0 0,0 15,0 15,0'), curveOf('0,0 1,4 2,0')];
  for (const curve of awkward) {
    const pieces = assertCovers(curve, 1, 0.005);
    const dots = steps(4000).map((t) => truth(curve, 1, 1e-4 + t * (1 - 2e-4 - 1e-5)));
    for (const at of pieces.flatMap((piece) => steps(7).map((t) => evaluateBernstein(piece, t)))) {
      assert.ok(
        dots.some(([x, y]) => Math.hypot(x - at[0], y - at[1]) < 0.015),
        `${at}`,
      );
    }
    assert.ok(pieces.length < 20);
  }
});

test('the pieces of a smooth offset are few and join smoothly', () => {
  const pieces = assertCovers(curveOf('0,0 1,3 4,3 6,0'), 0.5, 0.001);
  assert.ok(pieces.length <= 8);
  pieces.slice(1).forEach((piece, i) => {
    assert.deepEqual(piece[0], pieces[i][3]);
    assertClose(turn(pieces[i], piece), 0, 1e-6);
  });
});

test('an offset ends whatever the numbers, and names bad ones', () => {
  assert.deepEqual(offsetCurve(curveOf('1,1 1,1'), 1, 0.1), []);
  assert.ok(offsetCurve(CUSP, 1e9, Number.MIN_VALUE).length < 1000);
  assert.throws(() => offsetCurve(CUSP, NaN, 0.1), /distance must be/);
  assert.throws(() => offsetCurve(CUSP, 1, 0), /tolerance must be/);
  assert.throws(() => offsetCurve(curveOf('0,0,0 1,1,1'), 1, 0.1), /3D/);
});
