import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parsePoints, readPlane } from '../../../src/core/formats/points.js';
import { assertRefused, fixtures } from './support.js';

/** A test for each text: it gives the points that `expected` lists. */
function reads(expected, texts) {
  for (const text of texts) {
    test(`reads ${JSON.stringify(text)}`, () =>
      assert.deepEqual(parsePoints(text), JSON.parse(expected)));
  }
}

reads('[]', ['', ' \n\t', '# nothing', '[]']);
reads('[[1,2]]', ['1,2', '(1, 2)', '1 2', 'M1-2', 'x,y\n1,2']);

reads('[[0,0],[1,2],[4,0]]', [
  '0,0 1,2 4,0',
  '0 0 1 2 4 0',
  '0, 0, 1, 2, 4, 0',
  '0 0, 1 2, 4 0',
  '0, 0  1, 2  4, 0',
  '0,0; 1,2; 4,0;',
  '\n\t\t0,0 1,2\n\t\t4,0\n\t',
  '0,0\xa01,2\u202f4,0',
  '(0, 0), (1, 2), (4, 0)',
  '(0,0)(1,2)(4,0)',
  'P0(0,0), P1(1,2), P2(4,0)',
  'P₀ = (0, 0)\nP₁ = (1, 2)\nP₂ = (4, 0)',
  'X(0,0) Y(1,2) Z(4,0)',
  '$P_{0}=(0,0)$, $P_{1}=(1,2)$, $P_{2}=(4,0)$',
  '[[0,0],[1,2],[4,0]]',
  '[\n  [\n    0,\n    0\n  ],\n  [\n    1,\n    2\n  ],\n  [\n    4,\n    0\n  ]\n]',
  'np.array([[0., 0.], [1., 2.], [4., 0.]])',
  'array([[0, 0], [1, 2], [4, 0]], dtype=float32)',
  '[[0. 0.]\n [1. 2.]\n [4. 0.]]',
  '[(np.float64(0.0), np.float64(0.0)), (1, 2), (4, 0)]',
  '[{"x":0,"y":0}, {"y":2,"x":1,"pressure":0.5}, {"x":"4","y":"0"}]',
  '[{x: 0, y: 0}, {x: 1, y: 2}, {x: 4, y: 0}] // three',
  '{"version":1,"t":0.5,"points":[[0,0],[1,2],[4,0]]}',
  '[0 0; 1 2; 4 0]',
  'P = [0, 0;\n 1, 2;\n 4, 0]; % MATLAB',
  '{{0,0},{1,2},{4,0}}',
  'float p[3][2] = {{0.0f, 0.0f}, {1.0f, 2.0f}, {4.0f, 0.0f}};',
  '\\left(0,0\\right),\\left(1,2\\right),\\left(\\frac{8}{2},0\\right)',
  'x = [0, 1, 4]\ny = [0, 2, 0]',
  '{"x": [0, 1, 4], "y": [0, 2, 0]}',
  'y,0,2,0\nx,0,1,4',
  'M0 0Q1-2 4 0',
  '0 0\n1 2\n4 0',
  '0\t0\r\n1\t2\r\n4\t0\r\n',
  '0,0\r1,2\r4,0',
  '0;0\n1;2\n4;0',
  '0,0,\n1,2,\n4,0',
  '\t0\t0\n\t1\t2\n\t4\t0',
  '\ufeffX,Y\n0,0\n1,2\n4,0',
  'y,x\n0,0\n2,1\n0,4',
  '# y x\n0 0\n2 1\n0 4',
  '#,x,y\n1,0,0\n2,1,2\n3,4,0',
  ',x,y\n0,0,0\n1,1,2\n2,4,0',
  '   x  y\n0  0  0\n1  1  2\n2  4  0',
  'x (mm) y (mm)\n0 0\n1 2\n4 0',
  'Point,X (mm),Y (mm),Note\n"start, left",0,0,\n,1,2,top\nend,4,0,',
  'Lab 3 (2024),,\n,,\nid,pos_x,pos_y\n1,0,0\n,,\n2,1,2\n3,4,0',
  'sep=;\n"x";"y"\n"0";"0"\n"1";"2"\n"4";"0"',
  '| x | y |\n|---|---|\n| 0 | 0 |\n| 1 | 2 |\n| 4 | 0 |',
  '0,,0\n1,,2\n4,,0',
  'name,x,y\n"two\nlines",0,0\nR&amp;D\t2,1,2\nend,4,0\nTotal,5,2',
  '```csv\nx,y\n0,0\n1,2\n4,0\n```',
  'Curve 1\n0 0\n1 2\n4 0',
  'A,0,0\nB,1,2\nC,4,0',
  'P0: 0, 0\nP1: 1, 2\nP2: 4, 0',
  '0 0 start\n1 2 top\n4 0 end',
  '3\n0 0 1 2 4 0',
  '3\n0 0\t1 2\t4 0',
  '2 # the degree\n0 0\n1 2\n4 0',
]);

