import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BezierError } from '../../../src/core/error.js';
import { decodeText } from '../../../src/core/formats/decode.js';
import { parseNumbers } from '../../../src/core/formats/number.js';
import { readPatches } from '../../../src/core/formats/patches.js';
import { parsePoints, readPlane } from '../../../src/core/formats/points.js';
import { readSurface } from '../../../src/core/formats/surface.js';
import { fc, points } from '../../support/property.js';
import { fixtures } from './support.js';

/** Each reader gives finite numbers, or a refusal that reads as a sentence. */
function assertAnswered(text, readers = [readPlane, readPatches, readSurface, parseNumbers]) {
  for (const read of readers) {
    let result;
    try {
      result = read(text);
    } catch (error) {
      assert.ok(error instanceof BezierError, error);
      assertSentence(error.message);
      continue;
    }
    const values = Object.values({ ...result, names: [], notices: [] }).flat(4);
    assert.ok(values.every((value) => typeof value === 'boolean' || Number.isFinite(value)));
    result.notices?.forEach(assertSentence);
  }
}

function assertSentence(message) {
  assert.doesNotMatch(message.replace(/"[^]*"/, ''), /undefined|NaN/);
  assert.ok(message.length < 300, message);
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
    '...',
    'w=[',
    'knots ',
    'degree ',
    'cubic-bezier(',
    '<g>',
    '<style>',
    '<use href="#a"',
    ' transform="',
    '\\draw',
    '\\begin{scope}',
    ' to ',
    ' arc ',
    '$',
    '\ncstype bspline\n',
    '\nl 1 2',
  ],
];
const word = fc.constantFrom(...WORDS);
const numRuns = Number(process.env.RUNS ?? 3000);

test('any run of tokens is read or refused', () => {
  fc.assert(fc.property(fc.string({ unit: word, maxLength: 14 }), assertAnswered), { numRuns });
});

test('any damage to a good file is read or refused', () => {
  const file = fc.constantFrom(
    ...Object.values({ ...fixtures('curves'), ...fixtures('patches'), ...fixtures('drawings') }),
  );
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
  const wrapped = fc.tuple(
    fc.constantFrom('points', 'net', 'patches', 'shape', 'size_u'),
    fc.jsonValue(),
  );
  fc.assert(
    fc.property(wrapped, ([key, value]) => assertAnswered(JSON.stringify({ [key]: value }))),
  );
  const key = fc.constantFrom('weights', 'knots', 'degree', 'knotsU', 'size_u', 'size_v');
  const extras = fc.dictionary(key, fc.oneof(fc.jsonValue(), fc.nat(3), fc.array(fc.nat(3))));
  const geometry = fc.oneof(
    fc.record({ points: points(0, 4, 3) }),
    fc.record({ net: fc.array(points(2, 2, 3), { maxLength: 3 }) }),
  );
  fc.assert(
    fc.property(geometry, extras, (...parts) =>
      assertAnswered(JSON.stringify(Object.assign({}, ...parts))),
    ),
    { numRuns },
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

// A pattern that is quadratic in one of these runs takes minutes over them; a linear one, moments.
test('no long run of one token hangs a reader', { timeout: 120_000 }, async () => {
  const frames = [
    ['1', '!1'],
    ['(1,2) -- (1,2', ')'],
    ['<svg><path d="M0 0', '"/></svg>'],
    ['<svg><style>', '</style><g transform="1)"/></svg>'],
    ['\\draw[', '] (0,0) -- (1,1);'],
    ['[[1,2,3],', '[1,2,3]]'],
  ];
  for (const repeated of WORDS) {
    for (const [before, after] of frames) {
      const text = before + repeated.repeat(60_000 / repeated.length) + after;
      assertAnswered(text, /[<\\(]/.test(before) ? [readPlane] : [readPlane, readPatches]);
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
