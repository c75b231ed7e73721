import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseMesh, subdivideMesh, writeMesh } from '../../../../src/core/mesh/index.js';
import { cross, dot, normalize, subtract } from '../../../../src/core/vector.js';
import { sceneFrom } from '../../../../src/scenes/inputs.js';
import { gather, layOut, planOf, readoutOf } from '../../../../src/scenes/layout.js';
import { wordsOfScene } from '../../../../src/scenes/scene-model.js';
import { solidsOf, spaceStaging } from '../../../../src/scenes/space/staging.js';
import { fromState, toAttributes, toState } from '../../../../src/scenes/state.js';
import { toOBJ } from '../../../../src/scenes/subdivision/features/files.js';
import { subdivisionModel as model } from '../../../../src/scenes/subdivision/model.js';
import { shownMesh } from '../../../../src/scenes/subdivision/phases.js';
import { assertClose } from '../../../support/close.js';
import { gridFaces } from '../../mesh/meshes.js';

function sceneOf(attributes) {
  const { scene, errors } = sceneFrom(model, attributes);
  assert.deepEqual(errors, []);
  return scene;
}

function layoutOf(scene, moment = {}) {
  const plan = planOf(model, scene, { words: wordsOfScene(model, scene, 'en'), ...moment });
  return layOut(plan, [640, 400], (rect) => spaceStaging.project(plan, rect), {});
}

const textsOf = (layout, part) =>
  gather(layout, (feature, figure) => feature[part]?.(figure)).flatMap(({ text }) => text ?? []);
const meshOf = (scene) => solidsOf(layoutOf(scene)).find(({ kind }) => kind === 'triangles').mesh;
const vertexOf = (values, index) => [...values.subarray(3 * index, 3 * index + 3)];
const select = (index) => ({ selected: { id: `${index}`, owner: index } });

const grid = (side) => ({
  vertices: Array.from({ length: side * side }, (_, i) => [i % side, Math.floor(i / side), 0]),
  faces: gridFaces(side),
});

test('every preset exports what the core makes of it, and comes back from its state and attributes', () => {
  for (const preset of Object.keys(model.presets)) {
    const scene = sceneOf({ preset, level: '2' });
    assert.deepEqual(
      parseMesh(toOBJ(scene)),
      subdivideMesh(scene, { scheme: scene.scheme, levels: 2 }),
    );
    assert.deepEqual(fromState(model, model.initial, JSON.stringify(toState(model, scene))), scene);
    assert.deepEqual(sceneOf(toAttributes(model, scene)), scene);
  }
});

test('a stencil has the known weights, as fractions', () => {
  const cube = layoutOf(sceneOf({}), select(6));
  assert.deepEqual(textsOf(cube, 'marks'), [
    '5/12',
    ...Array(3).fill('1/6'),
    ...Array(3).fill('1/36'),
  ]);
  assert.deepEqual(readoutOf(cube).slice(0, 2), ['V₆ → (5/9, 5/9, 5/9)', 'valence 3']);
  const edge = layoutOf(cube.figure.scene, {
    selected: cube.handles.find(({ name }) => name() === 'V₂V₆'),
  });
  assert.deepEqual(textsOf(edge, 'marks'), ['3/8', '3/8', ...Array(4).fill('1/16')]);
  assert.equal(readoutOf(edge)[0], 'V₂V₆ → (3/4, 3/4, 0)');
  const dragged = sceneOf({ vertices: model.initial.vertices.with(6, [1.123, 1, 1]) });
  assert.equal(readoutOf(layoutOf(dragged, select(6)))[0], 'V₆ → (0.61, 0.56, 0.56)');
  const weights = (attributes) => textsOf(layoutOf(sceneOf(attributes)), 'marks').slice(0, 2);
  assert.deepEqual(weights({ preset: 'octahedron', highlight: 'V0' }), ['33/64', '31/256']);
  assert.deepEqual(weights({ preset: 'octahedron', highlight: 'V0', scheme: 'loop-warren' }), [
    '5/8',
    '3/32',
  ]);
  assert.deepEqual(weights({ preset: 'torus', highlight: 'V0' }), ['9/16', '3/32']);
  assert.deepEqual(weights({ preset: 'sheet', highlight: 'V1' }), ['3/4', '1/8']);
  assert.deepEqual(weights({ highlight: 'V99' }), []);
});

test('a step plays face points, then edge points, then the vertices', () => {
  const scene = sceneOf({ level: '1' });
  const sizes = (progress) =>
    [0, 8, 20].map((index) =>
      Math.max(...vertexOf(shownMesh({ ...scene, progress }).positions, index).map(Math.abs)),
    );
  assertClose([1 / 3, 2 / 3, 1].map(sizes), [
    [1, 1, 1],
    [1, 3 / 4, 1],
    [5 / 9, 3 / 4, 1],
  ]);
  const legend = (progress) => textsOf(layoutOf({ ...scene, progress }), 'overlay')[0];
  assert.deepEqual([0.2, 0.5, 0.9].map(legend), ['Face points', 'Edge points', 'Moved vertices']);
});

