// A file is read whole and right, or the reader says what it left out or why it refused.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { decodeText } from '../../../src/core/formats/decode.js';
import { parsePatches, readPatches } from '../../../src/core/formats/patches.js';
import { parsePoints, readPlane } from '../../../src/core/formats/points.js';
import { readSurface } from '../../../src/core/formats/surface.js';
import { evaluatePatch, evaluateNurbsSurface } from '../../../src/core/surface/index.js';
import { assertClose } from '../../support/close.js';
import { assertRefused } from './support.js';

const pairs = (text: string) => text.split(' ').map((pair) => pair.split(',').map(Number));
const ARCH = pairs('0,0 1,2 4,0');
const QUARTER = { points: pairs('1,0 1,1 0,1'), weights: [1, 0.7071, 1] };
const KNOTS = { knots: [0, 0, 0, 1, 1, 1], degree: 2 };
const OBJ_ARCH = 'v 0 0 0\nv 1 2 0\nv 4 0 0\n';
const FOIL = '1 0\n.5 .06\n0 0\n.5 -.04\n1 0\n';
const OUTLINE = { points: pairs('1,0 .5,.06 0,0 .5,-.04 1,0') };

for (const [text, expected, notice] of [
  ['FOIL\n3. 3.\n\n0 0\n.5 .06\n1 0\n\n0 0\n.5 -.04\n1 0', OUTLINE],
  ...[
    'XY 12 AIRFOIL',
    '2032c AIRFOIL',
    'GOE 123 (MVA H.1)',
    'M6 (65%)',
    'E 387',
    'RAF 6, 10% thick',
  ].map((title) => [`${title}\n${FOIL}`, OUTLINE]),
  [`BW 05 02 09\n${FOIL}`, OUTLINE, /"BW 05 02 09"/],
  [`Foil\n${FOIL}Thickness: 7,83 %\nSee (1) and 2, 3`, OUTLINE, /"Thickness/],
  ['Run 3\n0,0\n1,2\n4,0', { points: ARCH }],
  ['Curve 1\n(0,0) (1,2) (4,0)', { points: ARCH }],
  ['Out[7]:\narray([[0, 0],\n       [1, 2],\n       [4, 0]])', { points: ARCH }],
  ['P = [0 0; ...\n 1 2; ...\n 4 0]', { points: ARCH }],
  [
    '3 1\n0 0\n2 0\n1 2',
    { points: pairs('3,1 0,0 2,0 1,2') },
    /"3 1" was read as a point.*delete.*head/,
  ],
  ['n,x,y,t\n1,0,0,0\n2,1,2,.4\n3,4,0,1', { points: ARCH }, /^Left out: "t"\.$/],
  ['a { transition: top 1s cubic-bezier(.42,0,.58,1) }', { points: pairs('0,0 .42,0 .58,1 1,1') }],
  ['A(0,0), P_{1}=(1,2), d₂ = (4,0)', { points: ARCH, names: ['A', 'P_1', 'd_2'] }],
  ['name,x,y\nP0,0,0\nP1,1,2\nP2,4,0', { points: ARCH, names: ['P_0', 'P_1', 'P_2'] }],
  ['U=(0,0), V=(1,2), W=(4,0)', { points: ARCH, names: ['U', 'V', 'W'] }],
  ['{"points":[[1,0],[1,1],[0,1]],"weights":[1,0.7071,1]}', QUARTER],
  [
    '{"controlPoints":[[1,0],[1,1],[0,1]],"w":[1,0.7071,1],"knots":[0,0,0,1,1,1]}',
    { ...QUARTER, ...KNOTS },
  ],
  ['[{"x":1,"y":0},{"x":1,"y":1,"w":0.7071},{"x":0,"y":1}]', QUARTER],
  ['{"points":[["1","0"],["1","1"],["0","1"]],"weights":["1","0.7071","1"]}', QUARTER],
  ['x = [1, 1, 0]\ny = [0, 1, 1]\nw = [1, 0.7071, 1]', QUARTER],
  ['x,1,1,0\ny,0,1,1\nw,1,0.7071,1', QUARTER],
  [
    'P = np.array([[1,0],[1,1],[0,1]])\nw = np.array([1,.7071,1])\nknots = [0,0,0,1,1,1]\ndegree = 2',
    { ...QUARTER, ...KNOTS },
  ],
  ['degree 2\n0 0\n1 2\n4 0\nknots: 0 0 0 1 1 1', { points: ARCH, ...KNOTS }],
  ['{"points":[[0,0],[1,2],[4,0]],"degree":2,"knots":[0,0,1,1]}', { points: ARCH, ...KNOTS }],
  ['{"points":[[0,0],[1,2],[4,0]],"tangents":[[1,0]]}', { points: ARCH }, /"tangents"/],
  ['3\n1 0 1\n1 1 0.7071\n0 1 1\n6\n0 0 0 1 1 1', { ...QUARTER, ...KNOTS }, /weights, not as z/],
  [
    `${OBJ_ARCH}cstype bezier\ndeg 2\ncurv 0 1 1 2 3\nparm u 0 1\nend`,
    { points: ARCH, pieces: [ARCH], closed: false },
  ],
  [
    `${OBJ_ARCH}l 1 2 3`,
    { points: ARCH, pieces: [ARCH.slice(0, 2), ARCH.slice(1)], closed: false },
  ],
  [
    `${OBJ_ARCH}cstype bspline\ndeg 2\ncurv 0 .5 1 2 3\nparm u 0 0 0 1 1 1\nend`,
    { points: ARCH, ...KNOTS },
    /only a part/,
  ],
  [
    '[[[0,0],[1,2]],[[1,2],[4,0]]]',
    { points: ARCH, pieces: [ARCH.slice(0, 2), ARCH.slice(1)], closed: false },
  ],
  ['P = [[0,0],[1,2]]; k = [4,0]', { points: ARCH }, /2 lists of points were read as one/],
]) {
  test(`reads ${JSON.stringify(text)}`, () => {
    const { notices, ...figure } = readPlane(text);
    assert.deepEqual(figure, expected);
    if (notice) assert.match(notices.join('\n'), notice);
    else assert.equal(notices, undefined);
  });
}

test("Rhino's knots keep their reading, with a notice", () => {
  const spline = (knots) => JSON.stringify({ points: pairs('0,0 1,1 2,0 3,1 4,0 5,1'), knots });
  const { degree, notices } = readPlane(spline([0, 0, 0, 1, 2, 3, 3, 3]));
  assert.equal(degree, 1);
  assert.match(notices[0], /A cubic needs one more knot at each end/);
  assert.equal(readPlane(spline([0, 0, 1, 2, 3, 4, 5, 5])).notices, undefined);
});

test('a caller is told of knots and weights that it does not use, if they matter', () => {
  const noticesOf = (extras) =>
    readPlane(JSON.stringify({ points: ARCH, ...extras }), ['knots', 'weights']).notices;
  assert.equal(noticesOf({ ...KNOTS, weights: [2, 2, 2] }), undefined);
  assert.match(
    `${noticesOf({ knots: [0, 1, 2, 3, 4, 5], weights: [1, 2, 1] })}`,
    /knots were left out.*weights were/,
  );
});

const NET = [0, 1, 2, 3].map((y) => [0, 1, 2, 3].map((x) => [x, y, x * y]));
const json = JSON.stringify(NET);
const lines = (rows) => rows.map((row) => row.join(' ')).join('\n');

for (const [name, text, expected, notice] of [
  ['a named list of nets', `patches = [${json},\n${json}]`, [NET, NET]],
  [
    'a NumPy printout',
    json.replaceAll(']],', ']]\n\n ').replaceAll('],', ']\n  ').replaceAll(',', '. '),
    [NET],
  ],
  [
    'a named list of points',
    `points = [${NET.flat()
      .map((point) => `(${point})`)
      .join(',\n')}]`,
    [NET],
  ],
  [
    'rows of 16 in C',
    `float p[2][16][3] = ${JSON.stringify([NET.flat(), NET.flat()]).replace(/[[\]]/g, (b) => (b === '[' ? '{' : '}'))};`,
    [NET, NET],
    /as a patch/,
  ],
  [
    'rows of 16 in JSON',
    JSON.stringify([NET.flat(), NET.flat()]),
    [[NET.flat(), NET.flat()]],
    /as a row/,
  ],
  [
    'patches of 16 in JSON',
    JSON.stringify({ patches: [NET.flat(), NET.flat()] }),
    [NET, NET],
    /as a patch/,
  ],
  [
    'an OBJ with a mesh as well',
    `${lines(NET.flat().map((point) => ['v', ...point]))}\nf 1 2 3\ncstype bezier\ndeg 3 3\nsurf 0 1 0 1 ${NET.flat()
      .map((_, i) => i + 1)
      .join(' ')}`,
    [NET],
    /mesh/,
  ],
]) {
  test(`reads ${name}`, () => {
    const { patches, notices } = readPatches(text);
    assert.deepEqual(patches, expected);
    if (notice) assert.match(notices.join('\n'), notice);
    else assert.equal(notices, undefined);
  });
}

test('brackets give a net its rows; a plain list leaves them open', () => {
  const net = [pairs('0,0,0 1,0,1 2,0,0'), pairs('0,1,0 1,1,1 2,1,0')];
  const braced = '{{{0,0,0},{1,0,1},{2,0,0}},{{0,1,0},{1,1,1},{2,1,0}}}';
  assert.deepEqual(readSurface(braced), { net });
  assert.deepEqual(parsePatches(braced), [net]);
  assert.deepEqual(readSurface(net.flat().join(' ')), { net: [net.flat()], isList: true });
  assertRefused(readSurface, braced.replace(',{2,1,0}', ''), /not equal rows/);
  assertRefused(readSurface, `[${json},${json}]`, /2 patches/);
});

test("in geomdl's lists v runs fastest", () => {
  const data = {
    degree_u: 2,
    degree_v: 1,
    knotvector_u: [0, 0, 0, 1, 1, 1],
    knotvector_v: [0, 0, 1, 1],
    size_u: 3,
    size_v: 2,
    control_points: {
      points: pairs('1,0,0 1,0,1 1,1,0 1,1,1 0,1,0 0,1,1'),
      weights: [1, 1, Math.SQRT1_2, Math.SQRT1_2, 1, 1],
    },
    delta: [0.05, 0.05],
  };
  const text = JSON.stringify({ shape: { type: 'surface', count: 1, data: [data] } });
  const cylinder = readSurface(text);
  const [x, y, z] = evaluateNurbsSurface(cylinder, 0.3, 0.25);
  assertClose([Math.hypot(x, y), z], [1, 0.25]);
  assert.equal(cylinder.notices, undefined);
  assertRefused(parsePatches, text, /unequal weights.*<bezier-surface>/);
  assertRefused(parsePoints, text, /is a surface/);
});

test('a B-spline surface is cut into the patches that it is made of', () => {
  const surface = {
    net: NET,
    degree: [2, 3],
    knotsU: [0, 1, 2, 3, 4, 5, 6],
    knotsV: [0, 0, 0, 0, 1, 1, 1, 1],
  };
  const patches = parsePatches(JSON.stringify(surface));
  assert.equal(patches.length, 2);
  assertClose(evaluatePatch(patches[1], 0.5, 0.2), evaluateNurbsSurface(surface, 3.5, 0.2));
});

const weighted = NET.flat().map((point) => [...point, 1]);

for (const [read, text, message] of [
  [parsePatches, lines(weighted.slice(4)), /^Line 1: A point has 4 numbers.*x,y,z,w/],
  [parsePatches, JSON.stringify(weighted.slice(4)), /4 numbers/],
  [parsePatches, '{"shape": {"data": [],}}', /not valid JSON/],
  [parsePatches, '1 2\n'.repeat(24), /2 numbers/],
  [parsePatches, `first 0 0 0\n${lines(NET.flat())}`, /^Line 1: "first"/],
  [parsePatches, `${lines(NET.flat())}\n...\n${lines(NET.flat())}`, /^Line 17: Rows are missing/],
  [parsePoints, '[[0. 0.]\n [1. 2.]\n ...\n [4. 0.]]', /^Line 3: Rows are missing/],
  [parsePoints, 'array([[0, 0],\n ...,\n [4, 0]])', /Rows are missing/],
  [parsePoints, '(0,0), (1,2), …, (4,0)', /Rows are missing/],
  [parsePoints, 'np.array([0, 0, 1, 2, 4, 0]).reshape(3, 2)', /reshape/],
  [parsePoints, 'P0 0 0\n1 2\n4 0', /^Line 1/],
  [parsePoints, '{"points":[[0,0],[1,2]],"weights":[1]}', /2 weights/],
  [parsePoints, '{"points":[[0,0],[1,2]],"degree":1,"knots":[0,1,2]}', /need 4 knots, not 3/],
  [parsePoints, `${OBJ_ARCH}f 1 2 3`, /mesh.*<subdivision-surface>/],
  [
    parsePoints,
    'import graph;\ndraw((0,0)..controls (1,2) and (3,2)..(4,0));',
    /^This is Asymptote\. .*SVG/,
  ],
  [
    parsePoints,
    'beginfig(1);\ndraw (0,0)..controls (1,2) and (3,2)..(4,0);',
    /^This is MetaPost\. .*SVG/,
  ],
  [parsePoints, 'newpath 0 0 moveto 1 2 3 2 4 0 curveto stroke', /^This is PostScript\. .*SVG/],
  [parsePoints, '  0\nSECTION\n  2\nHEADER', /^This is DXF/],
  [parsePatches, 'ISO-10303-21;\nHEADER;', /^This is STEP\. .*OBJ/],
  [
    parsePatches,
    `${'Part'.padEnd(72)}S      1\n${'1H,,1H;'.padEnd(72)}G      1\n`,
    /^This is IGES/,
  ],
  [parsePatches, 'solid cube\n facet normal 0 0 1', /STL/],
  [decodeText, Buffer.from('%PDF-1.7\n\x01\x02'), /PDF\. Convert/],
]) {
  test(`${read.name} refuses with ${message}`, () => assertRefused(read, text, message));
}
