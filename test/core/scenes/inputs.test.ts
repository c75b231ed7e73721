// What an author is told about attributes that are wrong, or were taken in part.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { curveModel } from '../../../src/scenes/curve/model.js';
import { exerciseModel } from '../../../src/scenes/exercise/model.js';
import { sceneFrom } from '../../../src/scenes/inputs.js';
import { patchesModel } from '../../../src/scenes/patches/model.js';
import { splinesModel } from '../../../src/scenes/splines/model.js';

const points = '0,0 1,3 4,3 6,0 8,1';

test('good points are not blamed for another attribute, and are kept', () => {
  for (const [model, attributes, message] of [
    [curveModel, { weights: '1 2' }, /^Expected 5 weights/],
    [splinesModel, { knots: '0 1' }, /^5 points of degree 3 need 9 knots/],
    [exerciseModel, { task: 'de-boor', u: '99' }, /^u must be from 0 to 2/],
    [exerciseModel, { task: 'locate', show: 'hull' }, /^show: "hull"/],
  ]) {
    const { scene, errors } = sceneFrom(model, { points, ...attributes });
    assert.equal(errors.length, 1);
    assert.match(errors[0], message);
    assert.equal(scene.points.join(' '), points);
  }
});

test('bad points are named', () => {
  for (const model of [curveModel, splinesModel, exerciseModel])
    assert.match(sceneFrom(model, { points: '0,0 1,x' }).errors[0], /^points: .*"x"/);
});

test('`pieces` and `patches` give the notices that `points` gives for the same text', () => {
  const drawing = '<svg><path d="M0 0C1 3 4 3 6 0C7 -1 8 0 9 1"/><text>A</text></svg>';
  const patch = (z) => Array.from({ length: 16 }, (_, i) => [i % 4, i >> 2, z]);
  const lists = JSON.stringify([patch(0), patch(1)]);
  for (const [model, name, text, more] of [
    [splinesModel, 'pieces', drawing],
    [patchesModel, 'patches', lists],
    [exerciseModel, 'pieces', drawing, { task: 'continuity' }],
  ]) {
    const { notices } = sceneFrom(model, { points: text, ...more });
    assert.equal(notices.length, 1);
    assert.deepEqual(sceneFrom(model, { [name]: text, ...more }).notices, notices);
  }
});

test('a solution that may be a decimal with a comma is remarked on, and not given away', () => {
  const noticesOf = (attributes) =>
    sceneFrom(exerciseModel, { task: 'number', ...attributes }).notices;
  assert.match(noticesOf({ solution: '2,5' }).join(), /^The solution was read as two numbers\D*$/);
  for (const attributes of [
    { solution: '2.5' },
    { solution: '2, 5' },
    { solution: '2,5', unknowns: 'a|b' },
    { solution: '2,5', task: 'place' },
  ])
    assert.deepEqual(noticesOf(attributes), []);
});
