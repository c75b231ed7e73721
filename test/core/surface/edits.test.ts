import assert from 'node:assert/strict';
import { test } from 'node:test';
import { idsOf, placeOf, pointAt, pointId } from '../../../src/core/surface/edges.js';
import { patchNormal } from '../../../src/core/surface/evaluate.js';
import { addPatch } from '../../../src/core/surface/grow.js';
import { movePoint } from '../../../src/core/surface/move.js';
import { elevateU, elevateV } from '../../../src/core/surface/net.js';
import { findSeams, modelOf } from '../../../src/core/surface/seams.js';
import { smoothSeams } from '../../../src/core/surface/smooth.js';
import { teapot } from '../../../src/core/surface/teapot.js';
import { add, addScaled, distance, dot, subtract } from '../../../src/core/vector.js';
import { assertClose } from '../../support/close.js';
import { fc, point } from '../../support/property.js';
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
const smooth = (nets) => smoothSeams(modelOf(nets));
const nudge = (nets, place, step, join) =>
  movePoint(modelOf(nets), pointId(...place), add(pointAt(nets, pointId(...place)), step), join);

/** "x,y:rise" for each point of a sheet that rises when one is lifted by 1. */
function followers(nets, place, join) {
  const after = nudge(nets, place, [0, 0, 1], join).flat(2);
  const rises = nets.flat(2).map(([x, y, z], i) => [x, y, +(after[i][2] - z).toFixed(9)]);
  return [...new Set(rises.filter((rise) => rise[2]).map(([x, y, rise]) => `${x},${y}:${rise}`))]
    .sort()
    .join(' ');
}

test('under c1 the textbook points follow, and no others', () => {
  const nets = sheet(2, 2);
  assert.equal(followers(nets, [0, 1, 1], 'c1'), '1,1:1');
  assert.equal(followers(nets, [0, 0, 0], 'c1'), '0,0:1');
  assert.equal(followers(nets, [0, 1, 2], 'c1'), '2,1:1 4,1:-1');
  assert.equal(followers(nets, [0, 1, 3], 'c1'), '2,1:1 3,1:1 4,1:1');
  assert.equal(followers(nets, [0, 2, 2], 'c1'), '2,2:1 2,4:-1 4,2:-1 4,4:1');
  assert.equal(followers(nets, [0, 2, 3], 'c1'), '2,2:1 2,4:-1 3,2:1 3,4:-1 4,2:1 4,4:-1');
  assert.equal(
    followers(nets, [3, 0, 0], 'c1'),
    '2,2:1 2,3:1 2,4:1 3,2:1 3,3:1 3,4:1 4,2:1 4,3:1 4,4:1',
  );
});

test('under c0 only the copies of a point follow', () => {
  assert.equal(followers(sheet(2, 2), [3, 0, 0], 'c0'), '3,3:1');
  assert.deepEqual(count(nudge(sheet(2, 2), [0, 1, 2], [0, 0, 1], 'c0')), { C0: 1, C1: 3 });
});

test('under g1 the opposite handle turns but keeps its length', () => {
  const nets = sheet(2, 2);
  const moved = nudge(nets, [0, 1, 2], [-0.5, 0, 0.5], 'g1');
  assertClose(distance(moved[1][1][0], moved[1][1][1]), distance(nets[1][1][0], nets[1][1][1]));
  assert.deepEqual(count(moved), { G1: 2, C1: 2 });
});

test('patches that do not change keep their identity', () => {
  const nets = sheet(3, 3);
  const moved = nudge(nets, [0, 3, 3], [0, 0, 1], 'c1');
  assert.deepEqual(
    moved.flatMap((net, i) => (net === nets[i] ? [] : i)),
    [0, 1, 3, 4],
  );
});

test("the lid's apex stays one point with a level tangent plane", () => {
  const moved = nudge(teapot(), [21, 0, 2], [0.1, 0, 0.5], 'c1');
  for (const net of moved.slice(20, 24)) {
    assertClose(net[0], Array(4).fill([0.1, 0, 3.65]));
    assertClose(Math.abs(patchNormal(net, 0.3, 0)[2]), 1);
  }
});

const models = {
  sheet: sheet(3, 2),
  quintic: sheet(2, 2, 5),
  quadratic: netOf(3, 3, (a, b) =>
    netOf(3, 3, (i, j) => [2 * b + j, 2 * a + i, (2 * a + i) * (2 * b + j) * 0.1]),
  ).flat(),
  'mixed degrees': sheet(2, 2).map((net, i) =>
    [(same) => same, elevateU, elevateV, elevateV][i](net),
  ),
  teapot: teapot(),
  'rounded teapot': rounded(teapot()),
  'creased fan': fan(5),
  'smooth fan of 3': smooth(fan(3)),
  'smooth fan of 5': smooth(fan(5)),
  'rounded fan of 6': rounded(smooth(fan(6))),
  'smooth cube': smooth(cube()),
};

