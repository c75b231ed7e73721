import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { evaluate, flatten } from '../../../src/core/curve/index.js';
import { makeQuestion } from '../../../src/core/exercise/index.js';
import { bSpline, continuity, naturalSpline } from '../../../src/core/spline/index.js';
import { findSeams } from '../../../src/core/surface/index.js';
import { exercise } from '../../../src/strings/exercise.js';
import { fc } from '../../support/property.js';

const PLACING = ['match', 'locate', 'elevate', 'continuity', 'seam'];
const TASKS = ['identify', ...PLACING];

const seed = fc.oneof(fc.nat(), fc.string());
const angle = fc.integer({ min: 0, max: 359 }).map((degrees) => (degrees * Math.PI) / 180);
const holds = (...parts) => fc.assert(fc.property(...parts), { numRuns: 300 });

const plain = (value) => JSON.parse(JSON.stringify(value));
const gap = (a, b) => Math.hypot(...a.map((value, i) => value - b[i]));
const pushed = (point, turn, by) =>
  point.with(0, point[0] + by * Math.cos(turn)).with(-1, point.at(-1) + by * Math.sin(turn));

/** The distance to the nearest of many points along the pieces. */
const missOf = (pieces, point) =>
  Math.min(
    ...pieces.flatMap((piece) =>
      Array.from({ length: 201 }, (_, i) => gap(evaluate(piece, i / 200), point)),
    ),
  );

for (const task of TASKS) {
  test(`${task}: a seed gives one question, and other seeds give others`, () => {
    fc.assert(
      fc.property(seed, (seed) =>
        assert.deepEqual(plain(makeQuestion(task, seed)), plain(makeQuestion(task, `${seed}`))),
      ),
    );
    const questions = Array.from({ length: 50 }, (_, i) => JSON.stringify(makeQuestion(task, i)));
    assert.ok(new Set(questions).size >= 40);
  });

  test(`${task}: it starts at 0, its solution scores 1, and all it says is in the table`, () => {
    holds(seed, (seed) => {
      const { start, solution, grade, prompt, explanation } = makeQuestion(task, seed);
      assert.equal(grade(start).score, 0);
      assert.equal(grade(solution).score, 1);
      for (const [key] of [prompt, explanation, grade(start).feedback]) assert.ok(exercise.en[key]);
    });
  });
}

for (const task of PLACING) {
  // On a 320 px screen a unit is 28 px or more, and an arrow key moves 0.2.
  test(`${task}: a pointer that is up to a pixel off on a phone still solves it`, () => {
    holds(seed, fc.infiniteStream(angle), (seed, turns) => {
      const { solution, grade } = makeQuestion(task, seed);
      const answer = solution.map((point) => pushed(point, turns.next().value, 1 / 28));
      assert.equal(grade(answer).score, 1);
    });
  });

  test(`${task}: whole steps of the arrow keys solve it, at any width`, () => {
    holds(seed, fc.constantFrom(0.05, 0.1, 0.2), (seed, step) => {
      const { start, solution, grade } = makeQuestion(task, seed);
      const answer = start.map((point, i) =>
        point.map((from, axis) => from + Math.round((solution[i][axis] - from) / step) * step),
      );
      assert.equal(grade(answer).score, 1);
    });
  });

  test(`${task}: its points start far enough apart to be picked`, () => {
    holds(seed, (seed) => {
      const { start } = makeQuestion(task, seed);
      start.slice(1).forEach((point, i) => assert.ok(gap(point, start[i]) > 1));
    });
  });
}

for (const task of ['locate', 'elevate', 'seam']) {
  test(`${task}: one point just outside the tolerance fails and is marked; just inside passes`, () => {
    holds(seed, fc.nat(), angle, (seed, pick, turn) => {
      const { solution, tolerance, grade } = makeQuestion(task, seed);
      const i = pick % solution.length;
      const off = (share) => solution.with(i, pushed(solution[i], turn, share * tolerance));
      assert.equal(grade(off(0.99)).score, 1);
      assert.ok(grade(off(1.01)).score < 1);
      assert.deepEqual(grade(off(1.01)).faults, [off(1.01)[i]]);
    });
  });
}

test('match: a curve that strays just past the tolerance fails', () => {
  holds(seed, (seed) => {
    const { solution, tolerance, grade } = makeQuestion('match', seed);
    // No point of the target is left of its start, so this end is that far from all of it.
    const [x, y] = solution[0];
    const off = (share) => solution.with(0, [x - share * tolerance, y]);
    assert.equal(grade(off(0.99)).score, 1);
    assert.equal(grade(off(1.01)).score, 0);
  });
});

test('match: the mark agrees with the distance between the curves, both ways', () => {
  const property = fc.property(seed, angle, fc.integer({ min: 1, max: 90 }), (seed, turn, by) => {
    const { solution, tolerance, grade } = makeQuestion('match', seed);
    const answer = solution.with(1, pushed(solution[1], turn, by / 100));
    const from = (a, b) => flatten(a, 0.002).map((point) => missOf([b], point));
    const worst = Math.max(...from(answer, solution), ...from(solution, answer));
    fc.pre(Math.abs(worst - tolerance) > 0.02);
    assert.equal(grade(answer).score, +(worst < tolerance));
  });
  fc.assert(property, { numRuns: 30 });
});

test('locate: the solution is the Bernstein sum', () => {
  holds(seed, (seed) => {
    const { points, t, solution, curves } = makeQuestion('locate', seed);
    const s = 1 - t;
    const shares = points[3]
      ? [s ** 3, 3 * s * s * t, 3 * s * t * t, t ** 3]
      : [s * s, 2 * s * t, t * t];
    const sum = [0, 1].map((axis) => points.reduce((sum, p, i) => sum + shares[i] * p[axis], 0));
    assert.ok(gap(solution[0], sum) < 1e-12);
    assert.deepEqual(curves, []);
  });
});

