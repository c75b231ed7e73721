import assert from 'node:assert/strict';
import { test } from 'node:test';
import fitCurve from 'fit-curve';
import { fitStroke } from '../../../src/core/fit/index.js';
import { assertClose } from '../../support/close.js';
import { deviation, turn } from '../../support/deviation.js';
import { fc, points } from '../../support/property.js';
import { circle, handDrawn, longStrokes, traced } from '../../support/strokes.js';

const pairs = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));
const turns = (pieces) => pieces.slice(1).map((piece, i) => turn(pieces[i], piece));
const corners = (pieces) =>
  pieces
    .slice(1)
    .filter((_, i) => turns(pieces)[i] > 0.01)
    .map(([start]) => start);

/** Fits, and asserts all that is promised of every fit. */
function fitChecked(stroke, tolerance) {
  const pieces = fitStroke(stroke, { tolerance });
  assert.deepEqual(pieces[0][0], stroke[0]);
  pieces.slice(1).forEach((piece, i) => assert.deepEqual(piece[0], pieces[i][3]));
  const found = deviation(stroke, pieces);
  assert.ok(found <= 1.002 * tolerance, `strays by ${found} at a tolerance of ${tolerance}`);
  for (const angle of turns(pieces)) assert.ok(angle < 0.01 || angle > 29.9, `a kink of ${angle}°`);
  return pieces;
}

test('a tap has no pieces, and two samples make a straight one', () => {
  assert.deepEqual(fitStroke(pairs('3,4'), { tolerance: 1 }), []);
  assert.deepEqual(fitStroke(pairs('3,4 3,4 3,4'), { tolerance: 1 }), []);
  for (const tolerance of [0.001, 1, 50]) {
    assertClose(fitChecked(pairs('0,0 3,6'), tolerance), [pairs('0,0 1,2 2,4 3,6')]);
  }
});

test('the brute-force measure sees a curve that leaves the stroke between samples', () => {
  assertClose(deviation(pairs('0,0 3,0'), [pairs('0,0 1,4 2,4 3,0')]), 3);
  assertClose(deviation(pairs('0,0 1,5 3,0'), [pairs('0,0 1,0 2,0 3,0')]), 5);
});

test('hand-like strokes keep the tolerance, in 35% fewer cubics than fit-curve', () => {
  for (const tolerance of [2, 4]) {
    const strokes = Array.from({ length: 25 }, (_, seed) => handDrawn(500 + seed));
    const ours = strokes.flatMap((stroke) => fitChecked(stroke, tolerance)).length;
    const theirs = strokes.flatMap((stroke) => fitCurve(stroke, tolerance ** 2)).length;
    assert.ok(ours <= 0.65 * theirs, `${ours} cubics against ${theirs}`);
  }
});

test('any polyline keeps any tolerance', () => {
  const onGrid = points(2, 25).map((stroke) =>
    stroke.map((point) => point.map((value) => Math.round(value / 4))),
  );
  fc.assert(
    fc.property(
      fc.oneof(points(2, 25), onGrid),
      fc.constantFrom(0.02, 0.3, 1, 3, 40),
      (stroke, tolerance) => {
        fc.pre(new Set(stroke.map(String)).size > 1);
        fitChecked(stroke, tolerance);
      },
    ),
  );
});

for (const [kind, make] of Object.entries(longStrokes)) {
  test(`a long stroke keeps the tolerance: ${kind}`, () => void fitChecked(make(600), 2));
}

test('100,000 samples of a line are one piece, and one more is refused', () => {
  assert.equal(fitStroke(longStrokes.straight(100_000), { tolerance: 2 }).length, 1);
  assert.throws(() => fitStroke(longStrokes.straight(100_001), { tolerance: 2 }), /100,000/);
});

test('every sample doubled gives the same fit, and the input is left alone', () => {
  const stroke = Object.freeze(handDrawn(3).map(Object.freeze));
  const pieces = fitStroke(stroke, { tolerance: 2 });
  assert.deepEqual(
    fitStroke(
      stroke.flatMap((point) => [point, point]),
      { tolerance: 2 },
    ),
    pieces,
  );
  assert.notEqual(pieces[0][0], stroke[0]);
});

test('a stroke that doubles back has a corner at its tip', () => {
  for (const tolerance of [0.1, 1, 2, 4]) {
    assert.deepEqual(corners(fitChecked(pairs('70,50 72,40 70,50'), tolerance)), [[72, 40]]);
  }
});

test('a polygon has a piece a side and a corner at each vertex, sparse or dense', () => {
  for (const sides of [3, 4, 6]) {
    const vertices = circle(sides + 1);
    const dense = vertices
      .slice(1)
      .flatMap(([x, y], i) =>
        traced(200, (t) => [(1 - t) * vertices[i][0] + t * x, (1 - t) * vertices[i][1] + t * y]),
      );
    for (const stroke of [vertices, dense]) {
      const pieces = fitChecked(stroke, 2);
      assert.equal(pieces.length, sides);
      assertClose(corners(pieces), vertices.slice(1, -1));
      assertClose(turn(pieces.at(-1), pieces[0]), 360 / sides, 1);
    }
  }
});

