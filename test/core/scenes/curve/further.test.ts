import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as whole from '../../../../src/scenes/curve/further.js';
import * as lean from '../../../../src/scenes/curve/further.lean.js';
import { levelColor } from '../../../../src/scenes/curve/levels.js';
import { curveModel } from '../../../../src/scenes/curve/model.js';
import { sheetsOf } from '../../../../src/scenes/drawing.js';
import { sceneFrom } from '../../../../src/scenes/inputs.js';
import { lastWith } from '../../../../src/scenes/layout.js';
import { fromState, toState } from '../../../../src/scenes/state.js';
import { assertClose } from '../../../support/close.js';
import { pointOn } from '../../../support/crossings.js';
import { lookingAt } from '../../../support/look.js';
import { fc, point, points, unit } from '../../../support/property.js';
import { curveOf, steps } from '../../curve/examples.js';

const { sceneOf, look, lookAt } = lookingAt(curveModel);

const ARCH = curveOf('0,0 1,3 4,3 6,0');
/** Its length is 4, and half of that is reached at t = 0.5960716. */
const FOUR_LONG = '0,0 1,0 2,1 2,3';

const dotsOf = (marks, style = {}) =>
  marks
    .filter((mark) => mark.kind === 'dot')
    .filter((mark) => Object.entries(style).every(([key, value]) => mark[key] === value))
    .map(({ at }) => at);
const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

test('the lean script knows the same layers, controls and presets, and where they apply', () => {
  const featuresOf = ({ beneath, above, others }) => [...beneath, ...above, others];
  const scenes = Object.keys(curveModel.presets).map((preset) => sceneOf({ preset }));
  const outline = (script) =>
    new Map(
      featuresOf(script).map(({ name, tools = {}, applies = () => true }) => [
        name,
        // Only the whole script can tell whether a curve does cross itself.
        [Object.keys(tools), name === 'intersections' || scenes.map(applies)],
      ]),
    );
  assert.deepEqual(outline(lean), outline(whole));
  assert.deepEqual(
    Object.keys(lean.furtherPresets).sort(),
    Object.keys(whole.furtherPresets).sort(),
  );
});

test('every layer that is offered draws something', () => {
  const drawing = (seen) => JSON.stringify([sheetsOf(seen.layout), seen.workings()]);
  for (const points of ['0,0 6,3', '0,0 2,4 6,0', '0,0 1,4 4,-1 6,3', '1,0 7,6 -2,6 4,0']) {
    const show = ['construction'];
    const plain = lookAt({ points, show });
    for (const { name, applies } of plain.layout.features) {
      if (!name || show.includes(name) || applies?.(plain.scene) === false) continue;
      const seen = lookAt({ points, show: [...show, name] });
      assert.notEqual(drawing(seen), drawing(plain), `${name} of ${points}`);
    }
  }
});

test('no level shares a colour with a control point', () => {
  for (let count = 3; count <= 21; count++) {
    const colors = steps(count - 3).map((_, i) => levelColor({ points: Array(count) }, i + 1));
    assert.ok(colors.every((color) => typeof color !== 'number' || color % 8 >= count));
    assert.ok(colors.every((color, i) => color !== colors[i - 1]));
  }
});

test('other curves are read, edited, saved and counted', () => {
  const seen = lookAt({ points: ARCH, others: '0,2 6,2; (0,0) (1,1) (2,0)' });
  assert.deepEqual(seen.scene.others, [curveOf('0,2 6,2'), curveOf('0,0 1,1 2,0')]);
  const moved = seen.moved('R₁', [5, 5]);
  assert.deepEqual(moved.others[1], curveOf('0,0 5,5 2,0'));
  assert.deepEqual(fromState(curveModel, curveModel.initial, toState(curveModel, moved)), moved);
  assert.deepEqual(seen.handle('Q₀').add().changes.others[0], curveOf('0,2 3,2 6,2'));
  assert.deepEqual(seen.handle('Q₀').remove().others, [curveOf('0,0 1,1 2,0')]);
  assert.equal(curveModel.count(seen.scene), 9);
});

