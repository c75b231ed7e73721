// A page's own translation keeps reaching the text that it was written for.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';

const ROOT = new URL('../../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, ROOT), 'utf8');

/** These keys are put together from a prefix and a kind of curve. */
const COMPOSED = /^(is|not)-/;

test('every released key of the string table is still asked for', () => {
  const source = readdirSync(new URL('src', ROOT), { recursive: true })
    .filter((path) => path.endsWith('.ts') && !path.startsWith('strings'))
    .map((path) => read(`src/${path}`))
    .join('\n');
  const { strings } = JSON.parse(read('test/fixtures/released-names.json'));
  const unused = Object.values(strings)
    .flatMap((keys) => keys.split(' '))
    .filter((key) => !COMPOSED.test(key) && !RegExp(`'${key}'|\\b${key}:`).test(source));
  assert.deepEqual(unused, []);
});