for (const [name, original] of Object.entries(models)) {
  test(`no run of edits tears or roughens a seam: ${name}`, () => {
    const edit = fc.tuple(fc.nat(), point(3), fc.constantFrom('c1', 'g1', 'c0'));
    fc.assert(
      fc.property(fc.nat(), fc.array(edit, { minLength: 1, maxLength: 3 }), (seed, edits) => {
        let nets = original.map((net, i) => reoriented(net, seed >> (i % 28)));
        for (const [pick, step, join] of edits) {
          const before = structuredClone(nets);
          const ids = nets.flatMap((_, patch) => idsOf(nets, patch));
          const id = ids[pick % ids.length];
          const to = addScaled(pointAt(nets, id), step, 0.02);
          const model = modelOf(nets);
          const moved = movePoint(model, id, to, join);
          assert.deepEqual(nets, before);
          assertClose(pointAt(moved, id), to);
          const level = (continuity) => ['C0', 'G1', 'C1'].indexOf(continuity.toUpperCase());
          const after = findSeams(moved);
          assert.deepEqual(
            after.map(({ edges }) => edges),
            model.seams.map(({ edges }) => edges),
          );
          model.seams.forEach((seam, i) => {
            const kept = Math.min(level(seam.continuity), level(join));
            assert.ok(level(after[i].continuity) >= kept, `seam ${i} after moving ${placeOf(id)}`);
            if (
              name.includes('rounded') ||
              seam.edges.every(({ patch }) => moved[patch] === nets[patch])
            )
              return;
            const { gap, kink } = faultsOf(moved, seam);
            assert.ok(gap < 1e-6, `gap ${gap}`);
            if (kept && faultsOf(nets, seam).kink < 1e-7) assert.ok(kink < 1e-4, `kink ${kink}`);
          });
          nets = moved;
        }
      }),
      { numRuns: 20 },
    );
  });
}

test('at a corner of five patches a point still moves on its own, not with the whole model', () => {
  const nets = smooth(fan(5));
  for (const id of idsOf(nets, 0)) {
    const moved = nudge(nets, placeOf(id), [0, 0, 0.1], 'c1');
    assert.deepEqual(moved[2][3][3], nets[2][3][3]);
  }
});

test('smoothing makes a regular model C1 and keeps its corners', () => {
  const rough = mapPoints(sheet(3, 3), ([x, y, z]) => [x, y, z + Math.sin(x * y)]).map(reoriented);
  assert.deepEqual(count(rough), { C0: 12 });
  const smoothed = smooth(rough);
  assert.deepEqual(count(smoothed), { C1: 12 });
  assert.deepEqual(
    smoothed.map((net) => net[0][0]),
    rough.map((net) => net[0][0]),
  );
  assert.ok(smooth(smoothed).every((net, i) => net === smoothed[i]));
  assert.deepEqual(count(smooth(teapot())), { C1: 52 });
});

test('smoothing gives irregular corners one tangent plane, without pinching them', () => {
  for (const rough of [fan(3), fan(5), fan(6), fan(7).map(reoriented), cube()]) {
    const nets = smooth(rough);
    const seams = findSeams(nets);
    assert.deepEqual(countSeams(seams), { G1: findSeams(rough).length });
    for (const seam of seams) assert.ok(faultsOf(nets, seam).kink < 1e-5);
    for (const net of nets) assert.ok(distance(net[0][0], net[0][1]) > 0.2);
  }
});

test('a patch added at any free edge joins C1 and faces the same way', () => {
  for (let way = 0; way < 8; way++) {
    const nets = [reoriented(elevateU(sheet(1, 1)[0]), way)];
    for (const edge of modelOf(nets).freeEdges) {
      const grown = addPatch(modelOf(nets), edge);
      assert.equal(grown[0], nets[0]);
      assert.deepEqual(findSeams(grown), [
        { continuity: 'C1', edges: [edge, { patch: 1, side: 0 }], reversed: true },
      ]);
    }
  }
});

test('a patch added in a notch or a hole is sewn to all its neighbours', () => {
  for (const gap of [0, 1, 4]) {
    const full = sheet(3, 3);
    const model = modelOf(full.toSpliced(gap, 1));
    const facing = model.freeEdges.filter(({ patch, side }) => {
      const centre = (net) => net[0][0];
      const step = subtract(centre(full[gap]), centre(model.nets[patch]));
      return (
        dot(
          step,
          [
            [0, -1, 0],
            [1, 0, 0],
            [0, 1, 0],
            [-1, 0, 0],
          ][side],
        ) === 3 && Math.hypot(step[0], step[1]) === 3
      );
    });
    assert.ok(facing.length >= 2);
    for (const edge of facing) assert.deepEqual(count(addPatch(model, edge)), { C1: 12 });
  }
});

test('every free edge of the teapot grows one C1 seam, also at the ends of its tubes', () => {
  const model = modelOf(teapot());
  assert.equal(model.freeEdges.length, 16);
  for (const edge of model.freeEdges) {
    assert.deepEqual(count(addPatch(model, edge)), { C1: 47, G1: 6 });
  }
});

test('a patch taken from the teapot is sewn back smoothly from any side, G1 seams included', () => {
  const whole = modelOf(teapot());
  for (const gap of [0, 4, 8, 12, 14, 16, 18, 20, 24, 28]) {
    const model = modelOf(teapot().toSpliced(gap, 1));
    for (const { edges } of whole.seams.filter(({ edges }) => edges.some((e) => e.patch === gap))) {
      const { patch, side } = edges.find((edge) => edge.patch !== gap);
      const nets = addPatch(model, { patch: patch - +(patch > gap), side });
      const { seams } = modelOf(nets, model);
      assert.deepEqual(countSeams(seams), { C1: 46, G1: 6 }, `patch ${gap} from ${patch}`);
      for (const seam of seams.filter(({ edges }) => edges[1].patch === 31)) {
        assert.ok(faultsOf(nets, seam).kink < 1e-4);
      }
    }
  }
});
