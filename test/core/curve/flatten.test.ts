import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertClose } from '../../support/close.js';
import { evaluateBernstein, evaluateRational, flatten } from '../../../src/core/curve/index.js';
import { traceCurve } from '../../../src/core/curve/trace.js';
import { clamp, distance, dot, lerp, subtract } from '../../../src/core/vector.js';
import { fc, points } from '../../support/property.js';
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

function toSegment(point, a, b) {
  const chord = subtract(b, a);
  return distance(
    point,
    lerp(a, b, clamp(dot(subtract(point, a), chord) / dot(chord, chord) || 0, 0, 1)),
  );
}

function assertFollows(curve, tolerance, weights) {
  const line = flatten(curve, tolerance, weights);
  assert.deepEqual([line[0], line.at(-1)], [curve[0], curve.at(-1)]);
  for (const t of steps(101)) {
    const point = evaluateRational(curve, weights ?? curve.map(() => 1), t);
    assert.ok(
      line.slice(1).some((end, i) => toSegment(point, line[i], end) <= tolerance),
      'strays at ' + t,
    );
  }
}

test('points and lines need one segment', () => {
  assert.deepEqual(flatten([[1, 2]], 0.1), curveOf('1,2 1,2'));
  assert.deepEqual(flatten(curveOf('1,2 1,2 1,2'), 1e-300), curveOf('1,2 1,2'));
  assert.deepEqual(flatten(curveOf('0,0 1,1 3,3'), 0.1), curveOf('0,0 3,3'));
});

test('the polyline is within the tolerance', () => {
  fc.assert(
    fc.property(fc.oneof(points(1, 8), points(1, 8, 3)), (curve) => assertFollows(curve, 0.05)),
  );
  for (const curve of [CUSP, curveOf('0,0 3,3 -3,3 0,0'), scatter(200), scatter(499)])
    assertFollows(curve, 0.002);
  assertFollows(ARC, 0.001, [1, 1e9, 1e-3]);
});

test('a circle is followed without waste', () => {
  const line = flatten(ARC, 0.001, ARC_WEIGHTS);
  for (const point of line) assertClose(Math.hypot(...point), 1);
  line.slice(1).forEach((end, i) => assertClose(Math.hypot(...lerp(line[i], end, 0.5)), 1, 0.001));
  assert.ok(line.length < 40);
});

test('a curve that doubles back along a line is followed there and back', () => {
  const line = flatten(DOUBLING_BACK, 0.0001);
  assertClose(
    line.slice(1).reduce((sum, end, i) => sum + distance(line[i], end), 0),
    21.25,
    0.005,
  );
});

test('so is one that doubles back between its ends, with every control point on its chord', () => {
  const curve = curveOf('0,0 1,0 1,0 0,0 0,0 1,0');
  const lengthOf = (line) => line.slice(1).reduce((sum, end, i) => sum + distance(line[i], end), 0);
  const truth = lengthOf(steps(2000).map((t) => evaluateRational(curve, Array(6).fill(1), t)));
  assert.ok(truth > 1.3);
  assertClose(lengthOf(flatten(curve, 0.0001)), truth, 0.001);
});

test('the quick polyline for high degrees is on the curve, and within twice its tolerance', () => {
  const spiked = zigzag(200).map(([x], i) => [x / 10, i === 77 ? 20 : 0]);
  const follows = (curve) => {
    const stations = traceCurve(curve, 0.01);
    for (const { t, at } of stations) assertClose(at, evaluateBernstein(curve, t));
    assert.deepEqual([stations[0].t, stations.at(-1).t], [0, 1]);
    for (const t of steps(997).slice(1)) {
      const next = stations.findIndex((station) => station.t >= t);
      const miss = toSegment(evaluateBernstein(curve, t), stations[next - 1].at, stations[next].at);
      assert.ok(miss <= 0.02, `strays by ${miss} at ${t}`);
    }
  };
  fc.assert(fc.property(points(13, 60), follows), { numRuns: 20 });
  for (const curve of [spiked, zigzag(200), scatter(499)]) follows(curve);
});

test('flattening ends whatever the numbers', () => {
  assert.ok(flatten(CUSP, Number.MIN_VALUE).length < 200_000);
  assert.ok(
    flatten(
      CUSP.map(([x, y]) => [x + 1e15, y]),
      1e-9,
    ).length < 100,
  );
  assert.ok(flatten(curveOf('-1e308,0 1e308,1e308 1e308,0'), 1).flat().every(Number.isFinite));
  assert.ok(flatten(ARC, 0.001, [1e-300, 1e300, 1]).length < 1000);
  for (const tolerance of [0, -1, NaN])
    assert.throws(() => flatten(CUSP, tolerance), /tolerance must be/);
});
