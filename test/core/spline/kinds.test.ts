import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  bSpline,
  catmullRomSpline,
  continuity,
  hermiteSpline,
  naturalSpline,
} from '../../../src/core/spline/index.js';
import { catmullRomSpans } from '../../../src/core/spline/catmull-rom.js';
import { linearSpline } from '../../../src/core/spline/linear.js';
import { polynomialSpline } from '../../../src/core/spline/polynomial.js';
import { assertClose } from '../../support/close.js';
import { fc, points, unit } from '../../support/property.js';
import { at, blend, hodograph, list, onSpans } from './truth.js';

const interpolants = {
  natural: naturalSpline,
  'chord natural': (p, options) => naturalSpline(p, { ...options, times: 'chord' }),
  'not-a-knot': (p, options) =>
    naturalSpline(p, { ...options, times: 'centripetal', ends: 'not-a-knot' }),
  cardinal: (p, options) => catmullRomSpline(p, { ...options, tension: 0.4 }),
  'centripetal polynomial': (p, options) =>
    polynomialSpline(p, { ...options, times: 'centripetal' }),
  hermite: (p, options) =>
    hermiteSpline(
      p,
      p.map((q) => q.map(() => 1)),
      options,
    ),
  uniform: (p, options) => catmullRomSpline(p, { ...options, alpha: 0 }),
  centripetal: catmullRomSpline,
  chordal: (p, options) => catmullRomSpline(p, { ...options, alpha: 1 }),
  polynomial: polynomialSpline,
  linear: linearSpline,
};

for (const [name, spline] of Object.entries({ ...interpolants, bSpline })) {
  describe(`the ${name} spline`, () => {
    it('has no pieces for zero points or one', () => {
      for (const closed of [false, true]) {
        assert.deepEqual(spline([], { closed }), []);
        assert.deepEqual(spline([[1, 2]], { closed }), []);
      }
    });

    it('closes over two points', () => {
      const pieces = spline(list('0,0 3,0'), { closed: true });
      assert.equal(pieces.length, 2);
      assertClose(pieces[1].at(-1), pieces[0][0]);
    });

    it('is finite through repeated points', () => {
      for (const text of ['0,0 0,0 1,1 2,0', '0,0 1,1 1,1 1,1 2,0', '1,1 1,1 1,1 1,1']) {
        for (const closed of [false, true]) {
          const numbers = spline(list(text), { closed }).flat(2);
          assert.ok(numbers.length && numbers.every(Number.isFinite), text);
        }
      }
    });

    it('names a bad point, and leaves good ones alone', () => {
      assert.throws(() => spline(list('0,0 1,x')), /Point 2/);
      const frozen = Object.freeze(list('0,0 1,2 3,1 4,4').map(Object.freeze));
      assert.ok(
        spline(frozen)
          .flat()
          .every((point) => !frozen.includes(point)),
      );
    });

    if (name === 'bSpline') return;
    it('passes through every point, open or closed, in 2D and 3D', () => {
      fc.assert(
        fc.property(fc.oneof(points(2, 9), points(2, 9, 3)), fc.boolean(), (p, closed) => {
          const pieces = spline(p, { closed });
          assert.equal(pieces.length, p.length - (closed ? 0 : 1));
          pieces.forEach((piece, i) =>
            assertClose([piece[0], piece.at(-1)], [p[i], p[(i + 1) % p.length]]),
          );
        }),
      );
    });
  });
}

describe('naturalSpline', () => {
  it('is a straight line at steady speed for two points', () => {
    assertClose(naturalSpline(list('0,0 3,6')), [list('0,0 1,2 2,4 3,6')]);
  });

  it('gives the known handles', () => {
    const handles = naturalSpline(list('1,-1 -1,2 1,4 4,3 7,5')).flatMap((c) => c.slice(1, 3));
    assertClose(handles, list('0,0 -1,1 -1,3 0,4 2,4 3,3 5,3 6,4'));
  });

  it('is C2, with no acceleration at open ends', () => {
    fc.assert(
      fc.property(points(2, 70), fc.boolean(), (p, closed) => {
        const velocities = naturalSpline(p, { closed }).map(hodograph);
        const accelerations = velocities.map(hodograph);
        for (const pieces of [velocities, accelerations]) {
          for (let i = closed ? 0 : 1; i < pieces.length; i++)
            assertClose(pieces.at(i - 1).at(-1), pieces[i][0], 1e-11);
        }
        if (!closed) assertClose([accelerations[0][0], accelerations.at(-1)[1]], list('0,0 0,0'));
      }),
    );
  });

  it('measures C2 all along 5,000 points', () => {
    const pieces = naturalSpline(Array.from({ length: 5000 }, (_, i) => [i, Math.sin(i * i)]));
    assert.ok(pieces.slice(1).every((piece, i) => continuity(pieces[i], piece) === 'C2'));
  });
});