test('bad values are named', () => {
  for (const [attributes, cause] of [
    [{ others: '0,0 1,1; 2,2' }, /others: .*two points/],
    [{ others: '0,0 1,1;'.repeat(7) }, /limit is 6/],
    [{ others: [steps(31).map((t) => [t, t])] }, /limit is 31/],
    [{ line: '0,0 1' }, /line: .*x1,y1 x2,y2/],
    [{ probe: '1' }, /probe: .*x,y/],
    [{ round: '7' }, /round: .*0 to 6/],
  ])
    assert.match(sceneFrom(curveModel, attributes).errors.join(), cause);
});

test('intersections are marked between all curves, and within each', () => {
  const seen = lookAt({ points: ARCH, others: '0,2 6,2; 3,-1 3,1 3,2.1', show: 'intersections' });
  assertClose(dotsOf(seen.marks()), [
    [14 / 9, 2],
    [34 / 9, 2],
    [3, 2],
  ]);
  assert.match(seen.readout(), /3 intersections/);
  assertClose(dotsOf(lookAt({ preset: 'self-intersection' }).marks()), [[2.5, 1.8]]);
});

test('each round of the search rules pieces out', () => {
  const seen = lookAt({ points: ARCH, others: '0,2 6,2', show: 'search', round: 0 });
  assert.match(seen.readout(), /2 of 2 pieces/);
  seen.tool('Round').up.run();
  assert.equal(seen.scene.round, 1);
  const last = look({ ...seen.scene, round: 6 });
  assert.match(last.readout(), /4 of 8 pieces/);
  assert.equal(last.marks().filter(({ color }) => color === 'muted').length, 4);
});

test('a line crosses the curve where its side changes, and never more often than the polygon', () => {
  const counts = (points, line) =>
    lookAt({ points, line, show: 'crossings' })
      .readout()
      .match(/(\d+) ≤ (\d+)/)
      .slice(1)
      .map(Number);
  assert.deepEqual(counts(ARCH, '0,2 1,2'), [2, 2]);
  assert.deepEqual(counts(ARCH, '0,2.25 1,2.25'), [0, 2]);
  assert.deepEqual(counts(ARCH, '0,3 1,3'), [0, 0]);
  assert.deepEqual(counts(ARCH, '1,1 1,1'), [0, 0]);
  fc.assert(
    fc.property(points(2, 9), unit, (curve, share) => {
      const height = (at) => at[1] - 0.3 * at[0] - share - 1e-5;
      const sides = steps(1000).map((t) => height(pointOn(curve, t)) > 0);
      const [crossed, most] = counts(curve, [0, share + 1e-5, 1, share + 0.3 + 1e-5]);
      assert.equal(crossed, sides.filter((side, i) => i && side !== sides[i - 1]).length);
      assert.ok(crossed <= most);
    }),
    { numRuns: 40 },
  );
  const seen = lookAt({ line: '0,0 2,2', show: 'crossings' });
  assert.deepEqual(seen.moved('Line 2/3', [1, 3]).line, [0, 2, 2, 4]);
});

test('the box moves, turns, scales and shears every point', () => {
  const seen = lookAt({ points: ARCH, others: '0,0 6,3', show: 'transform' });
  const [corner, top] = ['Scale', 'Shear'].map((name) => seen.handle(name).at);
  for (const [name, to, map] of [
    ['Move', [4, 0.5], ([x, y]) => [x + 1, y - 1]],
    ['Turn', [3, 9], ([x, y]) => [4.5 - y, x - 1.5]],
    ['Scale', [2 * corner[0] - 3, corner[1]], ([x, y]) => [2 * x - 3, y]],
    ['Shear', [3 + top[1] - 1.5, 7], ([x, y]) => [x + y - 1.5, y]],
  ]) {
    const { points, others } = seen.moved(name, to);
    assertClose([points, ...others], [ARCH.map(map), curveOf('0,0 6,3').map(map)], 1e-5);
  }
  const turned = look(seen.moved('Turn', [3, 9]));
  const flattened = look(turned.moved('Scale', [3, 1.5]));
  assertClose(
    flattened.moved('Scale', turned.handle('Scale').at).points,
    turned.scene.points,
    1e-5,
  );
});

test('the probe finds its nearest point', () => {
  const seen = look(lookAt({ points: ARCH, show: 'nearest' }).moved('Probe', [2.625, 4]));
  assertClose(dotsOf(seen.marks()), [[2.625, 2.25]], 1e-6);
  assert.match(seen.readout(), /1.75 away · t = 0.500/);
});

