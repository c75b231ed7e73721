import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chapterFiles, CHAPTERS } from '../../../demo/build/course.js';
import { checkLesson } from '../../../src/lesson/check.js';
import { readLesson } from '../../../src/lesson/command/disk.js';
import { parseLesson } from '../../../src/lesson/parse.js';

const check = (source: string): string[] => checkLesson(parseLesson(source));

const CURVE = '<bezier-curve id="a" points="0,0 1,2 3,0"></bezier-curve>';

for (const file of chapterFiles()) {
  test(`every figure and cue in ${file} is valid`, () => {
    assert.deepEqual(checkLesson(readLesson(`${CHAPTERS}/${file}`)), []);
  });
}

for (const [source, message] of [
  [
    '\n<bezier-curve pionts="0,0"></bezier-curve>',
    /^Line 2: .* no attribute "pionts". It has: .*points/,
  ],
  ['\n<bezier-curve t="2"></bezier-curve>', /^Line 2: t: "2" is not a number from 0 to 1/],
  [`${CURVE}\n${CURVE}`, /^Line 2: Another figure already has the id "a"/],
  [`${CURVE}\n\nSee\n[this](#a?t=2)`, /^Line 4: t: "2"/],
  [`${CURVE}\n\n[this](#a?weights=1+2)`, /^Line 3: .*weight/],
] as const) {
  test(`a mistake is named with its line: ${JSON.stringify(source)}`, () => {
    assert.throws(() => check(source), { message });
  });
}

test('a cue is judged against its own figure, and a picture on the web is pointed out', () => {
  assert.deepEqual(check(`${CURVE}\n\n[this](#a?weights=1+2+1)`), []);
  assert.match(check('a\n![b](https://example.org/b.png)').join(), /^Line 2: .*needs a network/);
});
