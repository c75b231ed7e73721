import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseMesh, writeMesh } from '../../../src/core/index.js';
import { fc } from '../../support/property.js';
import { anyMesh } from './meshes.js';

const TRIANGLE = 'v 0 0 0\nv 1 0 0\nv 0 1 0\n';

test('reads objects, colours, normals and texture indices as Blender writes them', () => {
  const text = `\ufeff# Blender 4.2.0
mtllib scene.mtl
o Plane
v -1.000000 0.000000 1.000000 0.8000 0.1000 0.1000
v 1.000000 -0.000000 1.000000
v -1.000000 0.000000 -1.000000
v 1.000000 0.000000 -1.000000
vn -0.0000 1.0000 -0.0000
vt 0.000000 0.000000
s 0
usemtl Material.001
f 1/1/1 2/1/1 4/1/1 3/1/1
o Roof
v 0 2.5e-1 0 # the tip
l 1 5
f -1//1 2//1 \\
 1//1`.replaceAll('\n', '\r\n');
  assert.deepEqual(parseMesh(text), {
    vertices: [
      [-1, 0, 1],
      [1, 0, 1],
      [-1, 0, -1],
      [1, 0, -1],
      [0, 0.25, 0],
    ],
    faces: [
      [0, 1, 3, 2],
      [4, 1, 0],
    ],
  });
});

test('reads back exactly what it writes', () => {
  fc.assert(
    fc.property(anyMesh, ({ vertices, faces, sharp }) => {
      const thirds = vertices.map((point) => point.map((value) => value / 3e9));
      const mesh = { vertices: thirds, faces, ...(sharp.length && { sharp }) };
      assert.deepEqual(parseMesh(writeMesh(mesh)), mesh);
    }),
  );
});

test('names the line and the cause of a fault', () => {
  for (const [text, message] of [
    [`${TRIANGLE}f 1 2 4`, /^Line 4: There is no vertex "4"/],
    [`${TRIANGLE}f 0 1 2`, /^Line 4: There is no vertex "0"/],
    [`${TRIANGLE}f 1 2 -4`, /^Line 4: There is no vertex "-4"/],
    [`${TRIANGLE}f 1 2`, /^Line 4: A face needs three/],
    ['v 0 0\nf 1 2 3', /^Line 1: A vertex needs three/],
    ['v 0 nan 0', /^Line 1: "nan" is not a number/],
    [TRIANGLE, /Expected an OBJ mesh/],
    ['<!doctype html>', /web page/],
    [`${TRIANGLE}v 0 0 1\nv 1 1 1\nf 1 2 3\nf 2 1 4\nf 1 2 5`, /Three faces .*1 and 2 in OBJ/],
    [TRIANGLE + 'f 1 2 3\n'.repeat(20_001), /20,000 faces/],
  ]) {
    assert.throws(() => parseMesh(text), { name: 'BezierError', message });
  }
});
