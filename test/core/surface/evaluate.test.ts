import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  evaluatePatch,
  gaussianCurvature,
  patchNormal,
  patchPartials,
} from '../../../src/core/surface/evaluate.js';
import { checkNets, elevateU, elevateV, transpose } from '../../../src/core/surface/net.js';
import { teapot } from '../../../src/core/surface/teapot.js';
import { maxDensity, tessellate } from '../../../src/core/surface/tessellate.js';
import { cross, dot, length, normalize, scale, subtract } from '../../../src/core/vector.js';
import { assertClose } from '../../support/close.js';
import { fc, points, unit } from '../../support/property.js';
import { mapPoints, netOf, reoriented, sheet } from './models.js';

const size = fc.integer({ min: 2, max: 6 });
const anyNet = fc
  .tuple(size, size)
  .chain(([rows, columns]) =>
    fc.array(points(columns, columns, 3), { minLength: rows, maxLength: rows }),
  );
/** z = a·x² + b·y² over [−1, 1]². */
const quadric = (a, b) =>
  netOf(3, 3, (row, column) => [column - 1, row - 1, a * (-1) ** column + b * (-1) ** row]);

test('u runs along a row and v across the rows', () => {
  assertClose(evaluatePatch(quadric(2, 3), 0.75, 0.1), [0.5, -0.8, 2 * 0.25 + 3 * 0.64]);
  assertClose(patchNormal(quadric(2, 3), 0.75, 0.1), normalize([-2, 4.8, 1]));
});

test('partial derivatives match finite differences', () => {
  fc.assert(
    fc.property(anyNet, unit, unit, (net, u, v) => {
      const slope = (du, dv) =>
        scale(
          subtract(evaluatePatch(net, u + du, v + dv), evaluatePatch(net, u - du, v - dv)),
          5e4,
        );
      assertClose(patchPartials(net, u, v), [slope(1e-5, 0), slope(0, 1e-5)], 1e-5);
    }),
  );
});

test('elevating and transposing keep the surface', () => {
  fc.assert(
    fc.property(anyNet, unit, unit, (net, u, v) => {
      const point = evaluatePatch(net, u, v);
      assertClose(evaluatePatch(elevateU(net), u, v), point);
      assertClose(evaluatePatch(elevateV(net), u, v), point);
      assertClose(evaluatePatch(transpose(net), v, u), point);
      assert.equal(elevateU(net)[0].length, net[0].length + 1);
      assert.equal(elevateV(net).length, net.length + 1);
    }),
  );
});

test('Gaussian curvature matches the closed form on a bowl and a saddle', () => {
  for (const b of [3, -3]) {
    assertClose(gaussianCurvature(quadric(2, b), 0.75, 0.1), (8 * b) / (1 + 4 + 4.8 ** 2) ** 2);
  }
  // A wedge of z = x² + y², with one edge collapsed at the origin.
  const wedge = netOf(3, 3, (i, j) => [i / 2, (i * j) / 4, i < 2 ? 0 : j < 2 ? 1 : 2]);
  assertClose(gaussianCurvature(wedge, 0.4, 0), 4, 1e-6);
});

test("the teapot's apex and base have a unit normal along the axis, at any size and orientation", () => {
  for (const factor of [1e-6, 1, 1e6]) {
    const nets = mapPoints(teapot(), (point) => point.map((value) => (value + 7) * factor));
    for (const net of [nets[20], nets[23], nets[28], nets[30]]) {
      const side = Math.sign(patchNormal(net, 0.5, 0.01)[2]);
      for (const t of [0, 0.3, 1]) {
        assertClose(patchNormal(net, t, 0), [0, 0, side]);
        assertClose(patchNormal(reoriented(net, 1), t, 1), [0, 0, -side]);
        assertClose(patchNormal(reoriented(net, 4), 0, t), [0, 0, -side]);
        assertClose(patchNormal(reoriented(net, 5), 1, t), [0, 0, side]);
      }
      assertClose(
        tessellate([net], 4).normals.slice(0, 15),
        Array(5).fill([0, 0, side]).flat(),
        1e-5,
      );
    }
  }
});

