import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sceneFrom } from '../../../../src/scenes/inputs.js';
import { presetScene } from '../../../../src/scenes/model.js';
import { fromState, fromText, toAttributes, toState } from '../../../../src/scenes/state.js';
import { withDegreeStepped, withKnotAt } from '../../../../src/scenes/surface/edits.js';
import { exactOBJ, geomdlJSON, meshOBJ } from '../../../../src/scenes/surface/features/files.js';
import { shapeOf } from '../../../../src/scenes/surface/shape.js';
import { assertClose } from '../../../support/close.js';
import { netOf } from '../../surface/models.js';
import { model, samplesOf, sceneOf } from './support.js';

const PRESETS = Object.keys(model.presets);
const grid = (rows, columns) => netOf(rows, columns, (j, i) => [i, j, (i * j) % 3]);
const listed = (rows, columns) => grid(rows, columns).flat().join(' ');
const sizeOf = ({ net }) => [net[0].length, net.length];

test('every preset comes back from its attributes and from its state, over any other', () => {
  for (const name of PRESETS) {
    const scene = presetScene(model, name);
    const state = toState(model, scene);
    assert.deepEqual(toState(model, sceneOf(toAttributes(model, scene))), state, name);
    for (const other of ['vase', 'sphere', 'tube']) {
      const opened = fromState(model, presetScene(model, other), JSON.stringify(state));
      assert.deepEqual(toState(model, opened), state, `${name} over ${other}`);
    }
  }
});

test('every preset is written as OBJ and as geomdl, and reads back as the same surface', () => {
  for (const name of PRESETS) {
    const scene = presetScene(model, name);
    for (const write of [exactOBJ, geomdlJSON]) {
      const { scene: read, notices } = fromText(model, presetScene(model, 'vase'), write(scene));
      assertClose(samplesOf(read), samplesOf(scene), 1e-12, name);
      assert.deepEqual(notices, []);
      assert.equal(write(read), write(scene), name);
    }
  }
});

test('the meshes of the round presets have their radius', () => {
  const radii = {
    sphere: [1, (x, y, z) => Math.hypot(x, y, z)],
    cylinder: [1, (x, y) => Math.hypot(x, y)],
    torus: [0.75, (x, y, z) => Math.hypot(Math.hypot(x, y) - 2, z)],
  };
  for (const [preset, [radius, radiusAt]] of Object.entries(radii)) {
    const vertices = meshOBJ(sceneOf({ preset, density: 5 })).match(/^v .*/gm);
    assert.ok(vertices.length >= 4 * 36);
    for (const line of vertices)
      assertClose(radiusAt(...line.split(' ').slice(1).map(Number)), radius, 1e-6);
  }
});

test('degrees, knots and the rows of a list follow from one another', () => {
  const cases = [
    [{ 'knots-u': '0 0 0 1 2 2 2' }, [4, 4], [2, 3]],
    [{ net: grid(6, 7), 'knots-u': 'clamped', 'knots-v': 'uniform' }, [7, 6], [3, 3]],
    [{ net: grid(3, 30), 'knots-u': 'clamped' }, [30, 3], [3, 2]],
    [{ net: grid(2, 3), 'closed-u': '' }, [3, 2], [2, 1]],
    [{ points: listed(3, 5), degree: '2 2', 'knots-u': '0 0 0 1 2 3 3 3' }, [5, 3], [2, 2]],
    [{ points: listed(5, 2), degree: '1 2', 'knots-v': 'clamped' }, [2, 5], [1, 2]],
    [{ points: listed(6, 6), 'knots-u': 'uniform', 'knots-v': 'uniform' }, [6, 6], [3, 3]],
    [{ points: listed(3, 4), 'knots-u': '0 0 0 1 2 2 2', 'knots-v': '0 0 1 2 2' }, [4, 3], [2, 1]],
    [{ points: listed(1, 7), 'knots-u': 'clamped' }, [7, 1], [3, 0]],
    [{ points: listed(1, 8), degree: '3 0', 'closed-u': '' }, [8, 1], [3, 0]],
  ];
  for (const [attributes, size, degree] of cases) {
    const scene = sceneOf(attributes);
    assert.deepEqual([sizeOf(scene), scene.degree], [size, degree], JSON.stringify(attributes));
  }
});

test('a new net keeps the knots and weights that fit it, and a patch file keeps none', () => {
  const sphere = presetScene(model, 'sphere');
  const doubled = sphere.net.map((row) => row.map((point) => point.map((value) => 2 * value)));
  for (const given of [{ net: doubled }, { points: doubled.flat().join(' ') }]) {
    for (const point of samplesOf(sceneOf(given, sphere))) assertClose(Math.hypot(...point), 2);
  }
  for (const base of [sphere, presetScene(model, 'vase')]) {
    for (const scene of [
      sceneOf({ net: grid(3, 4) }, base),
      fromText(model, base, exactOBJ(model.initial)).scene,
    ]) {
      assert.deepEqual(
        [scene.knotsU, scene.knotsV, scene.weights, scene.profile],
        [null, null, null, []],
      );
    }
  }
});

