import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertClose } from '../../support/close.js';
import { bernstein } from '../../../src/core/curve/bernstein.js';
import {
  deCasteljau,
  evaluate,
  evaluateBernstein,
  evaluateRational,
  sample,
  split,
} from '../../../src/core/curve/index.js';
import { lift, project } from '../../../src/core/curve/rational.js';
import { fc, points, unit } from '../../support/property.js';
import { ARC, ARC_WEIGHTS, curveOf, scatter, steps, zigzag } from './examples.js';

test('one point is a curve, and two are a line', () => {
  assert.deepEqual(evaluate([[2, 3]], 0.5), [2, 3]);
  assert.deepEqual(evaluateBernstein(curveOf('0,0,0 4,2,8'), 0.25), [1, 0.5, 2]);
  assert.deepEqual([...sample([[2, 3]], 3)], [2, 3, 2, 3, 2, 3]);
});

test('de Casteljau gives every level', () => {
  const curve = curveOf('0,0 1,3 4,3 6,0');
  assertClose(deCasteljau(curve, 1 / 3), [
    curve,
    [
      [1 / 3, 1],
      [2, 3],
      [14 / 3, 2],
    ],
    [
      [8 / 9, 5 / 3],
      [26 / 9, 8 / 3],
    ],
    [[14 / 9, 2]],
  ]);
});

test('the methods agree, in 2D and 3D', () => {
  fc.assert(
    fc.property(fc.oneof(points(1, 20), points(1, 20, 3)), unit, (curve, t) => {
      const point = deCasteljau(curve, t).at(-1)[0];
      assertClose(evaluate(curve, t), point, 1e-12);
      assertClose(evaluateBernstein(curve, t), point, 1e-12);
      assertClose(
        evaluateRational(
          curve,
          curve.map(() => 3),
          t,
        ),
        point,
        1e-12,
      );
    }),
  );
});

test('high degrees stay accurate', () => {
  for (const method of [evaluate, evaluateBernstein]) {
    assertClose(method(zigzag(200), 0.5), [100, 0.5], 1e-11);
    for (const t of [0, 0.001, 0.3, 1]) {
      assertClose(method(zigzag(499), t), [499 * t, (1 - (1 - 2 * t) ** 499) / 2], 1e-10);
    }
  }
});

test('the basis has its closed form', () => {
  assertClose(bernstein(3, 0.25), [27 / 64, 27 / 64, 9 / 64, 1 / 64], 0);
  assertClose(bernstein(2, 2), [1, -4, 4], 0);
});

test('weights give an exact circle, as homogeneous coordinates do', () => {
  for (const t of steps(20)) {
    const point = evaluateRational(ARC, ARC_WEIGHTS, t);
    assertClose(Math.hypot(...point), 1, 1e-15);
    assertClose(project(evaluate(lift(ARC, ARC_WEIGHTS), t)), point, 1e-15);
  }
});

test('split gives the known halves, which trace the curve', () => {
  assert.deepEqual(split(curveOf('0,0 1.25,3 2,1'), 0.5), [
    curveOf('0,0 0.625,1.5 1.125,1.75'),
    curveOf('1.125,1.75 1.625,2 2,1'),
  ]);
  fc.assert(
    fc.property(points(1, 9, 3), unit, unit, (curve, t, s) => {
      const [before, after] = split(curve, t);
      assertClose(evaluate(before, s), evaluate(curve, s * t));
      assertClose(evaluate(after, s), evaluate(curve, t + s * (1 - t)));
    }),
  );
});

test('sample matches de Casteljau and keeps both ends exactly', () => {
  fc.assert(
    fc.property(
      fc.oneof(points(1, 6), points(1, 6, 3)),
      fc.integer({ min: 1, max: 12 }),
      (curve, count) => {
        const values = [...sample(curve, count + 1)];
        assertClose(
          values,
          steps(count).flatMap((t) => evaluate(curve, t)),
          1e-12,
        );
        assert.deepEqual(values.slice(0, curve[0].length), curve[0]);
        assert.deepEqual(values.slice(-curve[0].length), curve.at(-1));
      },
    ),
  );
  for (const degree of [3, 10, 30, 499]) {
    const curve = scatter(degree);
    assertClose(
      sample(curve, 100),
      steps(99).flatMap((t) => evaluate(curve, t)),
      1e-12,
    );
  }
});

test('bad input is named', () => {
  assert.throws(() => evaluate([], 0), /Too few points/);
  assert.throws(() => evaluate(ARC, NaN), /t must be a finite number/);
  assert.throws(() => split(ARC, undefined), /t must be a finite number/);
  assert.throws(() => evaluate(zigzag(500), 0), /limit is 500 points/);
  assert.throws(() => evaluateRational(ARC, [1, 1], 0), /Expected 3 weights/);
  assert.throws(() => evaluateRational(ARC, [1, 0, 1], 0), /Weight 2 must be a positive/);
  for (const count of [1, 2.5, NaN]) assert.throws(() => sample(ARC, count), /count must be/);
  assert.throws(() => sample(ARC, 1e12), /limit/);
});
