import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Vector3, Vector4 } from 'three';
import { NURBSSurface } from 'three/addons/curves/NURBSSurface.js';
import { evaluatePatch } from '../../../src/core/surface/evaluate.js';
import { withKnot, writtenOut } from '../../../src/core/surface/nurbs-edits.js';
import {
  evaluateNurbsSurface,
  pieceAt,
  piecesOf,
  placeOn,
  supportOf,
  tessellateNurbsSurface,
} from '../../../src/core/surface/nurbs-pieces.js';
import { domainOf } from '../../../src/core/surface/nurbs.js';
import { cylinder, sphere, torus } from '../../../src/core/surface/round-shapes.js';
import { cross, dot, length, normalize, scale, subtract } from '../../../src/core/vector.js';
import { assertClose } from '../../support/close.js';
import { fc, points, unit } from '../../support/property.js';
import { netOf } from './models.js';

const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });

/** A degree, a count of points and uneven knots, some of them double. */
const anyAxis = fc
  .tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 4 }), fc.boolean())
  .chain(([degree, extra, closed]) => {
    const count = degree + extra;
    return listOf(fc.integer({ min: 0, max: 3 }), count + 1 + (closed ? 0 : degree)).map((gaps) => {
      let knot = -2;
      const mayRepeat = (i) => degree > 1 && i % 2 === degree % 2;
      const knots = gaps.map((gap, i) => (knot += gap / 2 || (mayRepeat(i) && i > 1 ? 0 : 1)));
      return { degree, count, closed, knots };
    });
  });

const anySurface = fc.tuple(anyAxis, anyAxis).chain(([inU, inV]) =>
  fc.record({
    net: listOf(points(inU.count, inU.count, 3), inV.count),
    weights: fc.option(
      listOf(
        listOf(
          unit.map((t) => 0.2 + 3 * t),
          inU.count,
        ),
        inV.count,
      ),
      { nil: undefined },
    ),
    degree: fc.constant([inU.degree, inV.degree]),
    closed: fc.constant([inU.closed, inV.closed]),
    knotsU: fc.constant(inU.knots),
    knotsV: fc.constant(inV.knots),
  }),
);

const placeIn = (surface, ...shares) =>
  domainOf(surface).map(([from, to], i) => from + shares[i] * (to - from));
const place = (surface, u, v) => placeOn(pieceAt(surface, u, v), u, v);

/** Cox–de Boor's definition, as it is printed. */
function N(knots, i, degree, t) {
  if (!degree) return +(knots[i] <= t && t < knots[i + 1]);
  const ramp = (j) => (t - knots[j]) / (knots[j + degree] - knots[j]);
  const [left, right] = [N(knots, i, degree - 1, t), N(knots, i + 1, degree - 1, t)];
  return (left && left * ramp(i)) + (right && right * (1 - ramp(i + 1)));
}

function byDefinition({ net, degree, knotsU, knotsV, weights }, u, v) {
  const sum = [0, 0, 0, 0];
  net.forEach((row, j) =>
    row.forEach((point, i) => {
      const share =
        N(knotsU, i, degree[0], u) * N(knotsV, j, degree[1], v) * (weights?.[j][i] ?? 1);
      [...point, 1].forEach((value, axis) => (sum[axis] += share * value));
    }),
  );
  return scale(sum.slice(0, 3), 1 / sum[3]);
}

test('a surface, open or closed, is the weighted sum that defines it', () => {
  fc.assert(
    fc.property(anySurface, unit, unit, (surface, s, t) => {
      const [u, v] = placeIn(surface, 0.999 * s, 0.999 * t);
      assertClose(evaluateNurbsSurface(surface, u, v), byDefinition(writtenOut(surface), u, v));
    }),
  );
});

test('it agrees with three.js, with the weights in rows or in one list', () => {
  const surface = {
    net: netOf(4, 5, (j, i) => [i, j, Math.sin(i * j)]),
    weights: netOf(4, 5, (j, i) => 1 + ((i + 2 * j) % 3)),
    degree: [3, 2],
    knotsU: [0, 0, 0, 0, 0.3, 1, 1, 1, 1],
    knotsV: [0, 0, 0, 0.6, 1, 1, 1],
  };
  const columns = netOf(5, 4, (i, j) => new Vector4(...surface.net[j][i], surface.weights[j][i]));
  const peer = new NURBSSurface(3, 2, surface.knotsU, surface.knotsV, columns);
  const listed = { ...surface, weights: surface.weights.flat() };
  fc.assert(
    fc.property(unit, unit, (u, v) => {
      const expected = new Vector3();
      peer.getPoint(u, v, expected);
      assertClose(evaluateNurbsSurface(surface, u, v), expected.toArray());
      assertClose(evaluateNurbsSurface(listed, u, v), expected.toArray());
    }),
  );
});