test('the offset keeps its distance, in more pieces at a finer tolerance', () => {
  const piecesAt = (tolerance) =>
    lookAt({ points: ARCH, show: 'offset', offset: 0.5, tolerance }).marks()[0].pieces;
  const curve = steps(2000).map((t) => pointOn(ARCH, t));
  for (const piece of piecesAt(0.001))
    assertClose(Math.min(...curve.map((at) => gap(at, pointOn(piece, 0.4)))), 0.5, 0.001);
  assert.ok(piecesAt(0.1).length < piecesAt(0.001).length);
});

test('the blossom names every point of the construction', () => {
  const labels = lookAt({ points: ARCH, show: 'construction blossom', t: 0.5 }).labels();
  const at = (name) => labels.find(({ text }) => text === name).at;
  assert.equal(labels.length, 10);
  assertClose(['b(0,0,1)', 'b(0,t,1)', 'b(t,t,t)'].map(at), curveOf('1,3 2.5,3 2.625,2.25'));
});

test('beyond its ends the curve goes on, as far as a pole', () => {
  const labels = lookAt({ points: ARCH, show: 'beyond', view: '-4 -9 10 4' }).labels();
  assert.ok(labels.length > 3);
  for (const { text, at } of labels)
    assertClose(at, pointOn(ARCH, +text.slice(4).replace('−', '-')));
  const conic = lookAt({ points: '0,0 1,1 2,0', weights: '1 2 1', show: 'beyond' });
  // Its denominator 1 + 2t − 2t² is zero at t = 1.366, and the other branch lies above the axis.
  const [, after] = conic.marks().filter(({ dash }) => dash);
  assert.ok(after.runs[0].length > 50 && after.runs[0].every(([, y]) => y <= 0));
});

test('moulding takes the point at t where it is dragged, and leaves the ends and locked points', () => {
  fc.assert(
    fc.property(points(4, 8), unit, point(), (curve, share, to) => {
      const t = 0.3 + 0.4 * share;
      const { points } = lookAt({ points: curve, t, show: 'mould', locked: '1' }).moved('B(t)', to);
      assertClose(pointOn(points, t), to, 1e-3);
      assert.deepEqual([points[0], points[1], points.at(-1)], [curve[0], curve[1], curve.at(-1)]);
    }),
  );
});

test('a cubic misses a quarter circle by its known error, and a rational curve does not', () => {
  const seen = lookAt({ preset: 'arc' });
  seen.tool('k').set((4 / 3) * (Math.SQRT2 - 1), true);
  assertClose(seen.scene.points.slice(1, 3), curveOf('1,0.5522847 0.5522847,1'), 1e-7);
  assert.match(look(seen.scene).readout(), /error 0.00027 r · r = 1.00/);
  assert.match(lookAt({ preset: 'circle', show: 'arc' }).readout(), /error 0.00 r/);
});

test('the graphs mark the extrema, and the speed at t', () => {
  const seen = lookAt({ points: ARCH, show: 'graphs', t: '2/3' });
  const [position, pace] = seen.layout.panels.map((panel) => panel.marks(panel.view));
  assertClose(dotsOf(position, { shape: 'diamond' }), [[0.5, 2.25]]);
  assertClose(dotsOf(position, { shape: undefined }), [
    [2 / 3, 34 / 9],
    [2 / 3, 2],
  ]);
  assertClose(dotsOf(pace, { shape: undefined }), [
    [2 / 3, Math.hypot(7, 3)],
    [2 / 3, 18],
  ]);
  assert.match(seen.readout(), /\|B′\| = 7.62/);
});

test('length, equal steps and constant speed have their known answers', () => {
  const seen = lookAt({
    points: FOUR_LONG,
    show: 'length spacing constant-speed',
    samples: 2,
    t: 0,
  });
  assert.match(seen.readout(), /length 4(.00)? · chord 3.61 · polygon 4.41/);
  const [byTime, byLength] = [1, 2].map((color) =>
    seen.marks().find((mark) => mark.runs && mark.color === color),
  );
  assertClose(byTime.runs[1][0], pointOn(seen.scene.points, 0.5));
  assertClose(byLength.runs[1][0], pointOn(seen.scene.points, 0.5960716), 1e-5);
  const { advance } = lastWith(seen.layout, 'advance');
  assertClose(advance(seen.layout.figure, 2).t, 0.5960716, 1e-6);
  assert.equal(advance(seen.layout.figure, 5).t, 1);
});
