// The tasks that are worked out, against known answers and against sums written out here.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makeQuestion } from '../../../src/core/exercise/index.js';
import { outlineOf } from '../../../src/core/exercise/shapes.js';
import { TASKS } from '../../../src/core/exercise/tasks/table.js';
import { parsePoints } from '../../../src/core/formats/index.js';
import { fractionOf } from '../../../src/core/fraction.js';
import { exercise } from '../../../src/strings/exercise.js';
import { fc } from '../../support/property.js';
import { assertNear, boxes, gap, holds, seed, typed } from './support.js';

const A = parsePoints('0,0 1,3 4,3 6,0');
const SQUARE = parsePoints('0,0 4,0 4,4 0,4');
const CLAMPED = { points: parsePoints('0,0 1,4 5,4 7,0 10,3'), knots: [0, 0, 0, 0, 1, 2, 2, 2, 2] };
const TWISTED = [parsePoints('0,0,0 2,0,1'), parsePoints('0,2,1 2,2,0')];

const WORKED = Object.keys(TASKS).filter(
  (task) => TASKS[task].entries.includes('type') && !TASKS[task].givens.includes('solution'),
);
const RELEASED = ['locate', 'elevate', 'continuity'];
const DRAGGED = WORKED.filter(
  (task) => TASKS[task].entries.includes('drag') && !RELEASED.includes(task),
);

const sum = (points, weightOf) =>
  points[0].map((_, axis) => points.reduce((total, p, i) => total + weightOf(i) * p[axis], 0));
const choose = (n, k) => (k ? (n * choose(n - 1, k - 1)) / k : 1);
const bezier = (points, t, n = points.length - 1) =>
  sum(points, (i) => choose(n, i) * t ** i * (1 - t) ** (n - i));
const slope = (at, t, h = 1e-5) => at(t + h).map((value, i) => (value - at(t - h)[i]) / (2 * h));
const coxDeBoor = (knots, i, p, u) =>
  p
    ? ((u - knots[i]) / (knots[i + p] - knots[i] || 1)) * coxDeBoor(knots, i, p - 1, u) +
      ((knots[i + p + 1] - u) / (knots[i + p + 1] - knots[i + 1] || 1)) *
        coxDeBoor(knots, i + 1, p - 1, u)
    : +(knots[i] <= u && u < knots[i + 1]);
const spline = (points, knots, u) =>
  sum(points, (i) => coxDeBoor(knots, i, knots.length - points.length - 1, u));
const surface = (net, u, v) =>
  bezier(
    net.map((row) => bezier(row, u)),
    v,
  );

/** The values that the student is told, read back from the question's own givens. */
const told = ({ givens }, letter) =>
  givens.filter(([name]) => name.startsWith(letter)).map(([, value]) => value);

function netOf(question) {
  const width = question.givens.filter(([name]) => /^P.₀ /.test(name)).length;
  const points = told(question, 'P');
  return Array.from({ length: points.length / width }, (_, j) =>
    points.slice(j * width, (j + 1) * width),
  );
}

test('the known answers', () => {
  const known = [
    ['construct', { points: A, t: 1 / 3 }, '1/3,1 2,3 14/3,2 8/9,5/3 26/9,8/3 14/9,2'],
    [
      'split',
      { points: parsePoints('0,0 1.25,3 2,1'), t: 0.5 },
      '0,0 .625,1.5 1.125,1.75 1.625,2 2,1',
    ],
    ['locate', { points: A, t: 2 / 3 }, '34/9,2'],
    ['elevate', { points: parsePoints('0,0 1.5,1.5 3,0') }, '1,1 2,1'],
    ['derivative', { points: A, t: 2 / 3 }, '7,-3'],
    ['power', { points: A }, '0,0 3,9 6,-9 -3,0'],
    ['continuity', { points: A, target: 'c2' }, '8,-3 9,-9'],
    ['continuity', { points: A, target: 'c1' }, [[8, -3]]],
    [
      'hermite',
      { points: parsePoints('0,0 0,0'), tangents: parsePoints('6,0 0,6') },
      '0,0 2,0 0,-2 0,0',
    ],
    ['to-bezier', { points: parsePoints('0,0 6,6 12,6 18,0') }, '6,5 8,6 10,6 12,5'],
    ['insert-knot', { ...CLAMPED, u: 0.5 }, '0,0 1/2,2 2,4 11/2,3 7,0 10,3'],
    ['subdivide', { points: SQUARE, target: 'chaikin' }, '1,0 3,0 4,1 4,3 3,4 1,4 0,3 0,1'],
    [
      'subdivide',
      { points: SQUARE, target: 'four-point' },
      '0,0 2,-.5 4,0 4.5,2 4,4 2,4.5 0,4 -.5,2',
    ],
    ['patch-normal', { net: TWISTED, u: 0, v: 0 }, [[-2, -2, 4]]],
  ];
  for (const [task, options, answer] of known) assertNear(typed(task, options).solution, answer);
  const points = parsePoints('5,5 10,10 20,15 35,15 45,10 50,5');
  const knots = [0, 0, 0, 0, 0.33, 0.66, 1, 1, 1, 1];
  assertNear(typed('de-boor', { points, knots, u: 0.3 }).solution, [[18.617, 13.377]], 0.001);
  assertNear(typed('de-boor', { points, knots, u: 1 }).solution, [[50, 5]]);
});

