import assert from 'node:assert/strict';
import { test } from 'node:test';
import { seeded } from '../../../src/core/exercise/random.js';
import { readSuspendData, writeSuspendData } from '../../../src/embed/scorm/suspend.js';

const random = seeded('suspend');
const scattered = (count) =>
  Array.from({ length: count }, () => [random(0, 1e9) / 1e8, random(0, 1e9) / 1e8]);

const exercise = (index) => ({ markup: `exercise ${index}`, state: { progress: {} } });
const figure = (markup) => ({ markup, state: { points: [] } });
const answered = () => ({
  progress: {
    quiz: random(0, 1e9),
    seed: random(1e11, 2e12).toString(36),
    scores: [random(0, 7) / 7],
    answer: scattered(6),
    checks: random(1, 3),
    phase: 'checked',
  },
});

function roundTrip(originals, states) {
  const { data, isWhole } = writeSuspendData(originals, states);
  assert.ok(data.length < 4096);
  return { isWhole, read: readSuspendData(originals, data) };
}

test('equal figures each get their own work back', () => {
  const states = [{ points: scattered(2) }, { points: [] }, { points: scattered(3) }];
  const { read, isWhole } = roundTrip(['a', 'a', 'a'].map(figure), states);
  assert.deepEqual([isWhole, read], [true, [states[0], undefined, states[2]]]);
});

test('a lesson gives up its largest figure before anything else', () => {
  const states = [{ points: scattered(3) }, { points: scattered(900) }, answered()];
  const { read, isWhole } = roundTrip([figure('a'), figure('b'), exercise(0)], states);
  assert.deepEqual([isWhole, read], [false, [states[0], undefined, states[2]]]);
});

test('the marks, tries and questions of a hundred exercises fit', () => {
  const states = Array.from({ length: 100 }, answered);
  const { read } = roundTrip(
    states.map((_, index) => exercise(index)),
    states,
  );
  for (const [index, { progress }] of states.entries()) {
    const { quiz, seed, checks, scores } = read[index].progress;
    assert.deepEqual([quiz, seed, checks], [progress.quiz, progress.seed, progress.checks]);
    assert.ok(Math.abs(scores[0] - progress.scores[0]) < 1e-5);
  }
});
