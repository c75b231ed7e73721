import assert from 'node:assert/strict';
import { test } from 'node:test';
import { attemptMarkup, bankOf as bankWith } from '../../support/bank.js';

const bankOf = (body, variants = 1) =>
  bankWith(`# Week 1/2\n\n${body}`, { variants, script: async () => '// the script' });
const exercise = (attributes, prompt = '') =>
  `<bezier-exercise ${attributes}>\n${prompt}\n</bezier-exercise>\n\n`;

test('each round is a category of different versions, the same at every export', async () => {
  const body = exercise('task="locate derivative" entry="type"') + exercise('task="identify"');
  const { questions, notes, xml } = await bankOf(body, 4);
  assert.deepEqual(notes, []);
  const categories = [...new Set(questions.map(({ category }) => category))];
  assert.deepEqual(
    categories.map((name) => /^\$course\$\/top\/Week 1∕2\/(\S+) /.exec(name)[1]),
    ['1.1', '1.2', '2'],
  );
  assert.equal(new Set(questions.map(({ html }) => html)).size, 12);
  assert.deepEqual(
    [0, 4, 8].map((index) => questions[index].type),
    ['cloze', 'cloze', 'multichoice'],
  );
  assert.equal((await bankOf(body, 4)).xml, xml);
});

test('a typed box takes the answer as the question says to round it, and nothing further off', async () => {
  // B(1/3) = (8 P₀ + 12 P₁ + 6 P₂ + P₃) / 27 = (14/9, −2).
  const body = exercise('task="locate" entry="type" points="0,0 1,-3 4,-3 6,0" t="1/3"');
  const { questions, notes } = await bankOf(body, 5);
  assert.equal(questions.length, 1);
  assert.match(notes.join(), /^Line 3: .*one version, not 5/);
  const [{ boxes, html, solution }] = questions;
  const [x, y] = boxes;
  assert.deepEqual([1.56, 14 / 9, 1.55, 1.57].map(x.accepts), [true, true, false, false]);
  assert.deepEqual([-2, 2].map(y.accepts), [true, false]);
  // Moodle sizes a box by its answer.
  assert.equal(x.width, y.width);
  assert.match(html, /at least 2 places/);
  assert.doesNotMatch(html, /<script/);
  assert.match(solution.html, /14\/9/);
});

test('during an attempt, neither the answer nor the seed is in the page or its files', async () => {
  for (const entry of ['type', 'drag']) {
    // B′(1/7) = 2 (6/7 (P₁ − P₀) + 1/7 (P₂ − P₁)) = (90/7, 58/7).
    const givens = 'task="derivative" points="0,0 7,5 10,4" t="1/7" seed="sesame"';
    const [question] = (await bankOf(exercise(`${givens} entry="${entry}"`))).questions;
    assert.ok(question.boxes[0].accepts(90 / 7) && question.boxes[1].accepts(58 / 7));
    const seen = attemptMarkup(question, '/') + Object.values(question.files);
    assert.doesNotMatch(seen, /sesame|(?<!\d)(12\.8[56]|8\.2[89])|90\/7/);
    assert.equal('moodle-question.js' in question.files, entry === 'drag');
  }
});

test('an author’s text stays text, and makes no box', async () => {
  const prompt = 'Is {1:SA:=x} ]]> <b>bold</b> f(n) $x^2$?';
  const body =
    exercise('task="number" solution="2"', prompt) +
    exercise('task="choice" choices="<i>a|b & c" solution="2"');
  const [number, choice] = (await bankOf(body)).questions;
  assert.equal(number.html.match(/\{/g).length, 1);
  assert.match(number.html, /\]\]&gt; &lt;b&gt;bold.*f\(\u2060n\).*<math/);
  assert.deepEqual(choice.choices, [
    ['&#60;i&#62;a', 0],
    ['b &#38; c', 100],
  ]);
});

test('what Moodle cannot mark is named with the reason, and points in space are typed', async () => {
  const { questions, notes } = await bankOf(exercise('task="match seam"'));
  assert.match(notes.join(), /^Line 3: The task "match" was left out.*Many answers/);
  assert.equal(questions.length, 1);
  assert.match(questions[0].html, /Write decimals/);
  await assert.rejects(bankOf(exercise('task="match"')), /No question is left.*"match"/);
  await assert.rejects(bankOf('Only prose.'), /no exercise/);
  await assert.rejects(bankOf(exercise('task="locate" t="2"')), /Line 3: /);
});

test('a hundred typed questions stay under 2 MB, and a larger file is named', async () => {
  const { xml, notes, questions } = await bankOf(exercise('task="split" entry="type"'), 100);
  assert.deepEqual([questions.length, notes], [100, []]);
  assert.ok(xml.length < 2e6);
  const surfaces = await bankOf(exercise('task="patch-normal"'), 4);
  assert.ok(25 * surfaces.xml.length < 2e6, `${surfaces.xml.length}`);
  const large = await bankOf(exercise('task="locate"', 'word '.repeat(50_000)), 10);
  assert.match(large.notes.join(), /has 2\.\d MB.*too large to upload/);
});

test('the teacher is told that a question of their own has one version', async () => {
  const body = exercise('task="number" solution="11"', 'How long?');
  assert.match((await bankOf(body, 10)).notes.join(), /^Line 3: Your own question has one version/);
  assert.deepEqual((await bankOf(body, 1)).notes, []);
});