reads('[[0.5,-1],[1.25,2]]', [
  '1/2,−1 125e-2,+2',
  'x;y\n0,5;-1\n1,25;2',
  '0,5;-1\n1,25;2',
  '0,5\t-1\n1,25\t2',
  'colour,x,y\n#f00,0.5,-1\n#00ff00,1.25,2',
  'n,x,y\nP#1,0.5,-1\nP#2,1.25,2',
  'x,y\n"0,5",-1\n"1,25",2',
  '(0,5; -1) (1,25; 2)',
  '(0,5 | -1) (1,25 | 2)',
]);

reads('[[0,5],[1,6],[2,7],[3,8]]', [
  '0 1 2 3\n5 6 7 8',
  '[0 1 2 3; 5 6 7 8]',
  '[[0,1,2,3],[5,6,7,8]]',
  'x\t0\t1\t2\t3\ny\t5\t6\t7\t8',
]);

reads('[[0,1,2],[3,4,5]]', [
  '0,1,2 3,4,5',
  '0 1 2\n3 4 5',
  'z,y,x\n2,1,0\n5,4,3',
  '[{"x":0,"y":1,"z":2},{"x":3,"y":4,"z":5}]',
  '2\n0 1 2\n3 4 5',
]);

for (const [text, message] of [
  ['hello', /No points.*"hello"/],
  ['0,0 1,two 4,0', /"two" is not a number/],
  ['0 0\n\n1 O\n4 0', /^Line 3: "O" is not a number/],
  ['0,O\n1,2\n4,0', /^Line 1: "O" is not a number/],
  ['NaN,1\n1,2\n4,0', /^Line 1: "NaN" is not a number/],
  ['0 0 1 2 4', /odd count.*5/i],
  ['0,0 1,2,3 4,0,1', /Expected 2 numbers.*found 3/],
  ['0 0\n1 2 3\n4 0', /^Line 2: Expected 2 numbers.*found 3/],
  ['0,,1\n1,5,2', /^Line 1: A blank/],
  ['about 0.5,1\n1,2\n4,0', /^Line 1: "about"/],
  ['x,y\n0,0\n1,\n4,0', /^Line 3/],
  ['x,y\n0,0\n#N/A,2\n4,0', /^Line 3/],
  ['x,y\n0,5,1,5\n2,5,3,5', /^Line 2/],
  ['name,x\nP0,0\nP1,1\nP2,3\nP3,4', /^Line 1: .*x and y is missing/],
  ['Y\n0\n2\n2\n0', /^Line 1: .*x and y is missing/],
  ['name,x,y\n', /^Line 1: No points/],
  ['x1,y1,x2,y2\n0,0,1,1', /Two columns/],
  ['0,5 1,5\n2,5 3,5', /^Line 1: .*decimal/],
  ['x,y\n"1,234",5\n"2,500",6', /^Line 2: .*"1,234".*thousands/],
  ['x;y\n1.234;5,5\n2;6', /^Line 2: .*thousands/],
  ['1 2 3 4\n5 6 7 8\n9 10 11 12', /points or axes/],
  ['(0,0) 1,2 (4,0)', /"1" is outside/],
  ['[[0,0],[1,2]', /brackets/],
  ['[[0,0],\n[1,null]]', /^Line 2: "null" is not a number/],
  ['[{"x":0,"y":0},{"x":1}]', /not a number/],
  ['7\n0 0\n1 2\n4 0', /^Line 1: .*promises 7 points.* 3/],
  ['3\n0 0\n1 2\n4 0\n6\n0 0 0 1 1', /^Line 5: .*promises 6 knots.* 5/],
  ['3\n0 0\n1 2\n4 0\n6\n0 0 1 0 1 1', /rising/],
  ['<!DOCTYPE html><html><svg><path d="M0 0L1 1"/></svg>', /login page/],
]) {
  test(`refuses ${JSON.stringify(text)}`, () => assertRefused(parsePoints, text, message));
}

test('every curve fixture holds the same arch', () => {
  for (const [name, text] of Object.entries(fixtures('curves'))) {
    assert.equal(JSON.stringify(parsePoints(text)), '[[0,0],[1,2],[3,2],[4,0]]', name);
  }
});

test('knots give the degree, and a column gives the weights', () => {
  const { knots, degree } = readPlane(fixtures('curves')['arch.bspline']);
  assert.deepEqual([knots, degree], [[0, 0, 0, 0.5, 1, 1, 1], 2]);
  assert.deepEqual(readPlane('x,y,Weight\n0,0,1\n1,2,1/2').weights, [1, 0.5]);
});

test('a plane figure may have a constant z, and no other', () => {
  assert.deepEqual(readPlane('0,0,7 1,2,7'), { points: parsePoints('0,0 1,2') });
  assertRefused(readPlane, '0,0,7 1,2,7 4,0,8', /3D.*point 3/);
});

test('100,000 points is the limit', () => {
  assert.equal(parsePoints('1 2\n'.repeat(100_000)).length, 100_000);
  for (const text of [
    '1 2\n'.repeat(100_001),
    '(1,2)'.repeat(100_001),
    `M0 0${'h1'.repeat(100_000)}`,
  ]) {
    assertRefused(parsePoints, text, /limit is 100,000/);
  }
});
