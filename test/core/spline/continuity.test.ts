import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { continuity, continuityOrders } from '../../../src/core/spline/index.js';
import { followC2, smoothJoin } from '../../../src/core/spline/join.js';
import { assertClose } from '../../support/close.js';
import { fc, points } from '../../support/property.js';
import { at, blend, hodograph, list } from './truth.js';

const cubic = '-3,0 -2,1 -1,0 0,0';
const cases = [
  ['a gap', cubic, '0,0.001 1,0 2,1 3,0', 'none'],
  ['a corner', cubic, '0,0 1,1 2,1 3,0', 'C0'],
  ['a slight corner', cubic, '0,0 1,0.001 2,1 3,0', 'C0'],
  ['a reversal', cubic, '0,0 -1,0 -2,1 3,0', 'C0'],
  ['a jump in speed', cubic, '0,0 2,0 2,1 3,0', 'G1'],
  ['a jump in curvature', cubic, '0,0 1,0 2,2 3,0', 'C1'],
  ['opposite curvature', cubic, '0,0 1,0 2,-1 3,0', 'C1'],
  ['equal curvature at another speed', cubic, '0,0 2,0 3,4 5,0', 'G2'],
  ['equal curvature and speed', cubic, '0,0 1,0 3,1 5,0', 'G2'],
  ['equal acceleration', cubic, '0,0 1,0 2,1 5,5', 'C2'],
  ['a line into a cubic', '-3,0 0,0', '0,0 1,0 2,1 3,0', 'C1'],
  ['mirrored handles of different degrees', '-2,1 -1,0 0,0', '0,0 1,0 2,1 3,0', 'G1'],
  ['a quadratic into a cubic', '-3,3 -1.5,0 0,0', '0,0 1,0 2,1 3,0', 'C2'],
  ['two lengths of one line', '-1,0 0,0', '0,0 2,0', 'G2'],
  ['a handle on its point', cubic, '0,0 0,0 2,0 3,1', 'G1'],
  ['a straight piece from rest', '-1,0 0,0', '0,0 0,0 15,0 15,0', 'G2'],
  ['a corner at rest', '-3,0 -2,0 0,0 0,0', '0,0 0,0 0,2 0,3', 'C0'],
  ['a single point', cubic, '0,0', 'C0'],
  ['a join in space', '-2,0,1 -1,0,0 0,0,0', '0,0,0 1,0,0 2,1,0', 'C1'],
];

describe('continuity', () => {
  for (const [name, before, after, expected] of cases) {
    it(`finds ${expected} at ${name}, at any scale, place and angle, and backwards`, () => {
      for (const [factor, shift, angle] of [
        [1, 0, 0],
        [1e-9, 0, 1],
        [1e9, 0, 2],
        [1, 1e7, 3],
      ]) {
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        const [a, b] = [before, after].map((text) =>
          list(text).map(([x, y, ...z]) =>
            [x * cos - y * sin, x * sin + y * cos, ...z].map((v) => v * factor + shift),
          ),
        );
        assert.equal(continuity(a, b), expected);
        assert.equal(continuity(b.reverse(), a.reverse()), expected);
      }
    });
  }

  it('takes a looser tolerance', () => {
    assert.equal(continuity(list(cubic), list('0,0 1,0.001 2,2 3,0'), 0.01), 'C1');
  });

  it('refuses bad pieces', () => {
    assert.throws(() => continuity([], list(cubic)), /Too few/);
    assert.throws(() => continuity(list(cubic), list('0,0,0 1,1,1')), /mixes/);
  });
});