/** Pairs of points that must agree, if the solution is right for what the student was told. */
const TRUTHS = {
  construct({ points, t, solution }) {
    const parts = points.flatMap((_, level) =>
      level ? points.slice(level).map((_, i) => points.slice(i, i + level + 1)) : [],
    );
    return [solution, parts.map((part) => bezier(part, t))];
  },
  split({ points, t, solution }, s) {
    const n = points.length - 1;
    const halves = [solution.slice(0, n + 1), solution.slice(n)];
    return [
      halves.map((half) => bezier(half, s)),
      [bezier(points, s * t), bezier(points, t + s * (1 - t))],
    ];
  },
  derivative: ({ points, t, solution }) => [solution, [slope((t) => bezier(points, t), t)]],
  power: ({ points, solution }, s) => [[sum(solution, (k) => s ** k)], [bezier(points, s)]],
  hermite(question) {
    const at = (t) => bezier(question.solution, t);
    return [
      [at(0), at(1), slope(at, 0), slope(at, 1)],
      [...told(question, 'P'), ...told(question, 'v')],
    ];
  },
  'to-bezier': ({ points, solution }, s) => [
    [bezier(solution, s)],
    [spline(points, [0, 1, 2, 3, 4, 5, 6, 7], 3 + s)],
  ],
  'de-boor': (question) => [
    question.solution,
    [spline(question.points, told(question, '(u')[0], question.prompt[2])],
  ],
  'insert-knot'(question, s) {
    const [[knots], [, degree, added]] = [told(question, '(u'), question.prompt];
    const u = knots[degree] + s * (knots.at(-1 - degree) - knots[degree]);
    const refined = [...knots, added].sort((a, b) => a - b);
    return [[spline(question.solution, refined, u)], [spline(question.points, knots, u)]];
  },
  continuity({ figure, solution }) {
    const [before, after] = figure(solution).map((piece) => (t) => bezier(piece, t));
    const motion = (at, t) => [slope(at, t), slope((t) => slope(at, t, 1e-4), t, 1e-4)];
    return [motion(after, 0), motion(before, 1)].map((both) => both.slice(0, solution.length));
  },
  subdivide({ points, prompt: [key], solution }, s) {
    const ring = (list, from, count) =>
      Array.from({ length: count }, (_, i) => list.at((from + i) % list.length));
    if (key === 'ask-four-point') {
      // The cubic through four points in a row, at its middle.
      const lagrange = (i) =>
        [0, 1, 2, 3].reduce((w, j) => (j === i ? w : (w * (1.5 - j)) / (i - j)), 1);
      return [
        solution,
        points.flatMap((point, i) => [point, sum(ring(points, i - 1, 4), lagrange)]),
      ];
    }
    // The other two keep their B-spline, piece by piece.
    const degree = key === 'ask-cubic' ? 3 : 2;
    const piece = (list, from, t) =>
      spline(ring(list, from, degree + 1), [...Array(2 * degree + 2).keys()], degree + t);
    return [
      points.map((_, i) => piece(solution, 2 * i + degree - 2, s)),
      points.map((_, i) => piece(points, i, s / 2)),
    ];
  },
  'patch-point': (question) => [
    question.solution,
    [surface(netOf(question), ...question.prompt.slice(2))],
  ],
  'patch-normal'(question) {
    const [net, [, , u, v]] = [netOf(question), question.prompt];
    const [a, b] = [slope((u) => surface(net, u, v), u), slope((v) => surface(net, u, v), v)];
    return [
      question.solution,
      [[0, 1, 2].map((i) => a.at(i - 2) * b.at(i - 1) - a.at(i - 1) * b.at(i - 2))],
    ];
  },
};

