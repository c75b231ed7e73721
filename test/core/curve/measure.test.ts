import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertClose } from '../../support/close.js';
import { boxOf } from '../../../src/core/box.js';
import {
  arcLength,
  bounds,
  convexHull,
  evaluateBernstein,
  evaluateRational,
  nearestPoint,
  parameterAtLength,
  split,
} from '../../../src/core/curve/index.js';
import { rulerOf } from '../../../src/core/curve/length.js';
import { cross2, distance, subtract } from '../../../src/core/vector.js';
import { fc, point, points, unit } from '../../support/property.js';
import { ARC, ARC_WEIGHTS, CUSP, curveOf, DOUBLING_BACK, scatter, steps } from './examples.js';

const trace = (curve, count = 1000) => steps(count).map((t) => evaluateBernstein(curve, t));

test('arc length has its closed forms', () => {
  assert.equal(arcLength(curveOf('1,1 1,1 1,1')), 0);
  assertClose(arcLength(curveOf('0,0,0 2,3,6')), 7);
  assertClose(arcLength(curveOf('0,0 0.5,0 1,1')), Math.sqrt(5) / 2 + Math.asinh(2) / 4, 1e-10);
  assertClose(arcLength(CUSP), 2 * Math.SQRT2 - 1, 1e-10);
  assertClose(arcLength(DOUBLING_BACK), 21.25, 1e-9);
});

test('arc length matches a fine polyline at high degree', () => {
  const line = trace(scatter(60), 20_000);
  assertClose(
    arcLength(scatter(60)),
    line.slice(1).reduce((sum, end, i) => sum + distance(line[i], end), 0),
    1e-4,
  );
});

test('the parameter at a length has its known answers', () => {
  const curve = curveOf('0,0 1,0 2,1 2,3');
  assertClose(parameterAtLength(curve, 2), 0.5960716, 1e-7);
  assert.deepEqual(
    [-1, 0, 4.001].map((length) => parameterAtLength(curve, length)),
    [0, 0, 1],
  );
  assertClose(parameterAtLength(CUSP, Math.SQRT2 - 0.5), 0.5, 1e-6);
  assert.throws(() => parameterAtLength(curve, NaN), /length must be/);
});

test('the curve up to the parameter at a length is a polyline that long', () => {
  fc.assert(
    fc.property(points(2, 9, 3), unit, (curve, share) => {
      const wanted = share * arcLength(curve);
      const line = trace(split(curve, parameterAtLength(curve, wanted))[0]);
      const found = line.slice(1).reduce((sum, end, i) => sum + distance(line[i], end), 0);
      assertClose(found, wanted, 5e-4);
    }),
  );
});

test('a ruler measures a circle by its angle', () => {
  const ruler = rulerOf(ARC, ARC_WEIGHTS);
  assertClose(ruler.length, Math.PI / 2);
  const t = ruler.parameterAt(0.3);
  assertClose(evaluateRational(ARC, ARC_WEIGHTS, t), [Math.cos(0.3), Math.sin(0.3)]);
  assertClose(ruler.lengthAt(t), 0.3);
});

test('bounds are tight', () => {
  assertClose(bounds(curveOf('0,0 1,2 2,2 3,0')), curveOf('0,0 3,1.5'), 1e-14);
  assertClose(bounds(curveOf('0,0 1,1 2,0'), [1, 3, 1]), curveOf('0,0 2,0.75'), 1e-14);
  fc.assert(
    fc.property(points(1, 7, 3), (curve) => assertClose(bounds(curve), boxOf(trace(curve)), 2e-4)),
  );
});

test('no point of the curve is nearer than the nearest', () => {
  assertClose(nearestPoint(ARC, [3, 4], ARC_WEIGHTS).point, [0.6, 0.8], 1e-7);
  assert.deepEqual(nearestPoint(ARC, [1, -2]), { t: 0, point: [1, 0], distance: 2 });
  fc.assert(
    fc.property(points(1, 9), point(), (curve, target) => {
      const found = nearestPoint(curve, target);
      assertClose(distance(evaluateBernstein(curve, found.t), target), found.distance);
      assert.ok(trace(curve).every((p) => distance(p, target) >= found.distance - 1e-9));
    }),
  );
});

test('the hull drops repeated, inner and collinear points', () => {
  assert.deepEqual(convexHull([]), []);
  assert.deepEqual(convexHull(curveOf('1,1 1,1 1,1')), [[1, 1]]);
  assert.deepEqual(convexHull(curveOf('1,1 2,2 0,0')), curveOf('0,0 2,2'));
  assert.deepEqual(convexHull(curveOf('2,2 1,1 0,2 1,0 0,0 2,0 2,2')), curveOf('0,0 2,0 2,2 0,2'));
});

test('the hull holds every point', () => {
  fc.assert(
    fc.property(points(3, 30), (cloud) => {
      const hull = convexHull(Object.freeze(cloud));
      hull.forEach((corner, i) => {
        const edge = subtract(hull[(i + 1) % hull.length], corner);
        assert.ok(cloud.every((p) => cross2(edge, subtract(p, corner)) >= -1e-9));
      });
    }),
  );
});