test('with no knots and full degree it is the Bézier patch, or the curve', () => {
  const net = netOf(3, 4, (j, i) => [i, j, i * i - j]);
  assert.deepEqual(piecesOf({ net, degree: [3, 2] })[0].net, net);
  assertClose(evaluateNurbsSurface({ net, degree: [3, 2] }, 0.3, 1), evaluatePatch(net, 0.3, 1));
  assertClose(evaluateNurbsSurface({ net: [net[0]], degree: [3, 0] }, 0.5, 0), [1.5, 0, 3]);
});

test('a closed direction has no seam, and its parameter wraps round', () => {
  const net = netOf(3, 5, (j, i) => [(2 + j) * Math.cos(i), Math.sin(i), j + (i % 2)]);
  const tube = { net, degree: [3, 2], closed: [true, false] };
  const [start, end] = [0, 5].map((u) => place(tube, u, 0.4));
  for (const name of Object.keys(start)) assertClose(end[name], start[name]);
  assertClose(evaluateNurbsSurface(tube, -3.5, 0.4), evaluateNurbsSurface(tube, 6.5, 0.4));
  assert.equal(piecesOf(tube).length, 5);
});

test('derivatives, normal and curvature match finite differences', () => {
  fc.assert(
    fc.property(anySurface, unit, unit, fc.nat(), (surface, s, t, index) => {
      const pieces = piecesOf(surface);
      const { from, to } = pieces[index % pieces.length];
      const [u, v] = [s, t].map((share, i) => from[i] + (0.1 + 0.8 * share) * (to[i] - from[i]));
      const h = 1e-4;
      const open = writtenOut(surface);
      const at = (i, j) => byDefinition(open, u + i * h, v + j * h);
      const [alongU, alongV] = [subtract(at(1, 0), at(-1, 0)), subtract(at(0, 1), at(0, -1))].map(
        (step) => scale(step, 0.5 / h),
      );
      const found = place(surface, u, v);
      assertClose([found.alongU, found.alongV], [alongU, alongV], 1e-3);
      const area = length(cross(alongU, alongV));
      fc.pre(area > 1);
      const normal = normalize(cross(alongU, alongV));
      assertClose(found.normal, normal, 1e-4);
      const height = (i, j) => dot(subtract(at(i, j), at(0, 0)), normal) / h ** 2;
      const twist = (height(1, 1) + height(-1, -1) - height(1, -1) - height(-1, 1)) / 4;
      const bends = (height(1, 0) + height(-1, 0)) * (height(0, 1) + height(0, -1));
      const curvature = (bends - twist ** 2) / area ** 2;
      assertClose(found.curvature, curvature, 1e-3 * (1 + Math.abs(curvature)));
    }),
  );
});

test('a new knot adds a row or a column, and leaves the surface as it was', () => {
  fc.assert(
    fc.property(anySurface, fc.nat(1), unit, unit, unit, (surface, direction, at, s, t) => {
      const knot = placeIn(surface, at, at)[direction];
      const finer = withKnot(surface, direction, knot);
      assert.equal(finer.net.length, surface.net.length + direction);
      assert.equal(finer.net[0].length, surface.net[0].length + 1 - direction);
      const [u, v] = placeIn(surface, s, t);
      assertClose(evaluateNurbsSurface(finer, u, v), evaluateNurbsSurface(surface, u, v));
    }),
  );
});

test("a point's support is how far the surface follows it", () => {
  fc.assert(
    fc.property(anySurface, fc.nat(), fc.nat(), unit, unit, (surface, column, row, s, t) => {
      const { net } = surface;
      const [i, j] = [column % net[0].length, row % net.length];
      const raised = net.with(j, net[j].with(i, net[j][i].with(2, net[j][i][2] + 1)));
      const [u, v] = placeIn(surface, s, t);
      const [before, after] = [net, raised].map(
        (each) => evaluateNurbsSurface({ ...surface, net: each }, u, v)[2],
      );
      assertClose(supportOf(surface, [i, j])(u, v), after - before);
    }),
  );
});

