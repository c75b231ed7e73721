import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { bSpline, subdivideCurve } from '../../../src/core/spline/index.js';
import { limitCurve } from '../../../src/core/spline/limit-curve.js';
import { subdivisionStencils } from '../../../src/core/spline/subdivide.js';
import { assertClose } from '../../support/close.js';
import { fc, points, unit } from '../../support/property.js';
import { at, blend, coxDeBoor, list } from './truth.js';

const SCHEMES = ['chaikin', 'cubic', 'four-point'];
const square = list('0,0 4,0 4,4 0,4');

/** The closed uniform B-spline whose function for point i is centred on u = i. */
function periodic(p, degree, u) {
  const knots = Array.from({ length: degree + 2 }, (_, k) => k - (degree + 1) / 2);
  const share = (i) =>
    [-2, -1, 0, 1, 2].reduce(
      (sum, turn) => sum + coxDeBoor(knots, 0, degree, u - i + turn * p.length),
      0,
    );
  return blend(
    p,
    p.map((_, i) => share(i)),
  );
}

describe('subdivideCurve', () => {
  it('takes the known step on the closed square', () => {
    const step = (scheme) => subdivideCurve(square, { scheme, closed: true });
    assert.deepEqual(step('chaikin'), list('1,0 3,0 4,1 4,3 3,4 1,4 0,3 0,1'));
    assert.deepEqual(step('cubic'), list('.5,.5 2,0 3.5,.5 4,2 3.5,3.5 2,4 .5,3.5 0,2'));
    assert.deepEqual(step('four-point'), list('0,0 2,-.5 4,0 4.5,2 4,4 2,4.5 0,4 -.5,2'));
  });

  it('keeps the ends of an open polygon', () => {
    const corner = list('0,0 16,0 16,16');
    assert.deepEqual(subdivideCurve(corner), list('0,0 4,0 12,0 16,4 16,12 16,16'));
    assert.deepEqual(subdivideCurve(corner, { scheme: 'cubic' }), list('0,0 8,0 14,2 16,8 16,16'));
    assert.deepEqual(
      subdivideCurve(corner, { scheme: 'four-point' }),
      list('0,0 9,-1 16,0 17,7 16,16'),
    );
  });

  it('gives a finer polygon of the same quadratic or cubic B-spline', () => {
    fc.assert(
      fc.property(points(2, 7, 3), unit, fc.nat(3), (p, share, levels) => {
        const [u, factor] = [share * p.length, 2 ** levels];
        const finer = (scheme) => subdivideCurve(p, { scheme, closed: true, levels });
        assertClose(periodic(finer('cubic'), 3, factor * u), periodic(p, 3, u));
        assertClose(
          periodic(finer('chaikin'), 2, factor * u - (factor - 1) / 2),
          periodic(p, 2, u),
        );
      }),
    );
  });

  it('keeps to a cubic polynomial by the four-point rule', () => {
    fc.assert(
      fc.property(points(4, 4), (cubic) => {
        const samples = [0, 1, 2, 3].map((i) => at(cubic, i / 3));
        assertClose(subdivideCurve(samples, { scheme: 'four-point' })[3], at(cubic, 0.5));
      }),
    );
  });

  it('has stencils that sum to 1 and name each old point once', () => {
    for (const scheme of SCHEMES)
      for (const closed of [false, true])
        for (const count of [2, 3, 6])
          for (const stencil of subdivisionStencils(count, { scheme, closed })) {
            assert.equal(
              [...stencil.values()].reduce((a, b) => a + b),
              1,
            );
            assert.ok([...stencil].every(([i, weight]) => i >= 0 && i < count && weight));
          }
  });

  it('copies what it cannot or need not subdivide', () => {
    assert.deepEqual(subdivideCurve([]), []);
    assert.deepEqual(subdivideCurve([[1, 2]], { closed: true, levels: 3 }), [[1, 2]]);
    const same = subdivideCurve(square, { levels: 0 });
    assert.deepEqual(same, square);
    assert.notEqual(same[0], square[0]);
  });

  it('names what is wrong', () => {
    assert.throws(() => subdivideCurve(square, { scheme: 'toString' }), /chaikin, cubic or/);
    for (const levels of [-1, 1.5, 17, NaN])
      assert.throws(() => subdivideCurve(square, { levels }), /from 0 to 16/);
    assert.throws(() => subdivideCurve(Array(99).fill([0, 0]), { levels: 16 }), /1,000,000/);
    assert.throws(() => subdivideCurve(list('0,0 1,x')), /Point 2/);
  });
});

describe('limitCurve', () => {
  it('is the uniform B-spline, carried on to the ends of an open polygon', () => {
    fc.assert(
      fc.property(points(4, 8), (p) => {
        for (const [scheme, degree] of [
          ['chaikin', 2],
          ['cubic', 3],
        ]) {
          assertClose(
            limitCurve(p, { scheme, closed: true }),
            bSpline(p, { degree, closed: true }),
          );
          const open = limitCurve(p, { scheme });
          assertClose(open.slice(1, -1), bSpline(p, { degree }));
          assertClose([open[0][0], open.at(-1).at(-1)], [p[0], p.at(-1)]);
        }
      }),
    );
  });

  it('is where the cubic and four-point polygons go, ends included', () => {
    fc.assert(
      fc.property(
        points(2, 5),
        fc.boolean(),
        fc.constantFrom('cubic', 'four-point'),
        (p, closed, scheme) => {
          const fine = subdivideCurve(p, { scheme, closed, levels: 7 });
          const pieces = limitCurve(p, { scheme, closed });
          // The points span up to 20 units, so the four-point pieces are good to a five-hundredth.
          const [each, tolerance] = scheme === 'cubic' ? [128, 0.001] : [16, 0.04];
          pieces.forEach((piece, i) =>
            assertClose(at(piece, 0.25), fine[(i + 0.25) * each], tolerance),
          );
        },
      ),
      { numRuns: 30 },
    );
  });
});