for (const [task, truth] of Object.entries(TRUTHS)) {
  test(`${task}: the solution is true for the givens that are shown`, () => {
    holds(seed, fc.integer({ min: 1, max: 99 }), (seed, share) =>
      assertNear(...truth(typed(task, {}, seed), share / 100), 1e-4),
    );
  });
}

for (const task of WORKED) {
  test(`${task}, typed: fractions and rounded decimals score 1, and one slip does not`, () => {
    holds(seed, fc.nat(), fc.integer({ min: 2, max: 5 }), (seed, pick, places) => {
      const { start, solution, grade } = typed(task, {}, seed);
      const written = (write) => solution.map((point) => point.map(write));
      const fractions = written((value) => Object.values(fractionOf(value)).join('/'));
      assert.equal(grade(start).score, 0);
      assert.equal(grade(fractions).score, 1);
      assert.equal(grade(written((value) => value.toFixed(places).replace('.', ','))).score, 1);
      const [row, axis] = [pick % solution.length, pick % 2];
      const slip = task === 'patch-normal' ? 0.5 : 0.011;
      const wrong = fractions.with(
        row,
        fractions[row].with(axis, (solution[row][axis] + slip).toFixed(2)),
      );
      const { score, entries, feedback } = grade(wrong);
      assert.ok(score < 1 && !entries[row][axis] && exercise.en[feedback[0]]);
      if (task !== 'patch-normal') assert.equal(entries.flat().filter((mark) => !mark).length, 1);
    });
  });

  test(`${task}: seeds give small whole numbers, and differ`, () => {
    const questions = Array.from({ length: 60 }, (_, i) => typed(task, {}, i));
    assert.ok(new Set(questions.map(({ prompt, givens }) => `${prompt} ${givens}`)).size >= 54);
    const values = questions.flatMap(({ points }) => points.flat());
    assert.ok(values.every((value) => Number.isInteger(value) && Math.abs(value) < 13));
  });

  test(`${task}: the worked solution reaches every point of the answer, and draws each step`, () => {
    holds(seed, (seed) => {
      const { solution, steps, prompt, explanation } = typed(task, {}, seed);
      const results = steps().flatMap(({ formulas }) => formulas.map((formula) => formula.at(-1)));
      for (const point of solution)
        assert.ok(results.some((at) => at.map && gap(at, point) < 1e-9));
      for (const { shapes } of steps()) assert.ok(shapes.flatMap(outlineOf).length);
      for (const [key] of [prompt, explanation])
        assert.ok(key === 'verbatim' || exercise.en[key], key);
    });
  });

  test(`${task}: nothing that is given or drawn at the start marks a point to be found`, () => {
    holds(seed, fc.constantFrom('drag', 'type'), (seed, entry) => {
      const {
        points,
        solution,
        shapes,
        givens,
        description = [],
      } = makeQuestion(task, seed, { entry });
      const marked = shapes
        .filter(({ kind, tone }) => kind === 'dots' && tone !== 'guide')
        .flatMap(outlineOf);
      const said = [...givens, ...description]
        .flat()
        .filter((part) => Array.isArray(part) && part.length < 4);
      // Hermite's velocities are given too, and one may happen to equal a point of the answer.
      const isGiven = (at) =>
        [...points, ...told({ givens }, 'v')].some((point) => gap(point, at) < 1e-9);
      if (task === 'derivative' || task === 'patch-normal')
        return assert.ok(shapes.every(({ kind }) => kind !== 'arrow'));
      for (const at of solution.filter((at) => !isGiven(at)))
        assert.ok([...marked, ...said].every((shown) => !(gap(shown, at) < 1e-9)));
    });
  });
}

for (const task of DRAGGED) {
  test(`${task}, dragged: just inside the tolerance passes, and just outside is marked`, () => {
    holds(seed, fc.nat(), (seed, pick) => {
      const { start, solution, tolerance, grade, entry } = makeQuestion(task, seed);
      const i = pick % solution.length;
      const off = (share) => solution.with(i, [solution[i][0], solution[i][1] + share * tolerance]);
      assert.deepEqual([entry, grade(start).score, grade(off(0.99)).score], ['drag', 0, 1]);
      assert.ok(grade(off(1.01)).score < 1);
      assert.deepEqual(grade(off(1.01)).faults, [off(1.01)[i]]);
    });
  });
}

