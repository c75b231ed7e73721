import assert from 'node:assert/strict';
import { test } from 'node:test';
import { decodeText } from '../../../src/core/formats/decode.js';
import { parseNumber, parseNumbers } from '../../../src/core/formats/number.js';
import { assertRefused } from './support.js';

for (const text of ['Bézier\n0,0\n−1,2', 'Καμπύλη\n0,0', '0 1']) {
  test(`${JSON.stringify(text)} in each Unicode encoding`, () => {
    for (const mark of ['', '\ufeff']) {
      assert.equal(decodeText(Buffer.from(mark + text)), text);
      assert.equal(decodeText(Buffer.from(mark + text, 'utf16le')), text);
      assert.equal(decodeText(Buffer.from(mark + text, 'utf16le').swap16()), text);
    }
  });
}

test('a legacy code page, and an empty file', () => {
  assert.equal(decodeText(Buffer.from('Bézier\n1\xa02', 'latin1')), 'Bézier\n1\xa02');
  assert.equal(decodeText(new Uint8Array()), '');
});

test('binary files are refused', () => {
  for (const start of [
    'PK\x03\x04\x14\0\x06\0',
    '\x89PNG\r\n\x1a\n\0\0\0\rIHDR',
    '\0\0\0\0',
    '1\0\0\x002\0\0\0',
  ]) {
    assertRefused(decodeText, Buffer.from(start, 'latin1'), /not a text file/);
  }
});

test('10 MB is the limit', () => {
  const limit = 10 * 2 ** 20;
  assert.equal(decodeText(Buffer.alloc(limit, 32)).length, limit);
  assertRefused(decodeText, Buffer.alloc(limit + 1, 32), /10 MB/);
});

test('numbers as typed', () => {
  const cases = {
    '1/3': 1 / 3,
    '.4': 0.4,
    '4.': 4,
    '1e-3': 0.001,
    '1E+2': 100,
    '−2': -2,
    '\xa0+5 ': 5,
    '0,25': 0.25,
    '-0': 0,
  };
  for (const [text, value] of Object.entries(cases)) assert.equal(parseNumber(text), value);
  for (const text of [
    '1/0',
    '0x10',
    '1e999',
    'Infinity',
    '1.2.3',
    '1 2',
    '1/2/3',
    '-',
    '1px',
    '1/1e999',
  ]) {
    assertRefused(parseNumber, text, /is not a number/);
  }
  assertRefused(parseNumber, ' ', /is not a number/);
});

test('lists of numbers', () => {
  for (const text of ['1 1/2 1', '[1, .5, 1]', '1,0.5,1', '1; 0,5; 1']) {
    assert.deepEqual(parseNumbers(text), [1, 0.5, 1]);
  }
  assert.deepEqual(parseNumbers(' '), []);
  assertRefused(parseNumbers, '1 half 1', /"half" is not a number/);
});