test('elevate: the solution is the same curve with one point more', () => {
  holds(seed, (seed) => {
    const { points, solution, figure } = makeQuestion('elevate', seed);
    assert.equal(figure(solution).length, points.length + 1);
    for (const t of [0.1, 0.35, 0.5, 0.8]) {
      assert.ok(gap(evaluate(figure(solution), t), evaluate(points, t)) < 1e-12);
    }
  });
});

test('continuity: the solution measures as what is asked, and the start does not', () => {
  const orders = { g1: ['G1', 'G2'], c1: ['C1', 'G2', 'C2'] };
  holds(seed, fc.constantFrom('g1', 'c1'), (seed, target) => {
    const { start, solution, figure, grade } = makeQuestion('continuity', seed, { target });
    assert.ok(orders[target].includes(continuity(...figure(solution))));
    const speeds = (answer) => answer.map((handle) => gap(handle, figure(answer)[1][0]));
    const isAsked = (answer) =>
      continuity(...figure(answer)) !== 'C0' &&
      Math.abs(speeds(answer)[0] - speeds(answer)[1]) < 1e-9 === (target === 'c1');
    assert.ok(isAsked(solution) && !isAsked(start));
    const [left] = solution;
    const join = figure(solution)[1][0];
    const opposite = (k) => [left, join.map((value, i) => value + k * (value - left[i]))];
    assert.equal(grade(opposite(1)).score, +(target === 'c1'));
    assert.equal(grade(opposite(1.3)).score, +(target === 'g1'));
  });
});

test('continuity: a bend of six degrees fails, however short the handles', () => {
  holds(seed, angle, fc.integer({ min: 0, max: 300 }), (seed, turn, size) => {
    const { start, figure, grade } = makeQuestion('continuity', seed);
    const join = figure(start)[1][0];
    for (const longer of [1, 2]) {
      const answer = [
        pushed(join, turn, -size / 100),
        pushed(join, turn + Math.PI / 30, (longer * size) / 100),
      ];
      assert.equal(grade(answer).score, 0);
    }
  });
});

test('continuity: a right answer is made exact by a move within the tolerance', () => {
  holds(seed, angle, (seed, turn) => {
    const { solution, figure, exact, tolerance } = makeQuestion('continuity', seed);
    const answer = solution.with(1, pushed(solution[1], turn, 0.08));
    assert.notEqual(continuity(...figure(exact(answer))), 'C0');
    assert.ok(exact(answer).every((point, i) => gap(point, answer[i]) <= tolerance));
  });
});

test('seam: it starts as C0, and the solution is C1 and differs only in height', () => {
  holds(seed, (seed) => {
    const { start, solution, figure } = makeQuestion('seam', seed);
    const measured = (answer) => findSeams(figure(answer)).map((seam) => seam.continuity);
    assert.deepEqual([measured(start), measured(solution)], [['C0'], ['C1']]);
    start.forEach((point, i) => assert.ok(gap(point.slice(0, 2), solution[i]) < 1e-12));
  });
});

test('identify: one choice is right, and each wrong one marks points', () => {
  holds(seed, (seed) => {
    const { choices, solution, grade } = makeQuestion('identify', seed);
    assert.deepEqual(
      choices.filter((choice) => grade(choice).score),
      [solution],
    );
    for (const choice of choices.filter((choice) => choice !== solution)) {
      assert.ok(grade(choice).faults.length && exercise.en[grade(choice).feedback[0]]);
    }
  });
});

test('identify: the kind can be seen in which points the curve plainly meets or misses', () => {
  const property = fc.property(seed, (seed) => {
    const { points, curves, solution } = makeQuestion('identify', seed, { target: 'kind' });
    const misses = points.map((point) => missOf(curves, point));
    const [ends, inner] = [[misses[0], misses.at(-1)], misses.slice(1, -1)];
    const met = (list) => Math.max(...list) < 1e-9;
    if (solution === 'bezier') assert.ok(met(ends) && Math.max(...inner) > 0.5);
    if (solution === 'b-spline') assert.ok(Math.min(...ends) > 1);
    if (solution === 'linear' || solution === 'natural') assert.ok(met(misses));
    if (solution === 'b-spline') assert.deepEqual(curves, bSpline(points));
    if (solution !== 'natural') return;
    assert.deepEqual(curves, naturalSpline(points));
    const legs = points.slice(1).map((point, i) => [points[i], point]);
    const bulges = curves.flatMap((piece) =>
      [0.25, 0.75].map((t) => missOf(legs, evaluate(piece, t))),
    );
    assert.ok(Math.max(...bulges) > 0.15);
  });
  fc.assert(property, { numRuns: 200 });
});

test('the questions of these seeds never change, since saved work holds only its seed', () => {
  const path = new URL('../../fixtures/state-v1/exercise-questions.json', import.meta.url);
  const frozen = JSON.parse(readFileSync(path, 'utf8'));
  assert.equal(frozen.length, 5 * TASKS.length);
  const rounded = (value) =>
    JSON.stringify(value, (_, item) => (typeof item === 'number' ? +item.toFixed(9) : item));
  for (const { task, seed, ...expected } of frozen) {
    const { prompt, points, start, solution, tolerance, choices } = makeQuestion(task, seed);
    const found = { prompt, points, start, solution, tolerance, choices };
    assert.equal(rounded(found), rounded(expected), `${task} ${seed}`);
  }
});
