import assert from 'node:assert/strict';
import { test } from 'node:test';
import { blocksOf, figuresOf, type Lesson } from '../../../src/lesson/lesson.js';
import { parseLesson } from '../../../src/lesson/parse.js';
import { renderBlocks } from '../../../src/lesson/render.js';
import { writeLesson } from '../../../src/lesson/write.js';

const html = (source: string): string =>
  renderBlocks(blocksOf(parseLesson(source)), { lang: 'en' });

const withoutLines = (lesson: Lesson): unknown =>
  JSON.parse(JSON.stringify(lesson, (key, value) => (/line$/i.test(key) ? undefined : value)));

const SOURCE = `---
lang: de
---
# Curves

Welcome.

## First
Some $x_1$.
<bezier-curve id=a label='1 > 0 &amp; "so"'
  points="0,0
1,2" readonly>A line</bezier-curve>

\`\`\`html
## Not a chapter
<bezier-curve></bezier-curve>
\`\`\`

## Second

<bezier-exercise task="locate">
    Find $B(t)$.

    ## Not a chapter either
</bezier-exercise>
<bezier-fit />
`;

test('a lesson has a title, chapters and blocks, each with its line', () => {
  const lesson = parseLesson(SOURCE);
  assert.equal(lesson.title, 'Curves');
  assert.deepEqual(lesson.settings, { lang: 'de' });
  assert.deepEqual(
    lesson.chapters.map(({ title, blocks }) => [title, ...blocks.map(({ line }) => line)]),
    [
      ['', 6],
      ['First', 9, 10, 14],
      ['Second', 21, 26],
    ],
  );
  const [curve, exercise] = figuresOf(lesson);
  assert.deepEqual(curve.attributes, {
    id: 'a',
    label: '1 > 0 & "so"',
    points: '0,0\n1,2',
    readonly: '',
  });
  assert.equal(exercise.content, 'Find $B(t)$.\n\n## Not a chapter either');
});

test('Windows line ends and a byte order mark change nothing', () => {
  assert.deepEqual(parseLesson(`\uFEFF${SOURCE.replaceAll('\n', '\r\n')}`), parseLesson(SOURCE));
});

test('a written lesson reads back the same', () => {
  const lesson = parseLesson(SOURCE);
  assert.deepEqual(withoutLines(parseLesson(writeLesson(lesson))), withoutLines(lesson));
});

test('maths becomes MathML, and prices and code do not', () => {
  assert.match(html('$a_1 * b_2 * c$'), /^<p><math>.*<msub><mi>b<\/mi>/);
  assert.match(html('So\n$$\na\n+ b\n$$\nholds.'), /<math display="block".*<mo>\+<\/mo>/);
  assert.match(html('$\\point{1}{P_1}$'), /color:var\(--point-1,#c85200\)/);
  assert.doesNotMatch(html('From $5 to $10, `$x$` or \\$y\\$.'), /<math/);
});

test('other HTML stays text, and a cue is kept', () => {
  const page = html(
    '<script>x</script> <a href="/b">b</a> [c](javascript:x) <a class="bezier-cue" href="#a" data-t=1/3>at *t*</a>',
  );
  assert.deepEqual(page.match(/<[^>]+>/g), [
    '<p>',
    '<a class="bezier-cue" href="#a" data-t="1/3">',
    '<em>',
    '</em>',
    '</a>',
    '</p>',
  ]);
});

test('a link to a figure with settings is the same cue', () => {
  assert.equal(
    html('[at *t*](#a?t=1/3&highlight=P1+P2)'),
    html('<a class="bezier-cue" href="#a" data-t="1/3" data-highlight="P1 P2">at *t*</a>'),
  );
});

test('a link finds its definition in another chapter', () => {
  assert.match(
    html('See [it][web].\n\n## End\n\n[web]: https://example.org/'),
    /href="https:\/\/example.org\/"/,
  );
});

for (const [source, message] of [
  ['a\n\n<bezier-curve>\n\n<bezier-curve></bezier-curve>', /^Line 3: <bezier-curve> is not closed/],
  ['a\n<bezier-curve points="0,0></bezier-curve>', /^Line 2: .*quotation mark/],
  ['\n<bezier-curv></bezier-curv>', /^Line 2: <bezier-curv> is unknown/],
  ['a\nsee <bezier-fit></bezier-fit>', /^Line 2: .*lines of its own/],
  ['<bezier-fit onclick="x"></bezier-fit>', /^Line 1: .*no attribute "onclick"/],
  ['# T\n\na\nb $\\nope$', /^Line 4: The formula .*\\nope/],
  ['<bezier-exercise>\n\na\n$\\frac{1$\n</bezier-exercise>', /^Line 4: The formula/],
  ['a\n\n$$x\n\nb', /^Line 3: .*not closed by \$\$/],
  ['a\n<a class="bezier-cue" href="https://example.org">b</a>', /^Line 2: A cue names its figure/],
  ['<a class="bezier-cue" href="#a" onclick="x">b</a>', /^Line 1: .*cannot take "onclick"/],
  ['a\nb\n![c](gone.png)', /^Line 3: The picture "gone.png"/],
  ['a\n\n```\nb\n\n## c\n', /^Line 3: This code is not closed/],
  ['---\nlang: <b>\n---', /^Line 2: .*language tag/],
] as const) {
  test(`a mistake is named with its line: ${JSON.stringify(source)}`, () => {
    assert.throws(() => html(source), { message });
  });
}
