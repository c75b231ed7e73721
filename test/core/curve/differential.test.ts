import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertClose } from '../../support/close.js';
import { motionOf } from '../../../src/core/curve/derivative.js';
import {
  curvature,
  cusps,
  derivative,
  elevate,
  evaluate,
  evaluateRational,
  inflections,
  split,
  tangent,
} from '../../../src/core/curve/index.js';
import { cross2, normalize, scale, subtract } from '../../../src/core/vector.js';
import { fc, points, unit } from '../../support/property.js';
import {
  ARC,
  ARC_WEIGHTS,
  CUSP,
  curveOf,
  DOUBLING_BACK,
  scatter,
  steps,
  zigzag,
} from './examples.js';

const slope = (f, t) => scale(subtract(f(t + 1e-6), f(t - 1e-6)), 5e5);
const S_BEND = curveOf('100,100 100,150 200,150 200,200');

test('derivatives match finite differences', () => {
  assert.deepEqual(derivative([[1, 2]]), [[0, 0]]);
  fc.assert(
    fc.property(points(1, 8, 3), unit, (curve, t) => {
      assertClose(
        evaluate(derivative(curve), t),
        slope((s) => evaluate(curve, s), t),
        1e-5,
      );
      const weights = curve.map((_, i) => 1 + (i % 3) / 2);
      const motion = motionOf(curve, weights);
      assertClose(
        motion(t)[1],
        slope((s) => evaluateRational(curve, weights, s), t),
        1e-4,
      );
      assertClose(
        motion(t)[2],
        slope((s) => motion(s)[1], t),
        1e-3,
      );
      assertClose(
        tangent(curve, t, weights),
        curve.length > 1 ? normalize(motion(t)[1]) : [0, 0, 0],
        1e-6,
      );
    }),
  );
});

test('where the velocity is zero the tangent is the limit', () => {
  for (const text of ['0,0 0,0 15,0 15,0', '0,0 0,0 0,0 15,0', '0,0 15,0 15,0 15,0']) {
    for (const t of [0, 1]) {
      assertClose(tangent(curveOf(text), t), [1, 0]);
      assertClose(tangent(curveOf(text), t, [3, 0.7, 2, 0.1]), [1, 0]);
    }
  }
  assertClose(tangent(CUSP, 0.5), [0, -1]);
  assert.deepEqual(tangent(curveOf('1,1 1,1'), 0.5), [0, 0]);
});

test('curvature has its closed forms', () => {
  const parabola = curveOf('-1,1 0,-1 1,1');
  for (const t of steps(8)) {
    const expected = 2 / (1 + 4 * (2 * t - 1) ** 2) ** 1.5;
    assertClose(curvature(parabola, t), expected);
    assertClose(curvature(parabola.toReversed(), t), -expected);
    assertClose(
      curvature(
        parabola.map(([x, y]) => [y, 5, x]),
        t,
      ),
      expected,
    );
    assertClose(curvature(ARC, t, ARC_WEIGHTS), 1);
  }
  assert.equal(curvature(CUSP, 0.5), 0);
  assert.equal(curvature([[0, 0]], 0.5), 0);
});

test('an S-bend has one inflection, at any degree and in any plane', () => {
  assertClose(inflections(S_BEND), [0.5]);
  assertClose(inflections(elevate(elevate(S_BEND))), [0.5]);
  assertClose(inflections(S_BEND.map(([x, y]) => [x, y, x - y])), [0.5]);
  assertClose(inflections(S_BEND, [1, 4, 4, 1]), [0.5]);
});

test('lines, parabolas, cusps and twisted cubics have no inflection', () => {
  const slanted = [0, 0.7, 0.1, 1.3, 0.9].map((s) => [1000 + s / 3, 0.1 * s]);
  const twisted = curveOf('0,0,0 1,1,0 2,-1,1 3,0,0');
  for (const curve of [
    [[0, 0]],
    slanted,
    DOUBLING_BACK,
    CUSP,
    curveOf('0,0 1,2 2,2 3,0'),
    twisted,
  ]) {
    assert.deepEqual(inflections(curve), []);
  }
});

test('two inflections are told apart just before they merge into a cusp', () => {
  const nearly = split(curveOf('0,0 0.99999,1 0.00001,1 1,0'), 0.9)[0];
  assert.equal(inflections(nearly).length, 2);
  assert.deepEqual(cusps(nearly), []);
});

test('inflections are the sign changes that a fine scan finds', () => {
  const check = (curve) => {
    const motion = motionOf(curve);
    const sides = steps(4000).map((t) => cross2(motion(t)[1], motion(t)[2]));
    const expected = sides.flatMap((side, i) => (side * sides[i + 1] < 0 ? [i / 4000] : []));
    assertClose(inflections(curve), expected, 1 / 4000);
  };
  for (const degree of [3, 4, 5, 6, 9, 20, 60, 200]) check(scatter(degree));
});

test('cusps are where the curve turns back', () => {
  assertClose(cusps(CUSP), [0.5]);
  assertClose(cusps(split(CUSP, 0.7)[0]), [5 / 7]);
  assertClose(cusps(DOUBLING_BACK), [0.25, 0.5]);
  for (const curve of [
    curveOf('0,0 0,0 15,0 15,0'),
    curveOf('0,0 1,0 0,0 1,0'),
    curveOf('1,1 1,1 1,1'),
    S_BEND,
    zigzag(200),
  ]) {
    assert.deepEqual(cusps(curve), []);
  }
});