describe('hermiteSpline', () => {
  it('puts the handles a third of each tangent from the points', () => {
    assertClose(hermiteSpline(list('0,0 4,0'), list('3,6 3,-9')), [list('0,0 1,2 3,3 4,0')]);
  });

  it('refuses tangents that do not match the points', () => {
    assert.throws(() => hermiteSpline(list('0,0 4,0'), list('3,6')), /2 points need/);
    assert.throws(() => hermiteSpline(list('0,0 4,0'), list('3,6,1 1,1,1')), /dimension/);
  });
});

describe('catmullRomSpline', () => {
  it('has half the chord between the neighbours as its uniform tangent', () => {
    const pieces = catmullRomSpline(list('0,0 1,2 4,2 7,-4'), { alpha: 0 });
    assertClose(pieces[1], hermiteSpline(list('1,2 4,2'), list('2,1 3,-3'))[0]);
  });

  it("agrees with Barry and Goldman's pyramid for every alpha", () => {
    fc.assert(
      fc.property(points(4, 4), unit, unit, (p, alpha, share) => {
        const k = [0];
        for (const i of [1, 2, 3]) {
          const chord = Math.hypot(p[i][0] - p[i - 1][0], p[i][1] - p[i - 1][1]);
          fc.pre(chord > 0.01);
          k[i] = k[i - 1] + chord ** alpha;
        }
        const t = k[1] + share * (k[2] - k[1]);
        const mix = (a, b, i, j) => at([a, b], (t - k[i]) / (k[j] - k[i]));
        const [a, b, c] = [0, 1, 2].map((i) => mix(p[i], p[i + 1], i, i + 1));
        assertClose(
          onSpans(catmullRomSpans(p, { alpha }), t),
          mix(mix(a, b, 0, 2), mix(b, c, 1, 3), 1, 2),
          1e-7,
        );
      }),
    );
  });

  it('is centripetal by default', () => {
    // The chords 1 and 4 take times 1 and 2, so the velocity between them is (2/3, 2/3).
    const corner = list('0,0 1,0 1,4');
    assertClose(catmullRomSpline(corner)[1][1], [1 + 4 / 9, 4 / 9]);
    assert.equal(catmullRomSpans(corner)[1].to, 3);
  });

  it('is the cardinal spline with tension, and takes listed times', () => {
    fc.assert(
      fc.property(points(4, 4), unit, (p, tension) => {
        const velocity = hodograph(catmullRomSpline(p, { alpha: 0, tension })[1]);
        const s = (1 - tension) / 2;
        assertClose([velocity[0], velocity[2]], [blend(p, [-s, 0, s, 0]), blend(p, [0, -s, 0, s])]);
      }),
    );
    const parabola = catmullRomSpans(list('0,0 1,1 3,9 7,49'), { times: 'x' });
    assertClose(onSpans(parabola, 2), [2, 4]);
    assert.throws(() => catmullRomSpline([], { tension: 2 }), /tension/);
  });

  it('is smooth across the seam when closed', () => {
    const pieces = catmullRomSpline(list('0,0 1,2 4,2 7,-4'), { closed: true });
    assert.equal(continuity(pieces[3], pieces[0]), 'G1');
  });

  it('refuses an alpha outside 0 to 1', () => {
    for (const alpha of [-1, 2, NaN]) assert.throws(() => catmullRomSpline([], { alpha }), /alpha/);
  });
});

describe('polynomialSpline', () => {
  const lagrange = (p, t) =>
    blend(
      p,
      p.map((_, i) => p.reduce((l, _, j) => (j === i ? l : (l * (t - j)) / (i - j)), 1)),
    );

  it("agrees with Lagrange's formula up to its limit", () => {
    for (const count of [2, 3, 4, 11, 40]) {
      const p = Array.from({ length: count }, (_, i) => [i, Math.sin(i * i)]);
      polynomialSpline(p).forEach((piece, i) => {
        const expected = lagrange(p, i + 0.3);
        assertClose(at(piece, 0.3)[1], expected[1], 1e-9 * (1 + Math.abs(expected[1])));
        assertClose(at(piece, 0.3)[0], i + 0.3);
      });
    }
  });

  it("swings to 1.92 on eleven points of Runge's function", () => {
    const p = Array.from({ length: 11 }, (_, i) => [i / 5 - 1, 1 / (1 + (i - 5) ** 2)]);
    assertClose(at(polynomialSpline(p)[9], 0.75), [0.95, 1.9236], 1e-4);
  });

  it('gives back a polynomial from its values at any times', () => {
    const y = (x) => x ** 4 - 3 * x * x + x;
    const pieces = polynomialSpline(
      [-2, -0.3, 0, 1, 2.5].map((x) => [x, y(x)]),
      { times: 'x' },
    );
    for (const [x, value] of pieces.map((piece) => at(piece, 0.3))) assertClose(value, y(x));
  });

  it('names its limit', () => {
    assert.throws(() => polynomialSpline(Array(41).fill([0, 0])), /limit is 40/);
  });
});
