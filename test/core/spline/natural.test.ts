import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { bSplinePolygon } from '../../../src/core/spline/b-spline-polygon.js';
import { naturalSpline, nurbs } from '../../../src/core/spline/index.js';
import { naturalSystem } from '../../../src/core/spline/natural.js';
import { timedSpans, timesOf } from '../../../src/core/spline/times.js';
import { assertClose } from '../../support/close.js';
import { fc, points } from '../../support/property.js';
import { at, hodograph, list } from './truth.js';

/** Points with uneven times, open or closed. */
const timed = (least) =>
  fc
    .tuple(
      points(least, 9),
      fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 10, maxLength: 10 }),
      fc.boolean(),
    )
    .map(([p, steps, closed]) => {
      let time = -2;
      return {
        p,
        closed,
        times: steps.slice(0, p.length + +closed).map((step) => (time += step / 10)),
      };
    });

/** The control points of each piece's derivative of some order with respect to time. */
const rates = (pieces, times, order) =>
  order
    ? rates(pieces, times, order - 1).map((piece, i) =>
        hodograph(piece).map((point) => point.map((v) => v / (times[i + 1] - times[i]))),
      )
    : pieces;

describe('naturalSpline with times and ends', () => {
  it('gives the known values of y(x)', () => {
    const p = list('0,0 1,2 3,1 4,3');
    assertClose(at(naturalSpline(p, { times: 'x' })[0], 0.5), [0.5, 79 / 64]);
    assertClose(at(naturalSpline(p, { times: 'x', ends: 'not-a-knot' })[0], 0.5), [0.5, 47 / 32]);
  });

  it('is C² in its times, and keeps to its ends', () => {
    const anyEnds = fc.oneof(fc.constantFrom('natural', 'not-a-knot'), points(2, 2));
    fc.assert(
      fc.property(timed(4), anyEnds, ({ p, times, closed }, ends) => {
        const pieces = naturalSpline(p, { times, closed, ends });
        const [v, a, jerk] = [1, 2, 3].map((order) => rates(pieces, times, order));
        for (const rate of [v, a])
          for (let i = closed ? 0 : 1; i < rate.length; i++)
            assertClose(rate.at(i - 1).at(-1), rate[i][0], 1e-8);
        if (closed) return;
        if (ends === 'natural') assertClose([a[0][0], a.at(-1)[1]], list('0,0 0,0'), 1e-8);
        else if (ends === 'not-a-knot')
          assertClose([jerk[0], jerk.at(-1)], [jerk[1], jerk.at(-2)], 1e-6);
        else assertClose([v[0][0], v.at(-1)[2]], ends);
      }),
      { numRuns: 300 },
    );
  });

  it('is the line through two points and the parabola through three, when not-a-knot', () => {
    const options = { times: 'x', ends: 'not-a-knot' };
    assertClose(naturalSpline(list('0,0 3,6'), options), [list('0,0 1,2 2,4 3,6')]);
    assertClose(at(naturalSpline(list('0,0 1,1 5,25'), options)[1], 0.5), [3, 9]);
  });

  it('takes the chord or its root as the time', () => {
    const p = list('0,0 0,4 9,4');
    assert.deepEqual(timesOf(p, { times: 'chord' }), [0, 4, 13]);
    assert.deepEqual(timesOf(p, { times: 'centripetal' }), [0, 2, 5]);
    assert.deepEqual(timesOf(p, { closed: true }), [0, 1, 2, 3]);
  });

  it('runs backwards between close points only when the times are equal', () => {
    const speedOf = (times) =>
      at(hodograph(naturalSpline(list('0,0 5,3 5.3,3 10,0'), { times })[1]), 0.5)[0];
    assert.deepEqual(
      ['uniform', 'centripetal', 'chord'].map((times) => speedOf(times) > 0),
      [false, true, true],
    );
  });

  it('counts a repeated point once if it takes no time', () => {
    for (const closed of [false, true]) {
      const options = { times: 'chord', closed };
      const repeated = naturalSpline(list(`0,0 0,0 1,2 1,2 4,0${closed ? ' 0,0' : ''}`), options);
      assertClose(
        repeated.filter((piece) => `${piece[0]}` !== `${piece[3]}`),
        naturalSpline(list('0,0 1,2 4,0'), options),
      );
    }
  });

  it('names what is wrong', () => {
    for (const [options, message] of [
      [{ times: 'even' }, /uniform, centripetal/],
      [{ times: [0, 1] }, /needs 3 numbers/],
      [{ times: [0, 1, 2], closed: true }, /needs 4 numbers/],
      [{ times: [0, 2, 1] }, /1 follows 2/],
      [{ times: [0, 1, 1] }, /must rise/],
      [{ times: [0, NaN, 1] }, /Time 2/],
      [{ times: 'x' }, /x must rise/],
      [{ times: 'x', closed: true }, /closed/],
      [{ ends: 'clamped' }, /two velocities/],
      [{ ends: list('0,0,0 1,1,1') }, /dimension/],
    ])
      assert.throws(() => naturalSpline(list('0,0 2,1 1,3'), options), message);
  });
});

describe('naturalSystem', () => {
  it('is (2 1 / 1 4 1 / 1 2) for equal times', () => {
    const { unknowns, equationAt } = naturalSystem(list('0,0 1,2 4,3'), {});
    assert.deepEqual(
      unknowns.map((row) => equationAt(row)),
      [
        { before: 0, own: 2, after: 1, side: [3, 6] },
        { before: 1, own: 4, after: 1, side: [12, 9] },
        { before: 1, own: 2, after: 0, side: [9, 3] },
      ],
    );
  });
});

describe('bSplinePolygon', () => {
  it('gives a B-spline with the same pieces at the same times', () => {
    fc.assert(
      fc.property(timed(2), ({ p, times, closed }) => {
        const pieces = naturalSpline(p, { times, closed });
        const { points: polygon, knots } = bSplinePolygon(timedSpans(pieces, times), closed);
        const spans = nurbs(polygon, { knots, closed, degree: 3 });
        assertClose(
          spans.map(({ curve }) => curve),
          pieces,
          1e-7,
        );
        assertClose(
          spans.map(({ from }) => from),
          times.slice(0, -1),
        );
      }),
    );
  });
});
