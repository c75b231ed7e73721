import assert from 'node:assert/strict';
import { test } from 'node:test';
import { evaluate } from '../../../../src/core/curve/evaluate.js';
import { evaluateNurbsSurface } from '../../../../src/core/surface/index.js';
import { distance, dot, lerp, normalize, subtract } from '../../../../src/core/vector.js';
import { pickPoint } from '../../../../src/scenes/handles.js';
import { lastWith } from '../../../../src/scenes/layout.js';
import { shapeOf } from '../../../../src/scenes/surface/shape.js';
import { assertClose } from '../../../support/close.js';
import { fc, unit } from '../../../support/property.js';
import { look, lookAt, model, samplesOf, sceneOf } from './support.js';

const drawing = (seen) =>
  JSON.stringify([...['solids', 'marks', 'overlay'].map(seen.all), seen.layout.handles]);

test('on every kind of scene, each layer on offer draws something, and all of it is finite', () => {
  for (const preset of ['dome', 'space-curve', 'tube', 'sphere', 'vase', 'frames', 'sweep']) {
    const bare = lookAt({ preset, show: 'none' });
    const offered = bare.offer.layers().length;
    const drawn = model.layers.filter((show) => {
      const seen = lookAt({ preset, show });
      const [{ applies = () => true }] = model.features.filter(({ name }) => name === show);
      assert.doesNotMatch(
        drawing(seen) + seen.text(),
        /\[null|,null|NaN|undefined/,
        `${preset} ${show}`,
      );
      return applies(seen.scene) && (drawing(seen) !== drawing(bare) || show === 'labels');
    });
    assert.equal(drawn.length, offered, preset);
  }
});

test('every control can be named on any scene, a blank one too', () => {
  const controls = model.fields.controls.names;
  for (const attributes of [{ points: '' }, { preset: 'vase' }, { preset: 'frames' }]) {
    assert.ok(lookAt({ ...attributes, controls }).offer.chips.length > 5);
  }
});

test('the construction goes along the rows and then across, one level at a time', () => {
  const at = (level) => lookAt({ show: 'construction', u: 0.3, v: 0.8, level });
  const { net } = model.initial;
  const column = net.map((row) => evaluate(row, 0.3));
  assertClose(at(1).labelled('P₁,₀¹'), lerp(net[0][1], net[0][2], 0.3));
  assertClose(at(3).labelled('Q₂'), column[2]);
  assertClose(at(5).labelled('Q₁²'), evaluate(column.slice(1), 0.8));
  assert.doesNotMatch(at(5).text(), /S\(/);
  assertClose(at(6).labelled('S(u, v)'), evaluate(column, 0.8));
  assert.equal(at(2).tool('Level').value, 2);
});

test('with knots and weights, the last rung of the construction passes through the point', () => {
  fc.assert(
    fc.property(
      fc.constantFrom('torus', 'tube', 'b-spline', 'vase'),
      unit,
      unit,
      (preset, u, v) => {
        const seen = lookAt({ preset, show: 'construction', u, v });
        const [from, to] = seen
          .all('solids')
          .findLast(({ color, paths }) => color === 3 && paths[0]?.[1])
          .paths.at(-1);
        const point = evaluateNurbsSurface(shapeOf(seen.scene).surface, u, v);
        assertClose(distance(from, point) + distance(point, to), distance(from, to));
      },
    ),
    { numRuns: 30 },
  );
});

test('S(u, v) is dragged to the pointer, on the near side', () => {
  for (const preset of ['dome', 'sphere', 'torus', 'space-curve']) {
    const seen = lookAt({ preset, show: 'construction' });
    const { project } = seen.layout.figure.viewport;
    const { pointAt } = shapeOf(seen.scene);
    fc.assert(
      fc.property(unit, unit, (s, t) => {
        const [x, y, depth] = project(pointAt(s, t));
        const { u, v } = seen.layout.handles.find(({ id }) => id === 'place').drag([x, y]);
        const found = project(pointAt(u, v));
        // Hundredths of u and v are this far apart.
        assert.ok(distance([x, y], found) < 10, `${preset} misses`);
        assert.ok(found[2] < depth + 0.1, preset);
      }),
      { numRuns: 12 },
    );
  }
});

test("a point's influence is zero outside the spans that its knots give it", () => {
  const seen = lookAt({ preset: 'b-spline' }, { selected: pickPoint(4) });
  const patches = seen.all('solids').filter(({ kind }) => kind === 'patch');
  const reached = patches.map(({ map }) => +map.values.flat().some((value) => value > 0));
  assert.deepEqual(reached, [0, 1, 1, 0, 0, 0, 0, 0, 0]);
});

test('the knot lines are where the pieces meet, and a button adds one through the point', () => {
  const seen = lookAt({ preset: 'b-spline', show: 'knots', u: 1.5, v: 1 });
  const counts = (scene) =>
    look(scene)
      .all('solids')
      .map(({ paths }) => paths.length);
  assert.deepEqual(counts(seen.scene), [4, 4]);
  const [start] = seen.all('solids')[1].paths[2];
  assertClose(start, evaluateNurbsSurface(shapeOf(seen.scene).surface, 2, 0));
  seen.tool('Insert knot at u').run();
  assert.deepEqual(seen.scene.knotsU, [0, 0, 0, 0, 1, 1.5, 2, 3, 3, 3, 3]);
  assert.deepEqual(counts(seen.scene), [4, 5]);
  assert.equal(
    lookAt({ preset: 'b-spline', 'fixed-count': '' }).tool('Insert knot at u'),
    undefined,
  );
});

test('u and v are typed beside a surface, and a value outside the knots is refused', () => {
  const seen = lookAt({ preset: 'b-spline' });
  seen.tool('u').set(1 / 3);
  assert.match(look(seen.scene).text(), /S\(1\/3, 0.50\)/);
  assert.throws(() => seen.tool('v').set(4), /from 0 to 3/);
});

test('a direction is closed, and opened again', () => {
  const closed = sceneOf({ 'closed-v': '' });
  assertClose(shapeOf(closed).pointAt(0.3, 0), shapeOf(closed).pointAt(0.3, 4));
  assertClose(samplesOf(sceneOf({ 'closed-v': 'false' }, closed)), samplesOf(model.initial));
});

test("a sphere's pole and seam move as one, so it does not tear", () => {
  const seen = lookAt({ preset: 'sphere' });
  assert.equal(seen.layout.handles.length, 2 + 3 * 8);
  for (const name of ['P₀,₄', 'P₀,₂']) {
    const moved = { ...seen.scene, ...seen.handle(name).move([2, 1, 3]) };
    seen.handle(name).tools()[0].set(4);
    for (const { pointAt } of [moved, seen.scene].map(shapeOf)) {
      assertClose(pointAt(0, 0.6), pointAt(1, 0.6));
      assertClose(pointAt(0.1, 1), pointAt(0.7, 1));
    }
  }
});

test("a profile's points are moved, added and removed in its panel", () => {
  const seen = lookAt({ profile: '1,0 3,1 1,2', weights: '1 2 1' });
  const changed = (changes) => ({ ...seen.scene, ...changes });
  assert.equal(seen.handle('C₁').panel, 'profile');
  assertClose(shapeOf(changed(seen.handle('C₂').move([2, 5]))).pointAt(0.5, 1), [-2, 0, 5]);
  const added = changed(seen.handle('C₀').add().changes);
  assert.deepEqual([added.profile[1], added.weights, added.degree[1]], [[2, 0.5], [1, 1, 2, 1], 3]);
  const removed = changed(seen.handle('C₁').remove());
  assertClose(shapeOf(removed).pointAt(0, 0.5), [1, 0, 1]);
  assert.equal(look(removed).handle('C₁').remove, undefined);
});

test('a revolution plays its angle, rests at the end and starts again', () => {
  let scene = sceneOf({ preset: 'vase', angle: 0 });
  const angles = Array.from({ length: 8 }, () => {
    const { layout } = look(scene);
    scene = {
      ...scene,
      ...lastWith(layout, 'advance').advance(layout.outline, scene.angle < 360 ? 1.25 : 0.5),
    };
    return scene.angle;
  });
  assert.deepEqual(angles, [90, 180, 270, 360, 360, 0, 90, 180]);
});

test("at the presets' inflection Frenet's normal changes sides, and pinches the sweep", () => {
  const turn = (name) => {
    const [before, after] = [0.49, 0.51].map((u) => {
      const seen = lookAt({ preset: 'frames', u });
      return normalize(subtract(seen.labelled(name), seen.labelled('B(u)')));
    });
    return dot(before, after);
  };
  assertClose([turn('n'), turn('m₁')], [-1, 1], 0.01);
  const narrowest = (frame) => {
    const { pointAt } = shapeOf(sceneOf({ preset: 'sweep', 'sweep-frame': frame }));
    const widths = Array.from({ length: 97 }, (_, i) =>
      distance(pointAt(i / 96, 0), pointAt(i / 96, 3)),
    );
    return Math.min(...widths) / Math.max(...widths);
  };
  assert.ok(narrowest('minimal') > 0.98 && narrowest('frenet') < 0.1);
});