test('the normal at a degenerate corner is the limit from inside', () => {
  const changes = [
    (net) => (net[0][1] = net[0][0]),
    (net) => (net[0][1] = net[1][0] = net[0][0]),
    (net) => (net[1][0] = subtract(scale(net[0][0], 2), net[0][1])),
    (net) => (net[0] = net[1] = Array(4).fill(net[0][0])),
  ];
  for (const change of changes) {
    const [net] = sheet(1, 1);
    change(net);
    assertClose(patchNormal(net, 0, 0), normalize(cross(...patchPartials(net, 1e-6, 1e-6))), 1e-4);
    assertClose(tessellate([net], 2).normals.slice(0, 3), patchNormal(net, 0, 0), 1e-4);
  }
});

test('a patch with no area still has finite unit normals', () => {
  for (const net of [netOf(4, 4, () => [1, 2, 3]), netOf(1, 4, (_, i) => [i, i * i, 0])]) {
    assert.deepEqual(patchNormal(net, 0.5, 0.5), [0, 0, 1]);
    assert.deepEqual([...tessellate([net], 1).normals], Array(4).fill([0, 0, 1]).flat());
    assert.equal(gaussianCurvature(net, 0.5, 0.5), 0);
  }
});

test('a mesh of mixed degrees has the points and normals of its patches', () => {
  fc.assert(
    fc.property(anyNet, anyNet, (...nets) => {
      const { positions, normals, indices } = tessellate(nets, 3);
      assert.deepEqual([positions.length, indices.length], [2 * 16 * 3, 2 * 9 * 6]);
      for (let i = 0; i < 32; i++) {
        const place = [nets[i >> 4], (i % 4) / 3, ((i >> 2) % 4) / 3];
        const normal = [...normals.slice(3 * i, 3 * i + 3)];
        assertClose(positions.slice(3 * i, 3 * i + 3), evaluatePatch(...place), 1e-5);
        assertClose(length(normal), 1, 1e-6);
        if (length(cross(...patchPartials(...place))) > 10)
          assertClose(normal, patchNormal(...place), 1e-3);
      }
    }),
    { numRuns: 30 },
  );
});

test('triangles cover each patch once, anticlockwise around the normal', () => {
  const { positions, normals, indices } = tessellate(
    mapPoints(sheet(2, 1), ([x, y]) => [x, y, 0]),
    5,
  );
  const at = (values, i) => [...values.slice(3 * indices[i], 3 * indices[i] + 3)];
  const centres = new Set();
  for (let i = 0; i < indices.length; i += 3) {
    const [a, b, c] = [i, i + 1, i + 2].map((k) => at(positions, k));
    assertClose(dot(cross(subtract(b, a), subtract(c, a)), at(normals, i)), 0.36, 1e-5);
    centres.add(`${[a, b, c].sort()}`);
  }
  assert.equal(centres.size, 100);
});

test('bad input is refused with its cause', () => {
  const [net] = sheet(1, 1);
  assert.throws(() => evaluatePatch(net[0], 0, 0), /rows of/);
  assert.throws(() => evaluatePatch(net, NaN, 0), /u must be/);
  assert.throws(() => patchNormal([net[0], net[1].slice(1)], 0, 0), /Row 2 has 3 points/);
  assert.throws(() => checkNets([net, [[[0, 0]]]]), /Patch 2: .*2D/);
  assert.throws(() => checkNets([netOf(22, 2, () => [0, 0, 0])]), /limit is 20/);
  assert.throws(() => checkNets(Array(2001).fill(net)), /2,000 patches/);
  for (const density of [0, 2.5, NaN]) assert.throws(() => tessellate([net], density), /density/);
  assert.equal(maxDensity(2000), 22);
  assert.throws(() => tessellate(Array(2000).fill(net), 23), /2,000,000 triangles/);
});
