// What exports and pictures are given, and what they must not be.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { TASKS } from '../../../src/core/exercise/tasks/table.js';
import { renderSVG } from '../../../src/entries/static.js';
import { exerciseModel } from '../../../src/scenes/exercise/model.js';
import { sheetsOf } from '../../../src/scenes/exercise/sheet.js';
import { sceneFrom } from '../../../src/scenes/inputs.js';
import { fromState, toState } from '../../../src/scenes/state.js';
import { stillScene } from '../../../src/scenes/still.js';

const A = '0,0 1,3 4,3 6,0';
const SEEDED = Object.keys(TASKS).filter((task) => !TASKS[task].givens.includes('solution'));

const sheet = (attributes, language?) => sheetsOf({ seed: '1', ...attributes }, language)[0];
const linesOf = ({ steps }) => steps.flatMap(({ formulas }) => formulas);
const textIn = (svg) => [...svg.matchAll(/>([^<]+)<\/text>/g)].map(([, text]) => text);

test('a worked solution is in exact fractions, in the reader’s notation', () => {
  const attributes = { task: 'construct', entry: 'type', points: A, t: '1/3' };
  const english = sheet(attributes);
  assert.match(english.prompt, /t\s=\s1\/3\.$/);
  assert.deepEqual(
    english.steps.map(({ formulas }) => formulas.length),
    [3, 2, 1],
  );
  assert.equal(linesOf(english).at(-1), 'P₀³ = 2/3·P₀² + 1/3·P₁² = (14/9, 2)');
  assert.equal(
    linesOf(sheet({ ...attributes, names: 'A B C D' }, 'de'))[0],
    'A¹ = 2/3·A + 1/3·B = (1/3; 1)',
  );
  assert.deepEqual(
    english.rows.at(-1).boxes.map(({ exact }) => exact),
    ['14/9', '2'],
  );
});

test('a result with no short fraction is marked as rounded', () => {
  const points = '5,5 10,10 20,15 35,15 45,10 50,5';
  const { givens, steps } = sheet({
    task: 'de-boor',
    points,
    knots: '0 0 0 0 .33 .66 1 1 1 1',
    u: '0.31',
  });
  assert.equal(givens.at(-1), '(u₀, …, u₉) = (0, 0, 0, 0, 0.33, 0.66, 1, 1, 1, 1)');
  assert.match(steps.at(-1).formulas[0], /= \(≈19\.\d{4}, ≈13\.\d{4}\)$/);
});

test('a patch’s points keep both their indices, from a plain list too', () => {
  const { givens, rows } = sheet({
    task: 'patch-normal',
    points: '0,0,0 2,0,1 0,2,1 2,2,0',
    u: '0',
    v: '0',
  });
  assert.deepEqual(givens.slice(0, 3), ['P₀₀ = (0, 0, 0)', 'P₁₀ = (2, 0, 1)', 'P₀₁ = (0, 2, 1)']);
  assert.deepEqual(
    rows[0].boxes.map(({ value }) => value),
    [-2, -2, 4],
  );
});

test('under the author’s prompt, the numbers that ours would give are listed', () => {
  assert.deepEqual(
    sheet({ task: 'de-boor', degree: '2', u: '1/2', knots: 'clamped', prompt: 'Go.' }).givens.slice(
      -2,
    ),
    ['p = 2', 'u = 1/2'],
  );
});

for (const task of SEEDED) {
  test(`${task}: every sheet is whole in every language, and only its solved picture has the answer`, () => {
    for (const [i, language] of ['en', 'de', 'el', 'es'].entries()) {
      const made = sheet({ task, seed: `${i}`, entry: i % 2 ? 'drag' : 'type' }, language);
      const [before, after] = [false, true].map(made.picture);
      assert.doesNotMatch(
        JSON.stringify(made) + before + after,
        /undefined|NaN|{\d}|\b(ask|why)[A-Z-]/,
      );
      assert.ok(made.prompt && made.description && made.steps[0].text && before !== after);
      if (made.refusal) continue;
      const drawn = textIn(before);
      for (const { label } of made.rows) assert.ok(!drawn.includes(label), label);
      for (const line of linesOf(made)) assert.ok(!made.description.includes(line), line);
    }
  });
}

test('a board has the givens and the start, and nothing of the solution', () => {
  const { board, rows } = sheet({ task: 'elevate', points: '0,0 1.37,4.11 8,0' });
  assert.deepEqual(
    board.follows.map(({ through }) => through),
    Array(2).fill([[0, 0], 0, 1, [8, 0]]),
  );
  assert.deepEqual(
    board.points.map(({ name }) => name),
    ['Q₁', 'Q₂'],
  );
  assert.equal(rows[0].boxes[1].exact, '2.74');
  assert.doesNotMatch(JSON.stringify(board), /2\.7[34]/);
});

test('a question with many right answers says that boxes cannot mark it', () => {
  const isRefused = (attributes) => !!sheet(attributes).refusal;
  assert.ok([{ task: 'match' }, { task: 'continuity', target: 'g1' }].every(isRefused));
  assert.ok(![{ task: 'continuity', target: 'c2' }, { task: 'patch-normal' }].some(isRefused));
});

