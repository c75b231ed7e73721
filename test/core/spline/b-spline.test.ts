import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { basis, deBoor } from '../../../src/core/spline/b-spline.js';
import { bSpline, continuity, insertKnot, nurbs } from '../../../src/core/spline/index.js';
import { defineBSpline, findSpan } from '../../../src/core/spline/knots.js';
import { assertClose } from '../../support/close.js';
import { fc, points, unit } from '../../support/property.js';
import { at, blend, coxDeBoor, list, onSpans } from './truth.js';

const six = list('5,5 10,10 20,15 35,15 45,10 50,5');

/** Weighted splines of degree 1 to 5 with uneven and repeated knots, and a parameter on each. */
const splines = (closed) =>
  fc
    .tuple(
      points(6, 9),
      fc.integer({ min: 1, max: 5 }),
      fc.array(fc.nat(3), { minLength: 15, maxLength: 15 }),
      unit,
    )
    .map(([p, degree, steps, share]) => {
      let sum = 0;
      const knots = steps
        .slice(0, p.length + 1 + (closed ? 0 : degree))
        .map((step) => (sum += step));
      const [from, to] = [knots[closed ? 0 : degree], knots[p.length]];
      const weights = p.map((_, i) => 0.5 + steps[14 - i]);
      return {
        p,
        options: { degree, knots, weights, closed },
        from,
        to,
        t: from + 0.999 * share * (to - from),
      };
    })
    .filter(({ from, to }) => to > from);

describe('bSpline', () => {
  it('gives m pieces for m + 3 points, joined C2', () => {
    assert.deepEqual(
      [2, 3, 4, 6].map((n) => bSpline(six.slice(0, n)).length),
      [0, 0, 1, 3],
    );
    const pieces = bSpline(six, { closed: true });
    assert.deepEqual(
      pieces.map((piece, i) => continuity(pieces.at(i - 1), piece)),
      Array(6).fill('C2'),
    );
  });

  it('has the uniform cubic weights', () => {
    fc.assert(
      fc.property(points(4, 4, 3), unit, (p, t) => {
        const shares = [
          (1 - t) ** 3,
          3 * t ** 3 - 6 * t ** 2 + 4,
          -3 * t ** 3 + 3 * t ** 2 + 3 * t + 1,
          t ** 3,
        ].map((v) => v / 6);
        assertClose(at(bSpline(p)[0], t), blend(p, shares));
      }),
    );
  });

  it('is the Bézier curve when clamped with one span', () => {
    assertClose(bSpline(six, { degree: 5, knots: 'clamped' }), [six]);
  });

  it('gives the known points, taking the degree from the knots', () => {
    const spans = nurbs(six, { knots: [0, 0, 0, 0, 0.33, 0.66, 1, 1, 1, 1] });
    assertClose(
      [onSpans(spans, 0.3), onSpans(spans, 0.5)],
      list('18.617,13.377 27.645,14.691'),
      0.001,
    );
  });

  it('gives the known basis values', () => {
    const spline = defineBSpline(Array(8).fill([0, 0]), {
      degree: 2,
      knots: [0, 0, 0, 1, 2, 3, 4, 4, 5, 5, 5],
    });
    assertClose(basis(spline, 2.5), [1 / 8, 6 / 8, 1 / 8]);
    assertClose(basis(spline, 5), [0, 0, 1]);
  });

  it('agrees with the recursive definition in its pieces, its basis and its construction', () => {
    fc.assert(
      fc.property(splines(false), ({ p, options, t }) => {
        const raw = p.map(
          (_, i) => options.weights[i] * coxDeBoor(options.knots, i, options.degree, t),
        );
        const shares = raw.map((v) => v / raw.reduce((a, b) => a + b));
        const spline = defineBSpline(p, options);
        assertClose(onSpans(nurbs(p, options), t), blend(p, shares));
        assertClose(deBoor(spline, t).at(-1), [blend(p, shares)]);
        assertClose(
          basis(spline, t).filter((v) => v > 1e-12),
          shares.filter((v) => v > 1e-12),
        );
      }),
    );
  });

  it('draws an exact circle with weights', () => {
    const square = list('1,0 1,1 0,1 -1,1 -1,0 -1,-1 0,-1 1,-1 1,0');
    const spans = nurbs(square, {
      knots: [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4],
      weights: square.map((_, i) => (i % 2 ? Math.SQRT1_2 : 1)),
    });
    for (let i = 0; i <= 100; i++) assertClose(Math.hypot(...onSpans(spans, i / 25)), 1, 1e-14);
  });

  it('names what is wrong with its options', () => {
    for (const [options, message] of [
      [{ degree: 0 }, /degree/],
      [{ degree: 1.5 }, /degree/],
      [{ degree: 1e9 }, /limit/],
      [{ knots: 'open' }, /uniform, clamped/],
      [{ degree: 3, knots: [0, 1] }, /need 10 knots, not 2/],
      [{ knots: [0, 1, 2, 3, 5, 4, 6, 7] }, /never decrease/],
      [{ knots: Array(10).fill(1) }, /no span/],
      [{ weights: [1, 1] }, /weight/i],
      [{ weights: [1, 1, 0, 1, 1, 1] }, /weight/i],
    ]) {
      assert.throws(() => nurbs(six, options), message);
    }
    assert.throws(() => bSpline(six, { weights: Array(6).fill(1) }), /use nurbs/);
  });
});

describe('findSpan', () => {
  it('gives a knot to the span that it starts, and the last knot to the last span', () => {
    const spline = defineBSpline(Array(8).fill([0, 0]), {
      degree: 2,
      knots: [0, 0, 0, 1, 2, 3, 4, 4, 5, 5, 5],
    });
    assert.deepEqual(
      [-1, 0, 1, 2, 3, 4, 5, 6].map((u) => findSpan(spline, u)),
      [2, 2, 3, 4, 5, 7, 7, 7],
    );
  });

  it('takes the later side where a spline jumps', () => {
    const spline = defineBSpline(list('0,0 1,0 5,5 6,5'), { knots: [0, 0, 1, 1, 2, 2] });
    assert.deepEqual(deBoor(spline, 1), [list('5,5 6,5'), list('5,5')]);
  });

  it('never gives an empty span', () => {
    fc.assert(
      fc.property(
        fc.boolean().chain(splines),
        fc.integer({ min: -2, max: 30 }),
        ({ p, options, from, to }, u) => {
          const spline = defineBSpline(p, options);
          const [low, high] = [0, 1].map((i) => spline.knot(findSpan(spline, u) + i));
          assert.ok(low < high);
          assert.ok(u < from ? low === from : u >= to ? high === to : low <= u && u < high);
        },
      ),
    );
  });
});

describe('insertKnot', () => {
  for (const closed of [false, true]) {
    it(`keeps the shape of ${closed ? 'a closed' : 'an open'} spline`, () => {
      fc.assert(
        fc.property(splines(closed), fc.boolean(), ({ p, options, from, to, t }, atEnd) => {
          const { points: more, ...changed } = insertKnot(p, atEnd ? to : t, options);
          assert.equal(more.length, p.length + 1);
          const [before, after] = [nurbs(p, options), nurbs(more, { ...options, ...changed })];
          for (let i = 0.37; i < 20; i++) {
            const u = from + (i / 20) * (to - from);
            assertClose(onSpans(after, u), onSpans(before, u));
          }
        }),
      );
    });
  }

  it('refuses a knot off the curve', () => {
    assert.throws(() => insertKnot(six, 1), /from 3 to 6/);
    assert.throws(() => insertKnot(six.slice(0, 3), 3), /Too few/);
  });
});
