import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as core from '../../../src/core/curve/index.js';
import { curveOf } from './examples.js';

/** What follows the curve in a call. Most functions take t there, or nothing. */
const REST = {
  sample: [5],
  evaluateRational: [[1, 2, 2, 1], 0.5],
  bounds: [],
  blossom: [[0, 0.5, 1]],
  intersections: [curveOf('0,0 6,0')],
  selfIntersections: [],
  nearestPoint: [[0, 0]],
  offsetCurve: [1, 0.01],
  cusps: [],
  inflections: [],
};

for (const [name, run] of Object.entries(core)) {
  const call = (curve) => run(curve, ...(REST[name] ?? [0.5]));

  test(`${name} neither changes its input nor hands back its points`, () => {
    const curve = Object.freeze(curveOf('0,0 1,3 4,-3 6,0').map(Object.freeze));
    const sharesInput = (value) =>
      curve.includes(value) || (Array.isArray(value) && value.some(sharesInput));
    assert.equal(sharesInput(call(curve)), false);
  });

  test(`${name} names bad input`, () => {
    for (const bad of [null, '0,0 1,1', curveOf('0,0 1,x 2,0 3,0'), curveOf('0,0 1,1,1 2,0 3,0')]) {
      assert.throws(() => call(bad), { name: 'BezierError' });
    }
  });

  test(`${name} is finite on coincident points`, () => {
    assert.doesNotMatch(String(call(curveOf('1,1 1,1 1,1 1,1'))), /NaN|Infinity/);
  });
}

test('a rational curve names its pole beyond the ends', () => {
  assert.throws(() => core.evaluateRational(curveOf('0,0 1,1'), [1, 2], -1), /infinity at t = -1/);
});
