import assert from 'node:assert/strict';
import { test } from 'node:test';
import { TeapotGeometry } from 'three/addons/geometries/TeapotGeometry.js';
import { teapot } from '../../../src/core/surface/teapot.js';

test("the teapot is three.js's, point for point", () => {
  // The tables are local to the constructor, so they are read from its source.
  const table = (name) =>
    JSON.parse(
      `${TeapotGeometry}`
        .match(new RegExp(`${name} = (\\[[^\\]]*\\])`))[1]
        .replace(/\/\*.*?\*\/|\s/g, ''),
    );
  const vertices = table('teapotVertices');
  const expected = table('teapotPatches').map((index) => vertices.slice(3 * index, 3 * index + 3));
  assert.equal(expected.length, 512);
  assert.deepEqual(teapot().flat(2), expected);
});
