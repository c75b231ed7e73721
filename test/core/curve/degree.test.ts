import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertClose } from '../../support/close.js';
import { elevate, evaluate, evaluateBernstein, reduce } from '../../../src/core/curve/index.js';
import { distance } from '../../../src/core/vector.js';
import { fc, point, points, unit } from '../../support/property.js';
import { curveOf, scatter, steps } from './examples.js';

const gap = (a, b) =>
  Math.max(...steps(400).map((t) => distance(evaluateBernstein(a, t), evaluateBernstein(b, t))));

test('elevation has its known answer and keeps the shape', () => {
  assertClose(elevate(curveOf('0,0 1.5,1.5 3,0')), curveOf('0,0 1,1 2,1 3,0'), 1e-15);
  fc.assert(
    fc.property(points(1, 12, 3), unit, (curve, t) => {
      assert.equal(elevate(curve).length, curve.length + 1);
      assertClose(evaluate(elevate(curve), t), evaluate(curve, t), 1e-12);
    }),
  );
});

test('reduction undoes elevation, at any degree', () => {
  for (const degree of [1, 2, 3, 4, 5, 30, 200, 498]) {
    assertClose(reduce(elevate(scatter(degree))), scatter(degree), 1e-11);
  }
  let curve = scatter(3);
  for (let i = 0; i < 20; i++) curve = elevate(curve);
  for (let i = 0; i < 20; i++) curve = reduce(curve);
  assertClose(curve, scatter(3));
});

test('a cubic reduces to the known best quadratic', () => {
  // The middle point is (3(P1 + P2) − P0 − P3) / 4.
  assertClose(reduce(curveOf('0,0 1,3 4,3 6,0')), curveOf('0,0 2.25,4.5 6,0'));
});

test('reduction keeps the ends, and no nearby curve is closer', () => {
  fc.assert(
    fc.property(points(4, 8), point(), fc.nat(), (curve, push, pick) => {
      const best = reduce(curve);
      assert.deepEqual([best[0], best.at(-1)], [curve[0], curve.at(-1)]);
      const moved = 1 + (pick % (best.length - 2));
      const rival = best.map((p, i) =>
        i === moved ? [p[0] + push[0] / 100, p[1] + push[1] / 100] : p,
      );
      assert.ok(gap(curve, best) <= gap(curve, rival) * 1.001 + 1e-12);
    }),
  );
  assert.ok(gap(scatter(200), reduce(scatter(200))) < 1e-12);
});

test('a line cannot be reduced', () => {
  assert.throws(() => reduce(curveOf('0,0 1,1')), /degree 2 or more/);
});
