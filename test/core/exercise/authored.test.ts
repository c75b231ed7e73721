import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makeQuestion } from '../../../src/core/exercise/index.js';
import { parsePoints } from '../../../src/core/formats/index.js';
import { continuity } from '../../../src/core/spline/index.js';
import { findSeams } from '../../../src/core/surface/index.js';
import { fc, points } from '../../support/property.js';

const ARCH = parsePoints('0,0 0,4 8,4 8,0');
const CORNER = parsePoints('0,0 1,2 2,2 4,2 5,4 7,3 8,0');

const ask = (task, options) => makeQuestion(task, 1, options);
const said = (question, text) => question.grade(parsePoints(text)).feedback;

test('locate tells a wrong t, and a t counted from the far end, from a plain miss', () => {
  const question = ask('locate', { points: ARCH, t: 0.25 });
  assert.deepEqual(question.solution, [[1.25, 2.25]]);
  const [key, t] = said(question, '4,3');
  assert.ok(key === 'wrongT' && Math.abs(t - 0.5) < 1e-6);
  assert.deepEqual(said(question, '6.75,2.25'), ['backwards', 0.75]);
  assert.deepEqual(said(question, '4.25,-1.75'), ['offPoint', 5, 0.25]);
  assert.deepEqual(question.grade([[4, 0]]).hints, [parsePoints('0,1 2,4 8,3')]);
});

test('elevate gives each point its share, and names the first that is wrong', () => {
  const question = ask('elevate', { points: ARCH });
  assert.deepEqual(question.solution, parsePoints('0,3 4,4 8,3'));
  assert.deepEqual(said(question, '0,3 4,2 8,3'), ['offLeg', 'Q2', 'P1', 'P2']);
  assert.deepEqual(said(question, '0,1 4,4 8,3'), ['wrongRatio', 'Q1', 'P0', 'P1']);
  assert.ok(Math.abs(question.grade(parsePoints('0,1 4,4 8,3')).score - 2 / 3) < 1e-12);
});

test('continuity says what is wrong with the handles', () => {
  const [c1, g1] = ['c1', 'g1'].map((target) => ask('continuity', { points: CORNER, target }));
  assert.deepEqual(said(c1, '2,2 5,2'), ['leftLonger', 2]);
  assert.deepEqual(said(c1, '3,2 5.5,2'), ['rightLonger', 1.5]);
  assert.deepEqual(said(c1, '2,2 4,4'), ['corner', 90]);
  assert.deepEqual(said(c1, '2,2 2,2'), ['corner', 180]);
  assert.deepEqual(said(c1, '4,2 4,2'), ['tooShort']);
  assert.deepEqual(said(g1, '2,2 6,2'), ['alsoC1']);
  assert.deepEqual(said(g1, '2,2 5,2'), ['right']);
  assert.deepEqual(said(c1, '3,1 5,3'), ['right']);
});

test('continuity between degrees 2 and 3 wants equal speeds, not equal handles', () => {
  const pieces = [parsePoints('0,0 1,2 4,2'), parsePoints('4,2 5,4 7,3 8,0')];
  const question = ask('continuity', { pieces, target: 'c1' });
  assert.equal(continuity(...question.figure(question.solution)), 'C1');
  assert.deepEqual(said(question, '1,2 6,2'), ['right']);
  assert.deepEqual(said(question, '1,2 7,2'), ['wrongSpeed', 1.5]);
});

test('match takes any control points of the same shape, but not a part of it', () => {
  const question = ask('match', { target: ARCH });
  assert.deepEqual(said(question, '8,0 8,4 0,4 0,0'), ['right']);
  assert.deepEqual(said(question, '0,0 0,3 4,4 8,3 8,0'), ['right']);
  assert.equal(said(question, '0,0 0,2 2,3 4,3')[0], 'offTarget');
});

test('match can set a loop, and starts from the points that the author gives', () => {
  assert.equal(
    new Set(ask('match', { target: parsePoints('0,0 4,4 -4,4 0,0') }).start.map(String)).size,
    4,
  );
  const start = parsePoints('0,0 1,1 2,1 8,0');
  assert.deepEqual(ask('match', { target: ARCH, points: start }).start, start);
});

test('seam is solved however the second patch is turned, and between unequal degrees', () => {
  const grid = (xs, height) => [0, 1, 2].map((y) => xs.map((x) => [x, y, height(x, y)]));
  const first = grid([-3, -2, -1, 0], (x, y) => x * y);
  const second = grid([0, 1, 2], (x) => -2 * x);
  const transposed = (net) => net[0].map((_, i) => net.map((row) => row[i]));
  const flips = [second, second.toReversed()].flatMap((net) => [
    net,
    net.map((row) => row.toReversed()),
  ]);
  for (const turned of [...flips, ...flips.map(transposed)]) {
    const { solution, figure, answerIn } = ask('seam', { patches: [first, turned] });
    assert.equal(findSeams(figure(solution))[0].continuity, 'C1');
    assert.deepEqual(answerIn(figure(solution)), solution);
  }
});

test('the tolerance is the author’s, or else grows with the figure', () => {
  assert.equal(ask('locate', { points: ARCH, t: 0.5, tolerance: 1 }).grade([[4, 3.9]]).score, 1);
  assert.equal(
    ask('locate', { points: ARCH, t: 0.5, tolerance: 0.01 }).grade([[4, 3.02]]).score,
    0,
  );
  const large = ARCH.map((point) => point.map((value) => value * 100));
  const [small, scaled] = [ARCH, large].map((points) => ask('locate', { points }).tolerance);
  assert.ok(Math.abs(scaled / small - 100) < 1e-9);
});

test('a question that cannot be set is refused with its cause', () => {
  const refused = [
    ['sketch', {}, /"sketch" is unknown. The tasks are: identify, match/],
    ['match', { tolerance: 0 }, /more than 0/],
    ['match', { tolerance: 1e-9 }, /too fine/],
    ['match', { points: ARCH, target: ARCH }, /starts solved/],
    ['locate', { points: [[0, 0]] }, /Too few points/],
    ['locate', { points: parsePoints('0,0,0 1,1,1') }, /in the plane/],
    ['locate', { t: 2 }, /t must be from 0 to 1/],
    ['elevate', { points: parsePoints('1,1 1,1 1,1') }, /coincide/],
    ['identify', { points: ARCH, target: 'kind' }, /at least 5 points/],
    ['identify', { points: parsePoints('0,0 1,1 2,2 3,3 4,4'), target: 'kind' }, /On one line/],
    ['continuity', { points: ARCH }, /two curved pieces/],
    ['continuity', { points: parsePoints('0,0 0,0 0,0 1,1 2,0') }, /coincide/],
    ['seam', { patches: [] }, /two patches/],
  ];
  for (const [task, options, message] of refused) {
    assert.throws(() => ask(task, options), { name: 'BezierError', message });
  }
});

test('any points give a question that can be solved, or a named refusal', () => {
  const task = fc.constantFrom('identify', 'match', 'locate', 'elevate', 'continuity');
  const property = fc.property(task, points(0, 9), fc.nat(), (task, points, seed) => {
    let question;
    try {
      question = makeQuestion(task, seed, { points });
    } catch (error) {
      return assert.equal(error.name, 'BezierError');
    }
    assert.equal(question.grade(question.start).score, 0);
    assert.equal(question.grade(question.solution).score, 1);
  });
  fc.assert(property, { numRuns: 400 });
});