test('a decimal must be correctly rounded, to two places or more', () => {
  const { grade } = typed('locate', { points: A, t: 1 / 3 });
  const scoreOf = (x) => grade([[x, '2']]).score;
  for (const x of [
    '14/9',
    '28 / 18',
    '1.56',
    '1,56',
    '1.556',
    '+1.5556',
    ' 1.56 ',
    '156e-2',
    14 / 9,
    1.56,
  ])
    assert.equal(scoreOf(x), 1, x);
  for (const x of [
    '1.55',
    '1.6',
    '1.555',
    '1.560',
    '39/25',
    '2',
    '',
    'x',
    '14/0',
    '-14/9',
    1.55,
    NaN,
  ])
    assert.equal(scoreOf(x), 0.5, x);
  assert.deepEqual(grade([['1.55', '2']]).feedback, ['rounding']);
  assert.deepEqual(grade([['', '2']]).feedback, ['notANumber']);
  assert.equal(grade([]).score, 0);
  const tie = typed('derivative', { points: parsePoints('0,0 0.125,-0.125'), t: 0.5 });
  for (const text of ['0.12 −0.13', '0.13 -0.12']) assert.equal(tie.grade(boxes(text)).score, 1);
});

test('construct charges a slip once, typed or dragged', () => {
  const slipped = '1 1; 2 3; 14/3 2; 4/3 5/3; 26/9 8/3; 50/27 2';
  const { score, feedback } = typed('construct', { points: A, t: 1 / 3 }).grade(boxes(slipped));
  assert.deepEqual([score, feedback], [1 - 1 / 12, ['wrongAt', 'P₀¹']]);

  holds(seed, (seed) => {
    const { start, solution, t, rails, grade } = makeQuestion('construct', seed);
    const placed = (shareOf) =>
      start.reduce((answer, _, i) => rails.slide(answer, i, shareOf(i)), start);
    assertNear(
      placed(() => t),
      solution,
    );
    assert.equal(grade(placed((i) => (i ? t : t - 0.2))).score, 1 - 1 / start.length);
    const last = start.length - 1;
    assert.ok(grade(placed((i) => (i < last ? t : t + 1 / rails.parts))).score < 1);
    assert.ok(Number.isInteger(+(t * rails.parts).toFixed(9)));
  });
});

test('construct gives nothing for piling the points on one spot', () => {
  const { grade } = typed('construct', { points: A, t: 1 / 3 });
  assert.equal(grade(Array(6).fill([9, 9])).score, 0);
});

test('feedback names the usual mistake', () => {
  const hermite = { points: parsePoints('0,0 6,0'), tangents: parsePoints('3,3 3,-3') };
  const usual = [
    ['locate', { points: A, t: 1 / 3 }, '3.78 2', 'backwards'],
    ['construct', { points: A.slice(0, 3), t: 1 / 3 }, '2/3 2; 3 3; 20/9 8/3', 'backwards'],
    ['split', { points: A.slice(0, 3), t: 1 / 3 }, '0 0; 2/3 2; 20/9 8/3; 3 3; 4 3', 'backwards'],
    ['derivative', { points: A, t: 2 / 3 }, '7/3 -1', 'noFactor n = 3'],
    ['derivative', { points: A, t: 1 / 3 }, '7 -3', 'backwards'],
    ['derivative', { points: A, t: 1 / 3 }, '70 -3', 'wrong'],
    ['power', { points: A }, '0 0; 1 3; 2 -3; -3 0', 'noFactor C(n, k)'],
    ['hermite', hermite, '0 0; 3 3; 3 3; 6 0', 'noFactor 1/3'],
    ['elevate', { points: parsePoints('0,0 3,3 6,0') }, '1 1; 5 1', 'swapped i/3 1 − i/3'],
    // The first piece carried on to u = 3/2, and then the first four points on the second span's knots.
    ['de-boor', { ...CLAMPED, u: 1.5 }, '5.625 -0.75', 'wrong'],
    ['de-boor', { ...CLAMPED, u: 1.5 }, '6.1875 1.125', 'wrongSpan'],
    ['de-boor', { ...CLAMPED, u: 1.5 }, '4.09375 3.375', 'wrongSpan'],
    ['patch-point', { net: TWISTED, u: 1 / 4, v: 1 / 2 }, '1 1/2 1/2', 'swapped u v'],
    ['patch-normal', { net: TWISTED, u: 0, v: 0 }, '1 1 -2', 'swapped ∂u ∂v'],
  ];
  for (const [task, options, answer, told] of usual) {
    const { feedback } = typed(task, options).grade(boxes(answer));
    assert.equal(
      feedback[0] === 'backwards' ? feedback[0] : feedback.join(' '),
      told,
      `${task} ${answer}`,
    );
  }
});

