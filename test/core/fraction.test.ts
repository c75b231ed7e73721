import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { fractionOf } from '../../src/core/fraction.js';
import { wordsFor } from '../../src/strings/words.js';

test('a short fraction is found in lowest terms, through rounding', () => {
  const property = fc.property(
    fc.integer({ min: -9999, max: 9999 }),
    fc.integer({ min: 1, max: 4096 }),
    (top, bottom) => {
      const { s, n, d } = new Fraction(top, bottom);
      assert.deepEqual(fractionOf((top / 7) * (7 / bottom)), {
        numerator: Number(s * n),
        denominator: Number(d),
      });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('other numbers have none', () => {
  for (const value of [Math.SQRT2, Math.PI, 0.3333, 1e-7, 1e9, NaN, Infinity])
    assert.equal(fractionOf(value), undefined, `${value}`);
});

test('exact numbers are fractions where those are short', () => {
  const { number, point } = wordsFor('en', {}, true);
  assert.equal(point([14 / 9, 2]), '(14/9, 2)');
  assert.deepEqual(
    [-0.5, 1.37, Math.SQRT2].map((value) => number(value)),
    ['−1/2', '1.37', '1.41'],
  );
});

test('a parameter of 1/3 shows as 1/3 among decimals too', () => {
  const { parameter } = wordsFor('de', {});
  assert.deepEqual(
    [1 / 3, 0.4, Math.SQRT1_2].map((value) => parameter(value)),
    ['1/3', '0,40', '0,7071'],
  );
});
