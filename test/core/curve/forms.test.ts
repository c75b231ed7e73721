import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  blossom,
  evaluateBernstein,
  fromPowerBasis,
  split,
  toPowerBasis,
} from '../../../src/core/curve/index.js';
import { addScaled, lerp } from '../../../src/core/vector.js';
import { assertClose } from '../../support/close.js';
import { fc, points, unit } from '../../support/property.js';
import { curveOf } from './examples.js';

const ARCH = curveOf('0,0 1,3 4,3 6,0');
const anyCurve = fc.oneof(points(1, 9), points(1, 9, 3));
const horner = (coefficients, t) => coefficients.reduceRight((sum, c) => addScaled(c, sum, t));

test('the power basis has its known answer, exactly, both ways', () => {
  assert.deepEqual(toPowerBasis(ARCH), curveOf('0,0 3,9 6,-9 -3,0'));
  assert.deepEqual(fromPowerBasis(curveOf('0,0 3,9 6,-9 -3,0')), ARCH);
});

test('both forms give the same points', () => {
  fc.assert(
    fc.property(anyCurve, unit, (list, t) => {
      assertClose(horner(toPowerBasis(list), t), evaluateBernstein(list, t));
      assertClose(evaluateBernstein(fromPowerBasis(list), t), horner(list, t));
    }),
  );
});

test('the blossom is symmetric, affine in each parameter, and the curve on its diagonal', () => {
  assertClose(blossom(ARCH, [0, 0.5, 1]), [2.5, 3]);
  fc.assert(
    fc.property(points(2, 9), fc.array(unit, { minLength: 8, maxLength: 8 }), (curve, all) => {
      const [t, ...rest] = all.slice(0, curve.length - 1);
      const at = (first) => blossom(curve, [first, ...rest]);
      assertClose(blossom(curve, [...rest, t]), at(t));
      assertClose(at(3 * t), lerp(at(0), at(1), 3 * t));
      assertClose(blossom(curve, [t, ...rest.map(() => t)]), evaluateBernstein(curve, t));
    }),
  );
});

test('the blossom of zeros and t gives the control points of the part before t', () => {
  const parameters = curveOf('0,0,0 0,0,0.3 0,0.3,0.3 0.3,0.3,0.3');
  assertClose(
    parameters.map((list) => blossom(ARCH, list)),
    split(ARCH, 0.3)[0],
  );
});

test('bad parameters of a blossom are named', () => {
  assert.throws(() => blossom(ARCH, [0, 1]), /3 parameters/);
  assert.throws(() => blossom(ARCH, 0.5), /3 parameters/);
  assert.throws(() => blossom(ARCH, [0, NaN, 1]), /finite/);
});