test('any positive multiple of the normal is right, rounded too, and zero is not', () => {
  const { grade } = typed('patch-normal', { net: TWISTED, u: 0, v: 0 });
  for (const text of ['-1 -1 2', '-0.41 -0.41 0.82', '-1/600 -1/600 1/300', '-50 -50 100'])
    assert.equal(grade(boxes(text)).score, 1, text);
  for (const text of [
    '0 0 0',
    '0 0 0.01',
    '-0.01 -0.01 0.01',
    '-1 -1 2.05',
    '-0.40 -0.42 0.82',
    '-1 -1',
  ])
    assert.equal(grade(boxes(text)).score, 0, text);
});

test('a subdivided ring is right from whichever point it is counted', () => {
  const { solution, grade } = typed('subdivide', { points: SQUARE, target: 'chaikin' });
  assert.equal(grade([solution.at(-1), ...solution.slice(0, -1)]).score, 1);
  assert.ok(grade(solution.with(0, solution[1]).with(1, solution[0])).score < 1);
});

test('identify reads a knot vector as the basis functions do', () => {
  const isLive = (knots, i, p, u) => coxDeBoor(knots, i, p, u) > 1e-12;
  const rangeWhere = (knots, holds) => {
    const spans = knots.slice(1).map((to, i) => [knots[i], to]);
    const live = spans.filter(([from, to]) => from < to && holds((from + to) / 2));
    return `${live[0][0]} ${live.at(-1)[1]}`;
  };
  holds(seed, (seed) => {
    const question = makeQuestion('identify', seed, { target: 'knots' });
    const [[knots], [key, p, value]] = [told(question, '(u'), question.prompt];
    const indices = [...knots.keys()].slice(0, -p - 1);
    const expected = {
      askKnotDegree: () => `${knots.length - p - 1}`,
      askDomain: () =>
        rangeWhere(
          knots,
          (u) => Math.abs(indices.reduce((s, i) => s + coxDeBoor(knots, i, p, u), -1)) < 1e-9,
        ),
      askSupport: () =>
        rangeWhere(knots, (u) => isLive(knots, +value.slice(1).normalize('NFKD'), p, u)),
      askSmoothness: () => `C${p - knots.filter((knot) => knot === value).length}`,
    };
    assert.equal(question.solution, expected[key]());
    assert.ok(
      new Set(question.choices).size >= 3 && question.choices.length === question.captions.length,
    );
    assert.deepEqual(
      question.choices.filter((choice) => question.grade(choice).score),
      [question.solution],
    );
  });
  const knots = [0, 0, 0, 1, 2, 3, 4, 4, 5, 5, 5];
  const ask = (options) => makeQuestion('identify', 1, { knots, ...options }).solution;
  assert.deepEqual(
    [
      ask({ target: 'degree' }),
      ask({ target: 'domain' }),
      ask({ target: 'support', index: 4 }),
      ask({ target: 'smoothness', u: 4 }),
    ],
    ['2', '0 5', '2 4', 'C0'],
  );
});

test('givens that suit one seed suit all', () => {
  const partial = [
    ['de-boor', { u: 2.5 }],
    ['insert-knot', { u: 3.5, knots: 'uniform' }],
    ['identify', { target: 'support', index: 5 }],
    ['identify', { ...CLAMPED, u: 0.5 }],
  ];
  holds(seed, fc.constantFrom(...partial), (seed, [task, options]) => {
    const { solution, grade } = makeQuestion(task, seed, options);
    assert.equal(grade(solution).score, 1);
  });
});

test('givens that make no question are refused with their cause', () => {
  const refused = [
    ['construct', { t: 1 }, /between 0 and 1/],
    ['construct', { points: Array.from({ length: 11 }, (_, i) => [i, i % 2]) }, /limit is 45/],
    ['hermite', { points: A }, /two points and two tangents/],
    ['to-bezier', { points: A.slice(1) }, /4 points, not 3/],
    ['de-boor', { ...CLAMPED, u: 3 }, /from 0 to 2, not 3/],
    ['de-boor', { ...CLAMPED, degree: 2 }, /need 8 knots, not 9/],
    ['insert-knot', { points: A, degree: 4 }, /more points than its degree/],
    ['patch-point', { u: 2 }, /u must be from 0 to 1/],
    ['patch-point', { net: [TWISTED[0]] }, /two rows/],
    ['patch-normal', { net: [TWISTED[0], TWISTED[0]] }, /is zero there/],
    ['subdivide', { points: A.slice(2) }, /at least 3 points/],
    ['identify', { ...CLAMPED, target: 'smoothness', u: 0.5 }, /at a knot inside/],
    ['identify', { ...CLAMPED, target: 'support', index: 5 }, /from 0 to 4/],
  ];
  for (const [task, options, message] of refused)
    assert.throws(() => typed(task, options), { name: 'BezierError', message });
});
