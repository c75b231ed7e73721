import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makeQuestion } from '../../../src/core/exercise/index.js';
import { parsePoints } from '../../../src/core/formats/index.js';
import { boxes, typed } from './support.js';

const ask = (task, options) => makeQuestion(task, 1, options);

test('place takes unlabelled points in any order, but each only once', () => {
  const { grade, start } = ask('place', { solution: '1,1 5,2', tolerance: 0.3 });
  const scoreOf = (text) => grade(parsePoints(text)).score;
  assert.deepEqual(['1.2,1 5,2', '5,2 1,1', '1,1 1,1', '1.4,1 5,2'].map(scoreOf), [1, 1, 0.5, 0.5]);
  assert.equal(grade(start).score, 0);
});

test('place keeps labelled points apart, and types points in space', () => {
  const labelled = ask('place', { solution: '1,1 5,2', unknowns: ['A', 'B'] });
  assert.deepEqual(labelled.grade(parsePoints('5,2 1,1')).feedback, ['wrongAt', 'A, B']);
  assert.equal(ask('place', { solution: [[1, 2, 3]] }).entry, 'type');
  assert.equal(typed('place', { solution: '1/3,1 5,2' }).grade(boxes('5 2; 0.33 1')).score, 1);
});

test('number takes one number, a list or a table', () => {
  const rows = (solution) => ask('number', { solution }).solution;
  assert.deepEqual([4, '4', [4]].map(rows), Array(3).fill([[4]]));
  assert.deepEqual(rows('1/8 6/8'), [[0.125], [0.75]]);
  assert.deepEqual(rows('1 0 | -3 3'), parsePoints('1,0 -3,3'));
  const { score, entries } = ask('number', { solution: '1 0 | -3 3' }).grade(boxes('1 0; 3 3'));
  assert.deepEqual([score, entries.flat()], [0.75, [true, true, false, true]]);
});

test('number goes by the author’s tolerance, and gives their feedback', () => {
  const { grade } = ask('number', {
    solution: '21.25',
    tolerance: 0.1,
    feedback: ['It turns back.'],
  });
  assert.deepEqual(
    ['21.35', '21.15', '21.36'].map((text) => grade([[text]]).score),
    [1, 1, 0],
  );
  assert.deepEqual(grade([['20']]).feedback, ['verbatim', 'It turns back.']);
  assert.deepEqual(grade([['']]).feedback, ['notANumber']);
});

test('choice names its solution by its text, or else by its number', () => {
  const solutionOf = (choices, solution) => ask('choice', { choices, solution }).solution;
  assert.equal(solutionOf(['2', '3', '4'], '3'), '3');
  assert.equal(solutionOf(['yes', 'no'], 2), 'no');
  const { grade } = ask('choice', {
    choices: ['a', 'b', 'c'],
    solution: 'b',
    feedback: ['Not a.', ''],
  });
  assert.deepEqual(
    ['a', 'b', 'c', ''].map((choice) => grade(choice).feedback),
    [['verbatim', 'Not a.'], ['right'], ['wrong'], ['choose']],
  );
});

test('an own question that cannot be marked is refused with its cause', () => {
  const refused = [
    ['place', {}, /needs a solution/],
    ['place', { solution: '1,1', unknowns: ['A', 'B'] }, /2 names, but the solution has 1/],
    ['number', { solution: 'four' }, /"four" is not a number/],
    ['number', { solution: ' | ' }, /no number/],
    ['number', { solution: '1 2 3 4 5 6 7 8 9 | 1' }, /limit is 8/],
    ['choice', { choices: ['a', 'a'], solution: 'a' }, /different choices/],
    ['choice', { choices: ['a', 'b'], solution: 'c' }, /"c" is none of the choices/],
  ];
  for (const [task, options, message] of refused)
    assert.throws(() => ask(task, options), { name: 'BezierError', message });
});
