import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BezierError } from '../../../src/core/error.js';
import { decodeText } from '../../../src/core/formats/decode.js';
import { parseNumbers } from '../../../src/core/formats/number.js';
import { parsePatches } from '../../../src/core/formats/patches.js';
import { parsePoints, readPlane } from '../../../src/core/formats/points.js';
import { fc, points } from '../../support/property.js';
import { fixtures } from './support.js';

/** Each reader gives finite numbers, or a refusal that reads as a sentence. */
function assertAnswered(text) {
  for (const read of [parsePoints, readPlane, parsePatches, parseNumbers]) {
    let result;
    try {
      result = read(text);
    } catch (error) {
      assert.ok(error instanceof BezierError, error);
      assert.doesNotMatch(error.message.replace(/"[^]*"/, ''), /undefined|NaN/);
      assert.ok(error.message.length < 250, error.message);
      continue;
    }
    const values = Object.values(result).flat(4);
    assert.ok(
      values.every(
        (value) => value === undefined || typeof value === 'boolean' || Number.isFinite(value),
      ),
    );
  }
}

const WORDS = [
  ...'0123-+./e,;:= \t\n"\'()[]{}<>#%|\\_xyzMmLhCsTAz',
  ...[
    '1,2',
    '1e308',
    '0 0\n',
    '..',
    '--',
    ' controls ',
    ' and ',
    'cycle',
    'node',
    '(1,2)',
    '<path ',
    ' d="M',
    '<!--',
    '/*',
    '\\frac{',
    '\\a',
    'v ',
    'BEZ ',
    'null',
    '"points":',
    '"net":',
    'x,y\n',
  ],
];
const word = fc.constantFrom(...WORDS);
const numRuns = Number(process.env.RUNS ?? 3000);

test('any run of tokens is read or refused', () => {
  fc.assert(fc.property(fc.string({ unit: word, maxLength: 14 }), assertAnswered), { numRuns });
});

test('any damage to a good file is read or refused', () => {
  const file = fc.constantFrom(...Object.values({ ...fixtures('curves'), ...fixtures('patches') }));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), word), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(file, edits, (text, list) => {
      for (const [place, cut, added] of list) {
        const at = place % text.length;
        text = text.slice(0, at) + added + text.slice(at + cut);
      }
      assertAnswered(text);
    }),
    { numRuns },
  );
});

test('any JSON and any bytes are read or refused', () => {
  const wrapped = fc.tuple(fc.constantFrom('points', 'net', 'patches'), fc.jsonValue());
  fc.assert(
    fc.property(wrapped, ([key, value]) => assertAnswered(JSON.stringify({ [key]: value }))),
  );
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      let text = '';
      try {
        text = decodeText(bytes);
      } catch (error) {
        assert.ok(error instanceof BezierError, error);
      }
      assertAnswered(text);
    }),
  );
});

// A pattern that is quadratic in one of these runs takes minutes over it; a linear one, moments.
test('no long run of one token hangs a reader', { timeout: 120_000 }, async () => {
  for (const repeated of WORDS) {
    for (const [before, after] of [
      ['1', '!1'],
      ['(1,2) -- (1,2', ')'],
      ['<svg d="M0 0', ''],
    ]) {
      assertAnswered(before + repeated.repeat(150_000 / repeated.length) + after);
      await new Promise(setImmediate);
    }
  }
});

test('points read back from each way of listing them', () => {
  const writers = [
    (list) => list.join(' '),
    (list) => JSON.stringify(list, null, 1),
    (list) => list.map((point, i) => `P${i}(${point.join(', ')})`).join(', '),
    (list) => list.map((point) => point.join('\t')).join('\r\n'),
    (list) =>
      `x;y${list[0][2] === undefined ? '' : ';z'}\n${list.map((point) => point.join(';').replaceAll('.', ',')).join('\n')}`,
    (list) => `${list.length}\n${list.map((point) => point.join(' ')).join('\n')}`,
  ];
  fc.assert(
    fc.property(fc.oneof(points(1, 20), points(1, 20, 3)), (list) => {
      for (const write of writers) assert.deepEqual(parsePoints(write(list)), list);
    }),
  );
});

test('a line of megabytes does not overflow a pattern’s stack', () => {
  for (const text of ['1'.repeat(1e7), '"'.repeat(1e7), `(0,0) -- (1,2) node{${'a'.repeat(1e7)}`]) {
    assert.throws(() => parsePoints(text), BezierError);
  }
});
