import assert from 'node:assert/strict';
import { test } from 'node:test';
import { elevate, intersections, selfIntersections, split } from '../../../src/core/curve/index.js';
import { hullSearch } from '../../../src/core/curve/hull-search.js';
import { lift } from '../../../src/core/curve/rational.js';
import { cross2, subtract } from '../../../src/core/vector.js';
import { assertClose } from '../../support/close.js';
import { graphWithRoots, pointOn, polylineCrossings, turned } from '../../support/crossings.js';
import { fc, unit } from '../../support/property.js';
import { randomFrom } from '../../support/strokes.js';
import { ARC, ARC_WEIGHTS, CUSP, curveOf, DOUBLING_BACK, scatter } from './examples.js';

const ARCH = curveOf('0,0 1,3 4,3 6,0');
const AXIS = curveOf('-1,0 2,0');
const pairs = (found) => found.map(({ t, u }) => [t, u]);
const ts = (found) => found.map(({ t }) => t);
const angle = unit.map((share) => 7 * share);

/** Curves in general position, which shrinking would lose. */
const curveUpTo = (degree) =>
  fc.tuple(fc.nat(), fc.integer({ min: 1, max: degree })).map(([seed, degree]) => {
    const random = randomFrom(seed);
    return Array.from({ length: degree + 1 }, () => [random(), random()]);
  });

test('the known answers', () => {
  assertClose(ts(intersections(ARCH, curveOf('0,2 6,2'))), [1 / 3, 2 / 3], 1e-14);
  assertClose(ts(intersections(ARCH, curveOf('0,2.25 6,2.25'))), [0.5], 1e-12);
  const wild = curveOf('0,0 10,1 -7,2 3,3');
  const nine = intersections(
    wild,
    wild.map(([x, y]) => [y, x]),
  );
  assert.equal(nine.length, 9);
  assert.deepEqual(
    [nine[0], nine[8]],
    [
      { t: 0, u: 0, point: [0, 0] },
      { t: 1, u: 1, point: [3, 3] },
    ],
  );
  const [{ point }] = intersections(ARC, curveOf('0,0 3,4'), ARC_WEIGHTS);
  assertClose(point, [0.6, 0.8], 1e-13);
});

test('the crossings are those of two fine polylines, up to degree 30', () => {
  fc.assert(
    fc.property(curveUpTo(30), curveUpTo(30), (a, b) => {
      const found = intersections(a, b);
      assertClose(pairs(found), pairs(polylineCrossings(a, b, 1000)), 2e-3);
      for (const { t, u, point } of found) {
        assertClose([pointOn(a, t), pointOn(b, u)], [point, point], 1e-12);
      }
    }),
    { numRuns: 30 },
  );
});

test('all thirty roots of a polynomial are found, and all 900 crossings of two', () => {
  const roots = Array.from(
    { length: 30 },
    (_, k) => (1 - Math.cos(((k + 0.5) * Math.PI) / 30)) / 2,
  );
  // Chebyshev's polynomial, which swings between −1 and 1.
  const wave = graphWithRoots(roots, 2 ** 59);
  assertClose(ts(intersections(wave, AXIS)), roots, 1e-6);
  const across = wave.map(([x, y]) => [0.5 + 0.6 * y, 1.6 * x - 0.8]);
  assert.equal(intersections(wave, across).length, 900);
});

test('crossings close together are told apart, and a near miss is none', () => {
  fc.assert(
    fc.property(unit, angle, fc.constantFrom(1e-2, 1e-4, 1e-5), (share, angle, apart) => {
      const root = 0.1 + 0.8 * share;
      const curve = graphWithRoots([root, root + apart, -1]);
      assertClose(ts(intersections(turned(curve, angle), turned(AXIS, angle))), [
        root,
        root + apart,
      ]);
      const lifted = graphWithRoots([root, root, -1]).map(([x, y]) => [x, y + 1e-11]);
      assert.deepEqual(intersections(turned(lifted, angle), turned(AXIS, angle)), []);
    }),
  );
});

test('a touch of any order is one place, on a line or on another curve', () => {
  fc.assert(
    fc.property(unit, angle, fc.integer({ min: 2, max: 8 }), (root, angle, order) => {
      const flat = graphWithRoots(Array(order).fill(root));
      const bowl = graphWithRoots(Array(order).fill(-1), 2 ** -order);
      const onBowl = flat.map(([x, y], i) => [x, y + bowl[i][1]]);
      for (const [a, b] of [
        [flat, AXIS],
        [onBowl, bowl],
      ]) {
        const found = intersections(turned(a, angle), turned(b, angle));
        assertClose(ts(found), [root], order === 2 ? 1e-9 : 2 * 1e-13 ** (1 / order));
      }
    }),
    { numRuns: 40 },
  );
});

