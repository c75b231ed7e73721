import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { presetScene, withGiven } from '../../../src/components/shared/scene/model.js';
import { fromState, toState } from '../../../src/components/shared/scene/state.js';
import {
  knotFits,
  movePoint,
  placePoint,
  removePoint,
  setJoin,
  withKnotAtT,
} from '../../../src/components/spline-compare/edits.js';
import { nurbsOptions } from '../../../src/components/spline-compare/kinds/b-spline.js';
import { KIND_NAMES, KINDS } from '../../../src/components/spline-compare/kinds/table.js';
import { joinsOf, spansOf } from '../../../src/components/spline-compare/measure.js';
import { model } from '../../../src/components/spline-compare/model.js';
import { pointHandles } from '../../../src/components/spline-compare/point-handles.js';
import { joinAt } from '../../../src/components/spline-compare/scene.js';
import { continuity, nurbs } from '../../../src/core/spline/index.js';
import { endVelocity } from '../../../src/core/spline/join.js';
import { distance, length } from '../../../src/core/vector.js';

const pick = (list, n) => list[n % list.length];
const indexIn = (scene, n) => n % scene.points.length;

const EDITS = {
  move: (scene, n, at) => movePoint(scene, indexIn(scene, n), at),
  place: (scene, _, at) => placePoint(scene, at, 0.5)[0],
  add: (scene, n) => pick(pointHandles({ scene }, true), n).add()[0],
  remove: (scene, n) => removePoint(scene, indexIn(scene, n)),
  handle: (scene, n, at) =>
    pick(
      KINDS.bezier.handles(scene, () => true, {}),
      n,
    )?.move(at) ?? scene,
  rule: (scene, n, [x]) =>
    setJoin(scene, pick(['c1', 'g1', 'free'], Math.round(x * 7)), indexIn(scene, n)),
  close: (scene) => withGiven(model, scene, { closed: !scene.closed }),
  knot: (scene) => (knotFits(scene) ? withKnotAtT(scene) : scene),
};

/** Applies random edits to every preset, and checks each scene on the way. */
function afterEdits(names, coordinate, check) {
  const edit = fc.tuple(fc.constantFrom(...names), fc.nat(50), fc.tuple(coordinate, coordinate));
  const start = fc.constantFrom('', ...Object.keys(model.presets));
  const property = fc.property(
    start,
    fc.array(edit, { maxLength: 14, size: 'max' }),
    (preset, edits) => {
      let scene = presetScene(model, preset);
      for (const [name, n, at] of edits) {
        scene = EDITS[scene.points.length ? name : 'place'](scene, n, at);
        check(scene);
      }
    },
  );
  fc.assert(property, { seed: 3, numRuns: 400, includeErrorInReport: true });
}

describe('any run of edits in <spline-compare>', () => {
  it('leaves a finite scene that opens again as it was, with points that coincide too', () => {
    afterEdits(Object.keys(EDITS), fc.nat(3), (scene) => {
      const saved = JSON.stringify(toState(model, scene));
      expect(JSON.stringify(toState(model, fromState(model, model.initial, saved)))).to.equal(
        saved,
      );
      for (const name of KIND_NAMES)
        expect(
          spansOf(scene, name)
            .flatMap((span) => span.curve.flat())
            .every(Number.isFinite),
        ).to.equal(true);
      expect(spansOf(scene, 'b-spline')).to.deep.equal(nurbs(scene.points, nurbsOptions(scene)));
    });
  });

  it('keeps every join to its rule', () => {
    afterEdits(
      Object.keys(EDITS),
      fc.noBias(fc.nat(1e6)).map((n) => n / 1e5),
      (scene) => {
        for (const [{ curve: before }, { curve: after }, point] of joinsOf(scene, 'bezier')) {
          // The closed natural spline of two points runs there and back, and rests to turn.
          if (!scene.pieces && scene.points.length === 2) {
            expect(continuity(before, after)).to.equal('C0');
            continue;
          }
          const rule = joinAt(scene, point);
          const velocity = endVelocity(after, 0);
          expect(continuity(before, after)).not.to.be.oneOf(
            rule === 'free' ? ['none'] : ['none', 'C0'],
          );
          if (rule === 'c1')
            expect(distance(endVelocity(before, 1), velocity)).to.be.at.most(
              1e-6 * length(velocity),
            );
        }
      },
    );
  });
});