test('the mesh has the points and normals of the surface', () => {
  fc.assert(
    fc.property(anySurface, fc.nat(), (surface, pick) => {
      const { positions, normals } = tessellateNurbsSurface(surface, 4);
      const pieces = piecesOf(surface);
      assert.equal(positions.length, pieces.length * 75);
      const vertex = pick % (positions.length / 3);
      const piece = pieces[Math.floor(vertex / 25)];
      const [u, v] = [vertex % 5, Math.floor(vertex / 5) % 5].map(
        (step, i) => piece.from[i] + (step / 4) * (piece.to[i] - piece.from[i]),
      );
      const { point, normal, alongU, alongV } = placeOn(piece, u, v);
      assertClose(positions.slice(3 * vertex, 3 * vertex + 3), point, 1e-5);
      fc.pre(length(cross(alongU, alongV)) > 1);
      assertClose(normals.slice(3 * vertex, 3 * vertex + 3), normal, 1e-3);
    }),
  );
});

/** Each with the nearest point of its centre, axis or core circle, its radius and its curvature. */
const ROUND = {
  sphere: [sphere(2), () => [0, 0, 0], 2, () => 1 / 4],
  cylinder: [cylinder(1.5, 3), ([, , z]) => [0, 0, z], 1.5, () => 0],
  torus: [
    torus(2, 0.5),
    ([x, y]) => scale(normalize([x, y, 0]), 2),
    0.5,
    ([x, y]) => (Math.hypot(x, y) - 2) / 0.25 / Math.hypot(x, y),
  ],
};

for (const [name, [surface, centreOf, radius, curvatureAt]] of Object.entries(ROUND)) {
  test(`the ${name} is exact, with outward normals at the poles too`, () => {
    const outward = (point) => scale(subtract(point, centreOf(point)), 1 / radius);
    const check = (u, v) => {
      const { point, normal, curvature } = place(surface, u, v);
      assertClose(length(outward(point)), 1, 1e-14);
      assertClose(normal, outward(point));
      assertClose(curvature, curvatureAt(point), 1e-6);
    };
    fc.assert(fc.property(unit, unit, check));
    for (const u of [0, 0.1, 0.25, 1]) for (const v of [0, 1]) check(u, v);
    const { positions, normals } = tessellateNurbsSurface(surface, 5);
    for (let i = 0; i < positions.length; i += 3) {
      assertClose(normals.slice(i, i + 3), outward([...positions.slice(i, i + 3)]), 1e-5);
    }
  });
}

test('bad surfaces are refused by their cause', () => {
  const good = { net: netOf(3, 4, (j, i) => [i, j, 0]), degree: [2, 2] };
  const cases = [
    [{ net: undefined }, /Expected a net/],
    [{ degree: 3 }, /degrees in u and v/],
    [{ degree: [2, 3] }, /In v: Degree 3 needs 4 points, not 3/],
    [{ degree: [1.5, 2] }, /In u: degree must be a whole number/],
    [{ knotsU: [0, 1, 2] }, /In u: 4 points of degree 2 need 7 knots, not 3/],
    [{ knotsV: [0, 0, 1, 0, 1, 1] }, /In v: knots must .* never decrease/],
    [{ weights: netOf(4, 3, () => 1) }, /3 rows of 4 weights/],
    [{ weights: netOf(3, 4, (j) => 1 - j) }, /Weight 5 must be a positive number/],
    [{ net: netOf(101, 100, () => [0, 0, 0]) }, /limit is 10,000 points/],
  ];
  for (const [change, message] of cases) {
    assert.throws(() => evaluateNurbsSurface({ ...good, ...change }, 0, 0), message);
  }
  assert.throws(() => evaluateNurbsSurface(good, 2.5, 0), /u must be from 0 to 2, not 2.5/);
  assert.throws(() => evaluateNurbsSurface(good, 0, NaN), /v must be a finite number/);
  const wide = { net: netOf(50, 50, (j, i) => [i, j, 0]), degree: [1, 1] };
  assert.throws(() => tessellateNurbsSurface(wide, 1), /limit is 2,000 patches/);
});