test('weights are one list, or rows', () => {
  const points = '0,0,0 1,0,0 0,1,0 1,1,3';
  for (const weights of [
    '1 1 1 3',
    '[[1,1],[1,3]]',
    [
      [1, 1],
      [1, 3],
    ],
  ]) {
    assertClose(shapeOf(sceneOf({ points, degree: 1, weights })).pointAt(0.5, 0.5), [
      2 / 3,
      2 / 3,
      1.5,
    ]);
  }
});

test('a profile is a Bézier curve, or with a lower degree a B-spline', () => {
  const turned = sceneOf({ profile: '1,0 3,1 1,2', angle: 90 });
  assertClose(shapeOf(turned).pointAt(1, 0.25), [0, 7 / 4, 1 / 2]);
  const bent = sceneOf({ profile: '1,0 3,1 1,2', degree: 1 });
  assertClose(shapeOf(bent).pointAt(0, 1), [3, 0, 1]);
  const line = '0,0,0 1,0,0 2,0,0 3,0,0';
  for (const scene of [
    sceneOf({ points: line, profile: '-1,0 1,0' }),
    sceneOf({ points: line, profile: '-1,0 1,0', degree: '3 1' }),
    sceneOf(
      { points: line },
      sceneOf({ preset: 'sweep', profile: '-1,0 1,0', 'closed-v': 'false' }),
    ),
  ]) {
    assertClose(shapeOf(scene).pointAt(0.5, 1), [1.5, -1, 0]);
  }
});

test('bad input is refused by its cause', () => {
  const cases = [
    [{ 'knots-u': '0 1 2' }, /In u: 4 points of degree 3 need 8 knots, not 3/],
    [{ 'knots-v': '0 0 0 0 2 1 1 1' }, /In v: .*never decrease/],
    [{ 'knots-u': 'open' }, /clamped, uniform/],
    [{ 'knots-u': 'clamped', degree: '4 3' }, /In u: Degree 4 needs 5 points, not 4/],
    [{ weights: '1 2 3' }, /16 weights/],
    [{ weights: '1 0' }, /weights: "0"/],
    [{ net: grid(2, 22) }, /limit is 20/],
    [{ net: grid(50, 50), 'knots-u': 'clamped', 'knots-v': 'clamped' }, /2,000 patches/],
    [{ net: grid(6, 6), degree: '3 3' }, /needs 16 points, not 36/],
    [{ profile: '1,0' }, /Too few points/],
    [{ profile: '1,0,0 2,1,1' }, /plane curve/],
    [{ profile: '1,0 2,1', degree: 3 }, /needs 4 points, not 2/],
    [{ profile: grid(1, 65)[0].map(([x]) => [x, 1]) }, /64 points/],
    [{ profile: '1,0 2,1', net: grid(2, 2) }, /several rows/],
    [{ profile: '1,0 2,1', net: grid(1, 1) }, /path/],
    [{ angle: 400 }, /0 to 360/],
    [{ u: 2 }, /u: "2" is not a number from 0 to 1/],
  ];
  for (const [attributes, message] of cases) {
    const { scene, errors } = sceneFrom(model, attributes);
    assert.match(errors.join(' '), message);
    assert.ok(samplesOf(scene).flat().every(Number.isFinite));
  }
});

test('u is measured as the knots are, and a notice tells when it is outside them', () => {
  assert.equal(sceneOf({ preset: 'b-spline', u: 2.5 }).u, 2.5);
  const { scene, notices } = sceneFrom(model, { 'knots-u': 'uniform', u: 0.5 });
  assert.equal(scene.u, 3);
  assert.match(notices.join(), /from 3 to 4/);
});

test('inserting a knot, and raising a rational degree, keep the surface', () => {
  for (const name of ['dome', 'b-spline', 'tube', 'torus']) {
    const scene = presetScene(model, name);
    const finer = withKnotAt(withKnotAt(scene, 'u', 0.3), 'v', 0.6);
    assert.deepEqual(
      sizeOf(finer),
      sizeOf(scene).map((count) => count + 1),
    );
    assertClose(samplesOf(finer), samplesOf(scene));
  }
  const sphere = presetScene(model, 'sphere');
  assert.throws(() => withKnotAt(sphere, 'u', 0.25), /no further knot/);
  assert.throws(() => withKnotAt(sphere, 'v', 7), /from 0 to 1, not 7/);
  assert.throws(() => withKnotAt(presetScene(model, 'vase'), 'v', 0.5), /only into a net/);
  for (const attributes of [
    { weights: Array.from({ length: 16 }, (_, i) => 1 + (i % 5)) },
    { profile: '1,0 1,1 0,1', weights: '1 0.7 1' },
  ]) {
    const scene = sceneOf(attributes);
    const raised = withDegreeStepped(scene, 1);
    assert.equal(raised.degree[1], scene.degree[1] + 1);
    assertClose(samplesOf(raised), samplesOf(scene));
    assertClose(withDegreeStepped(raised, -1).weights, scene.weights);
  }
});