describe('continuityOrders', () => {
  it('measures the two scales apart', () => {
    for (const [before, after, parametric, geometric] of [
      [cubic, '0,1 1,0', -1, -1],
      [cubic, '0,0 1,1 2,1 3,0', 0, 0],
      [cubic, '0,0 2,0 2,1 3,0', 0, 1],
      [cubic, '0,0 2,0 3,4 5,0', 0, 2],
      [cubic, '0,0 1,0 2,2 3,0', 1, 1],
      [cubic, '0,0 1,0 3,1 5,0', 1, 2],
      [cubic, '0,0 1,0 2,1 5,5', 2, 2],
      ['-3,0 -2,0 0,0 0,0', '0,0 0,0 0,2 0,3', 1, 0],
      ['-3,0 0,0 0,0 0,0', '0,0 0,0 0,0 0,3', 2, 0],
    ])
      assert.deepEqual(
        continuityOrders(list(before), list(after)),
        { parametric, geometric },
        after,
      );
  });

  it('finds G² whenever only the pace changes, and Cⁿ only as far as it does not', () => {
    fc.assert(
      fc.property(
        points(4, 4),
        fc.constantFrom(1, 0.5, 3),
        fc.constantFrom(0, 2),
        (p, pace, push) => {
          const [v, a] = [hodograph(p)[2], hodograph(hodograph(p))[1]];
          fc.pre(Math.hypot(...v) > 1);
          const first = blend([p[3], v], [1, pace / 3]);
          const second = blend([first, p[3], a, v], [2, -1, pace ** 2 / 6, push / 6]);
          assert.deepEqual(continuityOrders(p, [p[3], first, second, [1, 1]]), {
            parametric: pace !== 1 ? 0 : push ? 1 : 2,
            geometric: 2,
          });
        },
      ),
    );
  });
});

describe('followC2', () => {
  it('gives the known continuation, with the fourth point free', () => {
    assertClose(followC2(list('6,0 7,7'), 0, list('0,0 1,3 4,3 6,0')), list('6,0 8,-3 9,-9 7,7'));
  });

  it('matches two derivatives between any degrees, at either end', () => {
    fc.assert(
      fc.property(points(3, 6), points(2, 5), (a, rest) => {
        const b = [a.at(-1), ...rest];
        for (const pair of [
          [a, followC2(b, 0, a)],
          [followC2(a, 1, b), b],
        ]) {
          const [before, after] = pair.map(hodograph);
          assertClose([before.at(-1), hodograph(before).at(-1)], [after[0], hodograph(after)[0]]);
          assertClose([pair[0][0], pair[1].at(-1)], [a[0], b.at(-1)]);
        }
      }),
    );
  });
});

describe('smoothJoin', () => {
  const corner = [list('-5,0 -4,1 -1,0 0,0'), list('0,0 0,3 2,4 5,0')];
  const r = Math.SQRT1_2;

  it('turns both handles equally and gives them their mean length', () => {
    const [before, after] = smoothJoin(...corner);
    assertClose(
      [before[2], after[1]],
      [
        [-2 * r, -2 * r],
        [2 * r, 2 * r],
      ],
    );
  });

  it('keeps their lengths for g1, and everything for free', () => {
    const [before, after] = smoothJoin(...corner, 'g1');
    assertClose(
      [before[2], after[1]],
      [
        [-r, -r],
        [3 * r, 3 * r],
      ],
    );
    assert.deepEqual(smoothJoin(...corner, 'free'), corner);
  });

  it('opens a reversal and handles that lie on the point', () => {
    for (const [before, after] of [
      [cubic, '0,0 -1,0 2,2 3,0'],
      ['-3,0 -2,0 0,0 0,0', '0,0 0,0 0,2 0,3'],
    ]) {
      const [a, b] = smoothJoin(list(before), list(after)).map(hodograph);
      assertClose(a[2], b[0]);
      assert.ok(Math.hypot(...b[0]) > 2.9);
    }
  });

  it('makes any degrees C1 and leaves their far ends as they were', () => {
    fc.assert(
      fc.property(points(2, 6), points(1, 5), (a, rest) => {
        const b = [a.at(-1), ...rest];
        const [before, after] = smoothJoin(a, b);
        assertClose(at(hodograph(before), 1), at(hodograph(after), 0));
        assertClose([before[0], hodograph(before)[0]], [a[0], hodograph(a)[0]]);
        assertClose([after.at(-1), hodograph(after).at(-1)], [b.at(-1), hodograph(b).at(-1)]);
      }),
    );
  });
});
