import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { BezierError } from '../../../../src/core/error.js';
import { continuity, continuityOrders, nurbs } from '../../../../src/core/spline/index.js';
import { endVelocity } from '../../../../src/core/spline/join.js';
import { distance, length } from '../../../../src/core/vector.js';
import { presetScene, withGiven } from '../../../../src/scenes/model.js';
import { movePoint, placePoint, removePoint } from '../../../../src/scenes/splines/edits.js';
import { joinsOf } from '../../../../src/scenes/splines/features/continuity.js';
import { setJoin } from '../../../../src/scenes/splines/features/joins.js';
import { knotFits, withKnotAtT } from '../../../../src/scenes/splines/features/knots.js';
import { points } from '../../../../src/scenes/splines/features/points.js';
import { nurbsOptions } from '../../../../src/scenes/splines/kinds/b-spline.js';
import { KIND_NAMES, KINDS } from '../../../../src/scenes/splines/kinds/table.js';
import { spansOf } from '../../../../src/scenes/splines/measure.js';
import { splinesModel as model } from '../../../../src/scenes/splines/model.js';
import { joinAt } from '../../../../src/scenes/splines/scene.js';
import { fromState, toState } from '../../../../src/scenes/state.js';
import { fc } from '../../../support/property.js';
import { sceneOf } from './support.js';

const pick = (list, n) => list[n % list.length];
const indexIn = (scene, n) => n % scene.points.length;
const figureOf = (scene) => ({ ...scene, scene });

const EDITS = {
  move: (scene, n, at) => movePoint(scene, indexIn(scene, n), at),
  place: (scene, _, at) => placePoint(scene, at, 0.5).changes,
  add: (scene, n) => pick(points.handles(figureOf(scene)), n).add().changes,
  remove: (scene, n) => removePoint(scene, indexIn(scene, n)),
  handle: (scene, n, at) => pick(KINDS.bezier.handles(figureOf(scene)), n)?.move(at),
  rule: (scene, n, [x]) =>
    setJoin(scene, pick(['c1', 'g1', 'free', 'c2'], Math.round(x * 7)), indexIn(scene, n)),
  close: (scene) => withGiven(model, scene, { closed: !scene.closed }),
  knot: (scene) => knotFits(scene) && withKnotAtT(scene),
};

const STARTS = [
  ...['', ...Object.keys(model.presets)].map((name) => presetScene(model, name)),
  sceneOf({ points: '0,0 1,2 3,0', times: '1 2 5', kinds: 'natural hermite', ends: '1,0 0,1' }),
  sceneOf({ points: '0,0 1,2 3,0', times: 'x', kinds: 'bezier hermite' }),
  sceneOf({ points: '0,0 1,2 3,0', times: 'chord', kinds: 'natural' }),
];

/** Applies random edits to every start, and checks each scene on the way. */
function afterEdits(coordinate, check) {
  const edit = fc.tuple(
    fc.constantFrom(...Object.keys(EDITS)),
    fc.nat(50),
    fc.tuple(coordinate, coordinate),
  );
  const edits = fc.array(edit, { maxLength: 14, size: 'max' });
  const property = fc.property(fc.constantFrom(...STARTS), edits, (scene, edits) => {
    let wasThereAndBack = false;
    for (const [name, n, at] of edits) {
      try {
        scene = { ...scene, ...EDITS[scene.points.length ? name : 'place'](scene, n, at) };
      } catch (error) {
        // Only x as the time can refuse an edit.
        if (!(error instanceof BezierError && scene.times === 'x')) throw error;
      }
      wasThereAndBack ||= scene.closed && scene.points.length <= 2;
      check(scene, wasThereAndBack);
    }
  });
  fc.assert(property, { numRuns: 400 });
}

describe('any run of edits of a spline', () => {
  it('leaves a finite scene that opens again as it was, with points that coincide too', () => {
    afterEdits(fc.nat(3), (scene) => {
      const saved = JSON.stringify(toState(model, scene));
      assert.equal(JSON.stringify(toState(model, fromState(model, model.initial, saved))), saved);
      for (const name of KIND_NAMES) {
        const spans = spansOf({ ...scene, level: 1 }, name);
        assert.ok(spans.flatMap((span) => span.curve.flat()).every(Number.isFinite), name);
      }
      assert.deepEqual(spansOf(scene, 'b-spline'), nurbs(scene.points, nurbsOptions(scene)));
    });
  });

  it('keeps every join to its rule', () => {
    afterEdits(
      fc.noBias(fc.nat(1e6)).map((n) => 0.123 + n / 1e5),
      (scene, wasThereAndBack) => {
        for (const joint of joinsOf(scene, 'bezier')) {
          const [before, after] = [joint.before.curve, joint.after.curve];
          const rule = joinAt(scene, joint.point);
          const velocity = endVelocity(after, 0);
          // The closed spline of two points runs there and back, and rests to turn.
          if (wasThereAndBack && length(velocity) + length(endVelocity(before, 1)) < 1e-9) continue;
          assert.ok(
            !(rule === 'free' ? ['none'] : ['none', 'C0']).includes(continuity(before, after)),
          );
          // Uneven times give pieces that meet at different speeds, until a handle is moved.
          if (scene.times) continue;
          if (rule === 'c1')
            assert.ok(distance(endVelocity(before, 1), velocity) <= 1e-6 * length(velocity));
          if (rule === 'c2' && before !== after)
            assert.equal(continuityOrders(before, after).parametric, 2);
        }
      },
    );
  });
});