test('a drag makes new positions on the same triangles, and an orbit makes nothing', () => {
  const scene = sceneOf({ level: '3' });
  const before = meshOf(scene);
  assert.equal(meshOf({ ...scene, camera: [0, 0, 1, 0, 0] }), before);
  const after = meshOf({ ...scene, ...layoutOf(scene).handles[0].move([-3, -1, -1]) });
  assert.equal(after.indices, before.indices);
  assert.notDeepEqual(after.positions, before.positions);
});

test('normals follow their triangles, and are shared only where the surface is smooth', () => {
  const count = (attributes) => meshOf(sceneOf({ level: '2', ...attributes })).positions.length / 3;
  assert.deepEqual([{}, { show: 'smooth' }, { preset: 'creases' }].map(count), [
    4 * 96,
    98,
    98 + 16,
  ]);
  for (const preset of ['creases', 'torus', 'sheet', 'octahedron']) {
    const { positions, normals, indices } = meshOf(sceneOf({ preset, level: '3', show: 'smooth' }));
    for (let i = 0; i < indices.length; i += 3) {
      const [a, b, c] = [0, 1, 2].map((j) => vertexOf(positions, indices[i + j]));
      assert.ok(
        dot(normalize(cross(subtract(b, a), subtract(c, a))), vertexOf(normals, indices[i])) > 0.8,
        preset,
      );
    }
  }
});

test('extraordinary vertices are counted by the scheme’s own regular valence', () => {
  const legend = (attributes) =>
    textsOf(layoutOf(sceneOf(attributes)), 'overlay').find((text) => /^Extra/.test(text));
  assert.deepEqual(
    [
      {},
      { preset: 'torus' },
      { preset: 'octahedron' },
      { preset: 'octahedron', scheme: 'catmull-clark' },
    ].map(legend),
    ['Extraordinary: 8', undefined, 'Extraordinary: 6', 'Extraordinary: 8'],
  );
});

test('Loop says when it has cut the cage into triangles', () => {
  const { scene, notices } = sceneFrom(model, { scheme: 'loop' });
  assert.match(notices[0], /triangles/);
  assert.deepEqual(readoutOf(layoutOf(scene)), ['Loop', 'cage cut into triangles', '192 faces']);
  assert.deepEqual(sceneFrom(model, { preset: 'octahedron', scheme: 'loop' }).notices, []);
});

test('a large cage has few handles, and a level that the triangle limit caps', () => {
  const points = writeMesh(grid(142));
  assert.match(sceneFrom(model, { points, level: '5' }).notices[0], /at level 2/);
  const { handles } = layoutOf(sceneOf({ points, level: '0' }), select(500));
  assert.deepEqual(
    handles.flatMap(({ point }) => point ?? []),
    [0, 358, 499, 500, 501, 642, 142 * 142 - 1],
  );
});

test('a lone vertex has no handle and does not change the view', () => {
  const plain = layoutOf(sceneOf({}));
  const lone = layoutOf(sceneOf({ vertices: [...model.initial.vertices, [99, 0, 0]] }));
  assert.deepEqual(
    lone.handles.map(({ pixel }) => pixel),
    plain.handles.map(({ pixel }) => pixel),
  );
});

test('a new cage drops the old creases, Blender’s y is up, and no text is a blank scene', () => {
  const creased = sceneOf({ sharp: '4-5, 5-6' });
  assert.deepEqual(creased.sharp, [
    [4, 5],
    [5, 6],
  ]);
  assert.deepEqual(sceneFrom(model, grid(2), creased).scene.sharp, []);
  assert.equal(sceneOf({ points: `# Blender 4.2\n${writeMesh(grid(2))}` }).up, 'y');
  assert.deepEqual(layoutOf(sceneOf({ points: '' })).handles, []);
});

test('a bad cage is refused with its cause, and the last one stays', () => {
  for (const [attributes, message] of [
    [{ sharp: '0-6' }, /No edge joins vertices 0 and 6/],
    [{ faces: '[[0,1,9]]' }, /Face 0/],
    [{ vertices: '[[0,0,0],[1,0,0],[0,1,0]]' }, /from 0 to 2/],
    [{ faces: '[[0,1,2],[1,0,3],[0,1,4]]' }, /Three faces .* 0 and 1/],
    [{ points: '0,0 1,1' }, /Expected an OBJ mesh/],
    [{ level: '11' }, /from 0 to 10/],
  ]) {
    const { scene, errors } = sceneFrom(model, attributes);
    assert.match(errors[0], message);
    assert.deepEqual(scene, model.initial);
  }
});
