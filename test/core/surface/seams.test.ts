import assert from 'node:assert/strict';
import { test } from 'node:test';
import { elevateU, elevateV } from '../../../src/core/surface/net.js';
import { findSeams, modelOf } from '../../../src/core/surface/seams.js';
import { teapot } from '../../../src/core/surface/teapot.js';
import { add, lerp } from '../../../src/core/vector.js';
import { fc, point, unit } from '../../support/property.js';
import {
  countSeams,
  cube,
  fan,
  faultsOf,
  mapPoints,
  netOf,
  reoriented,
  rounded,
  sheet,
} from './models.js';

const count = (nets) => countSeams(findSeams(nets));

/** Two patches side by side, the second one's first handles moved by `change(handle, anchor, row)`. */
function pair(change) {
  const nets = sheet(2, 1);
  nets[1].forEach((points, row) => (points[1] = change(points[1], points[0], row)));
  return nets;
}

test('no patches, one patch and patches apart have no seams', () => {
  const [a, , c] = sheet(3, 1);
  for (const nets of [[], [a], [a, c], [[a[0]], [a[0]]]]) assert.deepEqual(findSeams(nets), []);
});

test('a seam names its two edges', () => {
  assert.deepEqual(findSeams(sheet(2, 1)), [
    {
      continuity: 'C1',
      edges: [
        { patch: 0, side: 1 },
        { patch: 1, side: 3 },
      ],
      reversed: true,
    },
  ]);
});

test('C1, G1 and C0 are told apart in all 64 orientations', () => {
  const cases = [
    ['C1', sheet(2, 1)],
    ['G1', pair((handle, anchor) => lerp(anchor, handle, 0.5))],
    ['C0', pair((handle, _, row) => add(handle, [0, 0, row === 1 ? 0.05 : 0]))],
    ['C0', pair((handle, anchor) => lerp(anchor, handle, -1))],
  ];
  for (const [continuity, [a, b]] of cases) {
    for (let way = 0; way < 64; way++) {
      const nets = [reoriented(a, way), reoriented(b, way >> 3)];
      const seams = findSeams(nets);
      assert.deepEqual(countSeams(seams), { [continuity]: 1 });
      assert.ok(faultsOf(nets, seams[0]).gap < 1e-9);
    }
  }
});

test('handles in line with unequal ratios are not G1, but handles askew in one plane are', () => {
  const uneven = pair((handle, anchor, row) => lerp(anchor, handle, row % 2 ? 0.3 : 1.5));
  assert.ok(faultsOf(uneven, findSeams(uneven)[0]).kink > 0.01);
  assert.deepEqual(count(uneven), { C0: 1 });
  const askew = pair((handle, _, row) => add(handle, [0.1 * row, 0.4, 0]));
  assert.deepEqual(count(mapPoints(askew, ([x, y]) => [x, y, x - y])), { G1: 1 });
});

test('edges with the same ends and middle but another shape are no seam', () => {
  const nets = sheet(2, 1);
  nets[1][1][0][2] += 0.1;
  nets[1][2][0][2] -= 0.1;
  assert.deepEqual(findSeams(nets), []);
});

test('continuity is that of the surfaces, whatever their degrees', () => {
  const [a, b] = sheet(2, 1);
  assert.deepEqual(count([elevateU(a), elevateV(elevateV(b))]), { C1: 1 });
});

test('a patch can close on itself', () => {
  const ring = [
    [0, -1],
    [2, -1],
    [2, 2],
    [-2, 2],
    [-2, -1],
    [0, -1],
  ];
  assert.deepEqual(count([netOf(2, 6, (z, i) => [...ring[i], z])]), { C1: 1 });
});

test('corners of three, five and six patches', () => {
  for (const patches of [3, 5, 6]) assert.deepEqual(count(fan(patches)), { C0: patches });
  assert.deepEqual(count(cube()), { C0: 12 });
});

test('the teapot has 46 C1 and 6 G1 seams, however it is written, placed or rounded', () => {
  const ways = fc.array(fc.nat(7), { minLength: 32, maxLength: 32 });
  fc.assert(
    fc.property(ways, point(3), unit, (way, offset, angle) => {
      const [c, s] = [Math.cos(angle), Math.sin(angle)];
      const nets = mapPoints(teapot(), ([x, y, z]) =>
        add([c * x - s * z, y, s * x + c * z], offset),
      );
      assert.deepEqual(count(rounded(nets.map((net, i) => reoriented(net, way[i])))), {
        C1: 46,
        G1: 6,
      });
    }),
    { numRuns: 20 },
  );
  for (const factor of [1e-5, 1, 1e6]) {
    const nets = mapPoints(teapot(), (each) => each.map((value) => Math.fround(value * factor)));
    assert.deepEqual(count(nets), { C1: 46, G1: 6 });
  }
});

test('copies of an edge that were rounded different ways still meet', () => {
  fc.assert(
    fc.property(point(3), (offset) => {
      const [a, b] = mapPoints(sheet(2, 1), (each) => add(each, offset));
      assert.deepEqual(count([a, ...mapPoints([b], (each) => add(each, [0.001, -0.001, 0.001]))]), {
        C1: 1,
      });
    }),
  );
});

test('collapsed edges are neither seams nor free', () => {
  const { seams, freeEdges } = modelOf(teapot().slice(20, 24));
  assert.equal(seams.length, 4);
  assert.deepEqual(
    freeEdges.map(({ side }) => side),
    [2, 2, 2, 2],
  );
});

test('2,000 patches, in a sheet or in a stack, give a number of seams linear in theirs', () => {
  assert.deepEqual(count(sheet(50, 40)), { C1: 49 * 40 + 50 * 39 });
  assert.ok(findSeams(Array(200).fill(sheet(1, 1)[0])).length <= 200 * 12);
});

test('measuring again after a change gives what a fresh look does', () => {
  const nets = sheet(3, 3);
  const changed = nets.with(4, mapPoints([nets[4]], (each, i) => add(each, [0, 0, +(i === 1)]))[0]);
  assert.deepEqual(modelOf(changed, modelOf(nets)).seams, findSeams(changed));
});
