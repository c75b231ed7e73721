import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parsePatches } from '../../../src/core/formats/patches.js';
import { meshToObj, netsToObj } from '../../../src/core/formats/write-obj.js';
import { fc, points } from '../../support/property.js';
import { assertRefused, fixtures } from './support.js';

const files = fixtures('patches');
const ridge = [0, 3].map((left) =>
  [0, 1, 2, 3].map((y) =>
    [0, 1, 2, 3].map((i) => [left + i, y, y % 3 && (left + i) % 6 ? 1.5 : 0]),
  ),
);
const lines = (list) => list.map((point) => `${point.join(' ')}\n`).join('');
const bare = lines(ridge.flat(2));
const newell = files['ridge-newell.txt'];
const obj = files['ridge.obj'];
const withoutLastLine = (text) => text.replace(/.*\n$/, '');

for (const [name, text] of Object.entries({
  ...files,
  'indices from 0': newell.replace(/^(\d+,){15}\d+$/gm, (row) =>
    row
      .split(',')
      .map((i) => i - 1)
      .join(', '),
  ),
  'points a side': files['ridge.bpt'].replace(/^3 3$/gm, '4 4'),
  'a count of points': `32\n${bare}`,
  'no count': bare,
  'one line': `2 ${bare.replaceAll('\n', ' ')}`,
  'comments and CRLF': `# 9 patches\n// 8\n/* 7\n 6 */${files['ridge.bpt']}`.replaceAll(
    '\n',
    '\r\n',
  ),
  'a spreadsheet': `Ridge 2\nx;y;z\n${bare.replaceAll(' ', ';').replaceAll('.', ',')}`,
  'reordered columns': `n,z,y,x\n${ridge
    .flat(2)
    .map((p, i) => [i, ...p.toReversed()])
    .join('\n')}`,
  'a saved scene': JSON.stringify({ version: 1, patches: ridge }),
  'OBJ with equal weights and normals': obj
    .replace('bezier', 'rat bezier')
    .replace(' 13 14', ' 13//1 14/1/1'),
  'OBJ with a curve': `${obj}deg 1\ncurv 0 1 1 2 3 4\nparm u 0 1 2 3\nend`,
})) {
  test(`reads ${name}`, () => assert.deepEqual(parsePatches(text), ridge));
}

test('a single net, and none', () => {
  assert.deepEqual(parsePatches(JSON.stringify(ridge[0])), [ridge[0]]);
  assert.deepEqual(parsePatches(JSON.stringify({ net: ridge[0] })), [ridge[0]]);
  assert.deepEqual(parsePatches(' # empty\n'), []);
});

for (const [name, text, message] of [
  ['a wrong Newell patch count', newell.replace('2', '3'), /^Line 1: .*promises 3 patches.* 2\./],
  ['a wrong Newell point count', withoutLastLine(newell), /^Line 4: .*promises 28 points.* 27\./],
  ['a short line of indices', newell.replace(',28\n', '\n'), /^Line 3: Expected 16.* 15/],
  ['an index out of range', newell.replace(',28\n', ',29\n'), /^Line 3: No point 29/],
  ['a wrong .bpt count', files['ridge.bpt'].replace('2', '5'), /promises 5 patches.* 2\./],
  ['a cut .bpt', withoutLastLine(files['ridge.bpt']), /promises 2 patches.* 1 and 47 more/],
  ['a wrong .bez count', files['ridge.bez'].replace('2', '3'), /promises 3 patches.* 2\./],
  [
    'a .bez one number short',
    files['ridge.bez'].replace(/0\n$/, ''),
    /promises 2 patches.* 1 and 47/,
  ],
  ['a wrong count of points', `48\n${bare}`, /promises 48 points.* 32\./],
  [
    'a wrong BEZ header',
    files['ridge-indexed.bez'].replace('28', '30'),
    /promises 30 points and 2/,
  ],
  ['too few bare points', withoutLastLine(bare), /93 numbers/],
  ['a word', bare.replace('3 0 0', '3 O 0'), /^Line 4: "O" is not a number/],
  ['a mesh', 'v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3', /no Bézier patches/],
  ['too few knots', obj.replace('bezier', 'bspline'), /^Line 33: .*"deg" and "parm"/],
  ['a Cardinal surface', obj.replace('bezier', 'cardinal'), /"cardinal"/],
  [
    'unequal weights',
    obj.replace('bezier', 'rat bezier').replace('v 0 0 0', 'v 0 0 0 2'),
    /weights/,
  ],
  ['a trimmed surface', obj.replace('end', 'trim 0 1 1'), /Trimmed/],
  ['a missing vertex', obj.replace(' 14 ', ' 99 '), /vertex 99/],
  ['a wrong parm', obj.replace('u 0 1 2', 'u 0 1'), /16 points.* 28/],
  ['ragged JSON', '[[[0,0,0],[1,0,0]],[[0,1,0]]]', /Patch 1/],
  ['a web page', '<html><body>Log in', /login page/],
  ['degree 21', `1\n21 1\n${'0 0 0\n'.repeat(44)}`, /limit is 20/],
  ['2,001 patches', '0 0 0\n'.repeat(16 * 2001), /limit is 2,000 patches/],
]) {
  test(`refuses ${name}`, () => assertRefused(parsePatches, text, message));
}

test('nets of any degree read back from OBJ, .bpt and JSON', () => {
  const side = fc.integer({ min: 2, max: 6 });
  const net = fc
    .tuple(side, side)
    .chain(([rows, columns]) =>
      fc.array(points(columns, columns, 3), { minLength: rows, maxLength: rows }),
    );
  fc.assert(
    fc.property(fc.array(net, { minLength: 1, maxLength: 4 }), (nets) => {
      const blocks = nets.map((n) => `${n.length - 1} ${n[0].length - 1}\n${lines(n.flat())}`);
      for (const text of [
        netsToObj(nets),
        `${nets.length}\n${blocks.join('')}`,
        JSON.stringify(nets),
      ]) {
        assert.deepEqual(parsePatches(text), nets);
      }
    }),
  );
});

test('a mesh is written with indices from 1', () => {
  const text = meshToObj({
    positions: Float32Array.of(0, 0, 0, 0.1, 0, 0, 0, 1, 0),
    normals: [0, 0, 1, 0, 0, 1, 0, 0, 1],
    indices: [0, 1, 2],
  });
  assert.equal(text, `v 0 0 0\nv 0.1 0 0\nv 0 1 0\n${'vn 0 0 1\n'.repeat(3)}f 1//1 2//2 3//3\n`);
});
