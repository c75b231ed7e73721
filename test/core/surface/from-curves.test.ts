import assert from 'node:assert/strict';
import { test } from 'node:test';
import { motionOf } from '../../../src/core/curve/derivative.js';
import { evaluate } from '../../../src/core/curve/evaluate.js';
import { frenetFrame, rotationMinimising } from '../../../src/core/surface/frames.js';
import { evaluateNurbsSurface, pieceAt, placeOn } from '../../../src/core/surface/nurbs-pieces.js';
import { arc, revolve } from '../../../src/core/surface/revolve.js';
import { sweep } from '../../../src/core/surface/sweep.js';
import { addScaled, cross, dot, length, scale, subtract } from '../../../src/core/vector.js';
import { assertClose } from '../../support/close.js';
import { fc, points, unit } from '../../support/property.js';

const pointsOf = (text) => text.split(' ').map((point) => point.split(',').map(Number));

/** One turn of a helix of radius 3 that rises 4 a radian: its torsion is 4/25, and its speed 5. */
const TURN = 2 * Math.PI;
function helix(t) {
  const [cos, sin] = [3 * Math.cos(TURN * t), 3 * Math.sin(TURN * t)];
  return [[cos, sin, 4 * TURN * t], scale([-sin, cos, 4], TURN), scale([-cos, -sin, 0], TURN ** 2)];
}

test('a revolved parabola has its known point and outward normal', () => {
  const surface = revolve({ points: pointsOf('1,0 3,1 1,2'), degree: 2 });
  const { point, normal } = placeOn(pieceAt(surface, 0.25, 0.25), 0.25, 0.25);
  assertClose(point, [0, 7 / 4, 1 / 2]);
  assertClose(normal, [0, Math.SQRT1_2, -Math.SQRT1_2]);
});

test('every point of a revolution is on the circle of its profile point, up to the angle', () => {
  fc.assert(
    fc.property(points(2, 6), unit, unit, unit, (profile, share, u, v) => {
      const surface = revolve({ points: profile, degree: profile.length - 1 }, 360 * share);
      const [r, z] = evaluate(profile, v);
      const [x, y, height] = evaluateNurbsSurface(surface, u, v);
      assertClose([Math.hypot(x, y), height], [Math.abs(r), z]);
      const end = [r * Math.cos(TURN * share), r * Math.sin(TURN * share), z];
      assertClose(evaluateNurbsSurface(surface, 1, v), end);
    }),
  );
});

test("on a helix Frenet's normal points to the axis, and the other frame lags by the torsion", () => {
  const minimal = rotationMinimising(helix);
  fc.assert(
    fc.property(unit, (t) => {
      const { normal, binormal } = frenetFrame(helix, t);
      assertClose(normal, [-Math.cos(TURN * t), -Math.sin(TURN * t), 0]);
      const lag = (4 / 25) * 5 * TURN * t;
      const expected = addScaled(scale(normal, Math.cos(lag)), binormal, -Math.sin(lag));
      assertClose(minimal(t).normal, expected, 1e-6);
    }),
  );
});

test("at an inflection Frenet's frame flips, and the other does not", () => {
  const path = motionOf(pointsOf('0,0,0 1,1,1 2,-1,-1 3,0,0'));
  const turn = (frameAt) => dot(frameAt(0.499).normal, frameAt(0.501).normal);
  assertClose(
    turn((t) => frenetFrame(path, t)),
    -1,
    1e-4,
  );
  assertClose(turn(rotationMinimising(path)), 1, 1e-4);
});

test('both frames are orthonormal on any curve: straight, stopping or a point', () => {
  const awkward = [
    '0,0,0 0,0,2',
    '0,0,0 0,0,0 15,0,0 15,0,0',
    '0,0,0 1,1,0 0,1,0 1,0,0',
    '0,0,0 4,0,0 0,0,0',
    '1,1,1 1,1,1',
  ].flatMap((text) => [0, 0.5, 0.7, 1].map((t) => [pointsOf(text), t]));
  fc.assert(
    fc.property(points(2, 6, 3), unit, (curve, t) => {
      const path = motionOf(curve);
      const [, velocity] = path(t);
      for (const frame of [frenetFrame(path, t), rotationMinimising(path)(t)]) {
        const { tangent, normal, binormal } = frame;
        assertClose([length(tangent), length(normal), dot(tangent, normal)], [1, 1, 0]);
        assertClose(cross(tangent, normal), binormal);
        assertClose(dot(tangent, velocity), length(velocity), 1e-3);
      }
    }),
    { examples: awkward, numRuns: 50 },
  );
});

test('a circle swept along a helix is a tube of its radius, with outward normals', () => {
  const tube = sweep(arc(360), rotationMinimising(helix));
  fc.assert(
    fc.property(unit, unit, (u, v) => {
      const { point, normal } = placeOn(pieceAt(tube, u, v), u, v);
      const outward = subtract(point, helix(u)[0]);
      assertClose(length(outward), 1, 5e-3);
      assert.ok(dot(normal, outward) > 0.99);
    }),
  );
});
