import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hullFaces } from '../../../src/core/surface/hull.js';
import { add, cross, dot, length, normalize, subtract } from '../../../src/core/vector.js';
import { assertClose } from '../../support/close.js';
import { fc, points } from '../../support/property.js';

const areaVector = (face) =>
  face.reduce((sum, point, i) => add(sum, cross(face.at(i - 1), point)), [0, 0, 0]);
const grid = (side, height) =>
  Array.from({ length: side * side }, (_, k) => {
    const [x, y] = [k % side, Math.floor(k / side)].map((i) => i / (side - 1));
    return [x, y, height(x, y)];
  });

/** The faces close up, and no point is outside any of them. */
function assertHull(cloud) {
  const faces = hullFaces(cloud);
  assertClose(faces.map(areaVector).reduce(add, [0, 0, 0]), [0, 0, 0], 1e-6);
  for (const face of faces) {
    const normal = normalize(areaVector(face));
    for (const point of cloud) assert.ok(dot(subtract(point, face[0]), normal) < 1e-6);
  }
  return faces;
}

test('a filled cube has six square faces', () => {
  const faces = assertHull([0, 0.5, 1].flatMap((z) => grid(3, () => z)));
  assertClose(
    faces.map((face) => length(areaVector(face)) / 2),
    [1, 1, 1, 1, 1, 1],
  );
});

test('a plane has two sides, and a line or a point none', () => {
  assert.equal(assertHull(grid(4, (x, y) => x / 3 + y / 7)).length, 2);
  assert.equal(assertHull(grid(4, (x) => x).map(([x, y]) => [1, x, y])).length, 2);
  for (const step of [
    [1, 2, 3],
    [0, 0, 1],
    [0, 0, 0],
  ]) {
    assert.deepEqual(hullFaces([0, 1, 2].map((k) => step.map((value) => k * value))), []);
  }
});

test('a net of the highest degree on a paraboloid has a face for each cell', () => {
  assert.equal(assertHull(grid(21, (x, y) => x * x + y * y)).length, 400 + 5);
});

test('any points are enclosed, also when many are coplanar', () => {
  const solid = [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  fc.assert(
    fc.property(points(0, 30, 3), fc.boolean(), (cloud, coarse) => {
      const more = coarse
        ? cloud.map((point) => point.map((value) => Math.round(value / 5)))
        : cloud;
      assert.ok(assertHull([...more, ...solid]).length >= 4);
    }),
  );
});