test('a square keeps its corners at any angle when rounded to whole pixels', () => {
  for (let angle = 0; angle < 1.57; angle += 0.05) {
    const square = traced(641, (t) => {
      const [side, along] = [Math.floor(4 * t), ((4 * t) % 1) * 112 - 56];
      const [c, s] = [Math.cos, Math.sin].map((of) => of(angle + (side * Math.PI) / 2));
      return [56 * c - along * s, 56 * s + along * c].map((value) => Math.round(value) + 0);
    });
    const pieces = fitChecked(square, 2);
    assert.equal(corners([...pieces, pieces[0]]).length, 4, `at ${angle}`);
  }
});

test('smooth strokes have no corners, with or without jitter', () => {
  for (const stroke of [longStrokes.smooth(800), longStrokes.noisy(800), circle(24)]) {
    for (const tolerance of [2, 10]) assert.deepEqual(corners(fitChecked(stroke, tolerance)), []);
  }
});

test('a tight bend is not a corner', () => {
  const hairpin = traced(400, (t) => [60 * t, (60 * t - 30) ** 2 / 4]);
  assert.deepEqual(corners(fitChecked(hairpin, 2)), []);
});

test('no sliver is left at the end of a stroke', () => {
  for (let count = 200; count < 400; count += 5) {
    const pieces = fitChecked(circle(400).slice(0, count), 0.5);
    const [[x0, y0], , , [x1, y1]] = pieces.at(-1);
    assert.ok(Math.hypot(x1 - x0, y1 - y0) > 30, `of ${count} samples`);
  }
});

test('a loop closes smoothly, also when it stops short or overshoots within the tolerance', () => {
  const loop = circle(400);
  for (const stroke of [loop, circle(12), loop.slice(0, -1), [...loop, loop[1]]]) {
    for (const tolerance of [1.6, 5, 30]) {
      const pieces = fitChecked(stroke, tolerance);
      assert.deepEqual(pieces.at(-1)[3], pieces[0][0]);
      assertClose(turn(pieces.at(-1), pieces[0]), 0, 1e-6);
    }
  }
});

test('a loop that is closed over a gap leaves room for the segment that was never drawn', () => {
  // With a gap of 10 and a tolerance of 10, the place this far from the gap's middle is 10 from the stroke.
  const room = Math.sqrt(10 ** 2 - 5 ** 2);
  for (const way of ['-63,70 -82,-66', '-39,-38 -61,45', '-41,50 -91,-91', '-69,21 -90,-23']) {
    const stroke = pairs(`0,0 ${way} 10,0`);
    const pieces = fitChecked(stroke, 10);
    assert.deepEqual(pieces.at(-1)[3], [0, 0]);
    assert.ok(deviation([...stroke, stroke[0]], pieces) <= 1.002 * room, way);
  }
});

test('a gap wider than the tolerance stays open', () => {
  const stroke = circle(400).slice(0, -2);
  assert.deepEqual(fitChecked(stroke, 2).at(-1)[3], stroke.at(-1));
});

test('a tolerance of zero or less gives the polyline', () => {
  for (const tolerance of [0, -1, 1e-300, -Infinity]) {
    assertClose(fitStroke(pairs('0,0 3,0 3,0 3,3'), { tolerance }), [
      pairs('0,0 1,0 2,0 3,0'),
      pairs('3,0 3,1 3,2 3,3'),
    ]);
  }
});

test('a tiny tolerance needs only a few pieces a segment, and an infinite one is allowed', () => {
  const stroke = handDrawn(2, 40);
  assert.ok(fitChecked(stroke, 1e-4).length < 3 * stroke.length);
  assert.equal(fitChecked(longStrokes.smooth(200), Infinity).length, 1);
});

test('the scale and the place of the coordinates do not matter', () => {
  const stroke = handDrawn(4);
  const expected = fitStroke(stroke, { tolerance: 2 });
  for (const [factor, offset] of [
    [2 ** -900, 0],
    [2 ** 900, 0],
    [1, 1e9],
  ]) {
    const moved = stroke.map((point) => point.map((value) => value * factor + offset));
    const pieces = fitStroke(moved, { tolerance: 2 * factor });
    assertClose(
      pieces.map((piece) => piece.map((point) => point.map((value) => (value - offset) / factor))),
      expected,
      1e-5,
    );
  }
});

test('the tolerance defaults to 1% of the size', () => {
  const stroke = circle(101);
  assert.deepEqual(fitStroke(stroke), fitStroke(stroke, { tolerance: Math.hypot(200, 200) / 100 }));
});

test('bad input is named', () => {
  assert.throws(() => fitStroke([]), /Too few points/);
  assert.throws(() => fitStroke(pairs('0,0 1,x')), /Point 2/);
  assert.throws(() => fitStroke(pairs('0,0,0 1,1,1')), /3D/);
  assert.throws(() => fitStroke(pairs('-1e308,0 1e308,0')), /too large/);
  assert.throws(() => fitStroke(pairs('0,0 1,1'), { tolerance: NaN }), /tolerance.*NaN/);
});