test('the author’s figure takes its scene’s attributes, and tells nothing that it measures', () => {
  const own = { task: 'number', solution: '14/9', figure: 'bezier-curve', points: A, t: '1/3' };
  const { description, picture } = sheet({
    ...own,
    show: 'polygon construction labels',
    names: 'A B C D',
  });
  assert.match(description, /^A at \(0\.00, 0\.00\)\./);
  assert.doesNotMatch(description + textIn(picture(false)), /1\.56|14\/9/);
  const kinds = (name) =>
    renderSVG('bezier-exercise', { ...own, figure: 'spline-compare', kinds: name });
  assert.notEqual(kinds('natural'), kinds('linear'));
  assert.equal(sheet({ task: 'number', solution: '4' }).picture(true), '');
});

test('what no task or figure can use is refused with its cause', () => {
  const own = { task: 'number', solution: '1' };
  const refused = [
    [{ task: 'locate', solution: '1' }, /"solution" is for the task "place"/],
    [{ task: 'locate', figure: 'bezier-curve' }, /A figure is for the task "place"/],
    [{ task: 'locate', target: 'chaikin' }, /is for the task "subdivide"/],
    [{ ...own, figure: 'teapot' }, /"teapot" is not a scene/],
    [{ ...own, figure: 'spline-compare', kinds: 'wavy' }, /kinds: "wavy" is unknown/],
    [{ ...own, figure: 'bezier-curve', points: '0,0 1,x' }, /points: /],
    [{ task: 'place', solution: '1,1,1', figure: 'bezier-curve' }, /both be in the plane/],
    [{ task: 'choice', solution: '1', choices: `a|${'b'.repeat(2001)}` }, /limit is 2,000/],
  ];
  for (const [attributes, message] of refused) assert.throws(() => sheet(attributes), { message });
});

test('a question has the numbered grid, on a figure too, unless the author turns it off', () => {
  for (const attributes of [{ task: 'split' }, { task: 'place', solution: '1,1' }]) {
    const numbers = (more) =>
      textIn(renderSVG('bezier-exercise', { ...attributes, points: A, ...more }));
    assert.ok(numbers({}).includes('4') && !numbers({ show: 'none' }).includes('4'));
  }
});

test('knots that come with the points serve a B-spline’s task, and change no other', () => {
  const points = JSON.stringify({
    points: [
      [0, 0],
      [1, 4],
      [5, 4],
      [7, 0],
    ],
    knots: [0, 0, 0, 3, 7, 7, 7],
  });
  assert.match(sheet({ task: 'de-boor', points }).givens.at(-1), /\(0, 0, 0, 3, 7, 7, 7\)/);
  assert.match(sheet({ task: 'identify', points }).prompt, /degree of this Bézier curve/);
});

test('saved work opens whole over any other question', () => {
  const quiz = (attributes) => stillScene(exerciseModel, attributes);
  const released = readFileSync(
    new URL('../../fixtures/state-v1/bezier-exercise.json', import.meta.url),
    'utf8',
  );
  const own = quiz({
    task: 'place',
    entry: 'type',
    solution: '1,1',
    figure: 'spline-compare',
    kinds: 'natural',
    points: A,
  });
  assert.deepEqual(fromState(exerciseModel, own, released).progress, JSON.parse(released).progress);
  const saved = toState(exerciseModel, own);
  const opened = fromState(exerciseModel, quiz({ task: 'de-boor', u: '1' }), JSON.stringify(saved));
  assert.deepEqual([toState(exerciseModel, opened), opened.kinds], [saved, 'natural']);
});

test('weights that a task ignores are remarked on, but not those that a figure draws', () => {
  const points = '{"points": [[1, 0], [1, 1], [0, 1]], "weights": [1, 0.7, 1]}';
  const noticesOf = (attributes) => sceneFrom(exerciseModel, { points, ...attributes }).notices;
  assert.match(noticesOf({ task: 'split' })[0], /weights/);
  assert.deepEqual(noticesOf({ task: 'number', solution: '1' }), []);
});

test('the point to find keeps apart from a point that the author calls B', () => {
  const { prompt, picture } = sheet({ task: 'locate', points: A, names: 'A B C D' });
  assert.match(prompt, /^Move B\(t\) to where the Bézier curve/);
  assert.deepEqual(
    textIn(picture(true))
      .filter((text) => text[0] === 'B')
      .sort(),
    ['B', 'B(t)', 'B²', 'B¹'],
  );
});

test('a prompt speaks of as many ringed points as there are', () => {
  assert.match(sheet({ task: 'de-boor' }).prompt, /Drag the ringed point\.$/);
  assert.match(sheet({ task: 'insert-knot' }).prompt, /Drag the ringed points\.$/);
});

test('a question about knots is not titled as one about a curve', () => {
  assert.equal(sheet({ task: 'identify', target: 'knots' }).title, 'Read the knots');
  assert.equal(sheet({ task: 'identify' }).title, 'Name the curve');
});
