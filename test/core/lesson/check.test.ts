import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chapterFiles, CHAPTERS } from '../../../demo/build/course.js';
import { checkLesson } from '../../../src/lesson/check.js';
import { readLesson } from '../../../src/lesson/command/disk.js';
import { gatherFiles } from '../../../src/lesson/gather.js';
import { blocksOf } from '../../../src/lesson/lesson.js';
import { MAX_PICTURE_BYTES } from '../../../src/lesson/limits.js';
import { parseLesson } from '../../../src/lesson/parse.js';
import { renderBlocks } from '../../../src/lesson/render.js';
import { writeLesson } from '../../../src/lesson/write.js';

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
  assert.match(check('<bezier-exercise task="number" solution="1" />').join(), /has no prompt/);
});

test('a picture at the limit goes through whole, and one byte more is refused', () => {
  const source = 'For $5: ![a](a.png)';
  const gathered = (size: number) =>
    gatherFiles(parseLesson(source), () => new Uint8Array(size).fill(200));
  const lesson = gatherFiles(parseLesson(writeLesson(gathered(MAX_PICTURE_BYTES))), () =>
    assert.fail(),
  );
  let stored = 0;
  renderBlocks(blocksOf(lesson), {
    lang: 'en',
    store: ({ bytes }) => `${(stored = bytes.length)}`,
  });
  assert.equal(stored, MAX_PICTURE_BYTES);
  assert.throws(() => gathered(MAX_PICTURE_BYTES + 1), {
    message: /^Line 1: The limit is 5,000,000/,
  });
});

test('TeX in a text that is plain is remarked on, but prices are not', () => {
  const question = (attributes) =>
    `<bezier-exercise task="choice" prompt="Which?" solution="1" ${attributes}></bezier-exercise>`;
  assert.deepEqual(check(question('choices="A|B" explanation="As $B(0) = P_0$."')), [
    'Line 1: "explanation" is plain text, so its $…$ will show as typed.',
  ]);
  assert.deepEqual(check(question('choices="$5|$10"')), []);
});
