import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createCamera, frameOf } from '../../../src/render/space/camera.js';
import { contours } from '../../../src/render/space/contours.js';
import { flattenSpace } from '../../../src/render/space/flatten.js';
import { assertClose } from '../../support/close.js';

const square = (size, z) => [-size, size].map((y) => [-size, size].map((x) => [x, y, z]));
const camera = createCamera(
  frameOf(square(2, 0).flat(), 2),
  [0, 90, 1, 0, 0],
  [10, 20, 200, 200],
  10,
);
const pixel = (point) => camera.project(point).slice(0, 2);
const patch = (net, color) => ({ kind: 'patch', net, color });
const areaOf = (loops) =>
  loops
    .flatMap((loop) => loop.map(([x, y], i) => (loop.at(i - 1)[0] * y - x * loop.at(i - 1)[1]) / 2))
    .reduce((sum, part) => sum + part, 0);
const sideOf = (size, z) => pixel([size, 0, z])[0] - pixel([-size, 0, z])[0];

test('a ring is traced as a loop and a hole that runs the other way', () => {
  const values = Float32Array.from(
    { length: 61 * 61 },
    (_, i) => -Math.abs(Math.hypot((i % 61) - 30, Math.floor(i / 61) - 30) - 20),
  );
  const areas = contours({ values, width: 61 }, -5).map((loop) => areaOf([loop]));
  assertClose(areas, [Math.PI * 25 ** 2, -Math.PI * 15 ** 2], 8);
});

test('each colour covers what shows of its surfaces, in whatever order they come', () => {
  const marks = flattenSpace([patch(square(1, 0.5), 1), patch(square(2, 0), 2)], camera);
  const covered = (color) => areaOf(marks.find((mark) => mark.color === color).runs);
  assertClose(covered(1) / sideOf(1, 0.5) ** 2, 1, 0.04);
  assertClose(covered(2) / (sideOf(2, 0) ** 2 - sideOf(1, 0.5) ** 2), 1, 0.04);
});

test('a line is cut where a surface hides it', () => {
  const ends = [-2, 2].map((x) => [x, 0, -0.5]);
  const line = { kind: 'lines', paths: [ends], color: 3, width: 2, behind: 0.25 };
  const [back, front] = flattenSpace([patch(square(1, 0), 1), line], camera).slice(-2);
  const [left, right] = [-1, 1].map((x) => pixel([x, 0, 0]));
  assert.deepEqual([back.opacity, front.opacity], [0.25, 1]);
  assertClose(back.runs, [[left, right]], 2);
  assertClose(
    front.runs,
    [
      [pixel(ends[0]), left],
      [right, pixel(ends[1])],
    ],
    2,
  );
});

test('a finer mesh makes no more marks', () => {
  const size = (density) =>
    JSON.stringify(flattenSpace([patch(square(2, 0), 1)], camera, density)).length;
  assert.ok(size(100) < 1.2 * size(4));
});