test('a shared end is one place, exactly at the ends', () => {
  fc.assert(
    fc.property(unit, angle, (share, angle) => {
      const [before, after] = split(turned(ARCH, angle), 0.1 + 0.8 * share);
      assert.deepEqual(pairs(intersections(before, after)), [[1, 0]]);
    }),
  );
  assert.deepEqual(pairs(intersections(curveOf('0,0 0,0 3,1 3,1'), curveOf('3,1 3,1 5,0'))), [
    [1, 0],
  ]);
  assert.deepEqual(pairs(intersections(curveOf('0,0 1,1'), curveOf('0,2 2,0'))), [[1, 0.5]]);
});

test('an overlap is given by its two ends', () => {
  const [early] = split(ARCH, 0.7);
  const [, late] = split(ARCH, 0.4);
  assertClose(pairs(intersections(early, elevate(late))), [
    [4 / 7, 0],
    [1, 0.5],
  ]);
  assert.deepEqual(pairs(intersections(ARCH, ARCH.toReversed())), curveOf('0,1 1,0'));
  const uneven = turned(curveOf('1,0 1,0 1.5,0 5,0'), 1);
  assertClose(ts(intersections(turned(curveOf('0,0 4,0'), 1), uneven)), [0.25, 1]);
  for (const curve of [CUSP, DOUBLING_BACK, curveOf('1,0 7,6 -2,6 4,0'), scatter(12)]) {
    assert.deepEqual(pairs(intersections(curve, curve)), curveOf('0,0 1,1'));
  }
});

test('curves that nearly coincide cross only where they do', () => {
  const nudged = ARCH.map(([x, y]) => [x + 1e-9, y]);
  assertClose(ts(intersections(ARCH, nudged)), [0.5], 1e-3);
});

test('a point, a cusp and a double point are each met once', () => {
  assertClose(pairs(intersections(ARCH, [pointOn(ARCH, 0.3)])), [[0.3, 0]]);
  assert.deepEqual(pairs(intersections(curveOf('1,1 1,1'), curveOf('1,1'))), [[0, 0]]);
  for (const line of ['0,0.75 1,0.75', '0.5,-1 0.5,2']) {
    assertClose(ts(intersections(CUSP, curveOf(line))), [0.5], 1e-4);
  }
  assert.equal(intersections(curveOf('0,0 3,3 -3,3 0,0'), AXIS).length, 1);
});

test('the scale does not matter', () => {
  for (const factor of [1e-300, 1e300]) {
    const [a, b] = [ARCH, curveOf('0,2 6,2')].map((curve) =>
      curve.map((point) => point.map((value) => value * factor)),
    );
    assertClose(ts(intersections(a, b)), [1 / 3, 2 / 3]);
  }
});

test('a curve crosses itself where its polyline does', () => {
  fc.assert(
    fc.property(curveUpTo(20), (curve) => {
      const truth = polylineCrossings(curve, curve, 1000).filter(({ t, u }) => u > t + 1e-6);
      assertClose(pairs(selfIntersections(curve)), pairs(truth), 2e-3);
    }),
    { numRuns: 30 },
  );
});

test('a closed curve and a tiny loop meet themselves, and a cusp does not', () => {
  assert.deepEqual(pairs(selfIntersections(curveOf('0,0 3,3 -3,3 0,0'))), [[0, 1]]);
  assert.equal(selfIntersections(curveOf('0,0 1.00001,1 -0.00001,1 1,0')).length, 1);
  for (const curve of [CUSP, turned(split(CUSP, 0.8)[0], 1), curveOf('0,0 0,0 15,0 15,0'), ARCH]) {
    assert.deepEqual(selfIntersections(curve), []);
  }
  assert.ok(selfIntersections(DOUBLING_BACK).length < 5);
});

test('curves in space are refused', () => {
  assert.throws(() => intersections(ARCH, curveOf('0,0,0 1,1,1')), /3D/);
});

test('the search by hulls never rules out a crossing, and closes in on them', () => {
  const holds = (hull, point) =>
    hull.every((at, i) => cross2(subtract(at, hull.at(i - 1)), subtract(point, at)) >= -1e-12);
  fc.assert(
    fc.property(curveUpTo(5), curveUpTo(5), fc.nat(6), (a, b, rounds) => {
      const kept = hullSearch([lift(a), lift(b)], rounds).filter((piece) => !piece.isRuledOut);
      for (const { point } of intersections(a, b)) {
        const sides = kept.filter(({ hull }) => holds(hull, point)).map(({ side }) => side);
        assert.deepEqual([...new Set(sides)], [0, 1]);
      }
    }),
  );
  const pieces = hullSearch([lift(ARCH), lift(curveOf('0,2 6,2'))], 6);
  assert.deepEqual([pieces.length, pieces.filter((piece) => piece.isRuledOut).length], [8, 4]);
});
