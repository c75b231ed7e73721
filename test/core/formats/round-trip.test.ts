// Any scene, written in any notation that can hold it, reads back the same.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parsePatches } from '../../../src/core/formats/patches.js';
import { readFigure } from '../../../src/core/formats/points.js';
import { readSurface } from '../../../src/core/formats/surface.js';
import { surfaceToGeomdl } from '../../../src/core/formats/write-geomdl.js';
import { surfaceToObj } from '../../../src/core/formats/write-obj.js';
import { toPathData } from '../../../src/core/formats/write-path.js';
import { fc, point, points } from '../../support/property.js';

const exactly = (item, length: number) => fc.array(item, { minLength: length, maxLength: length });
const weight = fc.integer({ min: 2, max: 99 }).map((value) => value / 7);

/** A degree, a number of points, and rising knots for them. */
const axis = fc
  .tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 3 }))
  .chain(([degree, spans]) =>
    exactly(weight, 2 * degree + spans + 1).map((steps) => {
      let sum = -1;
      return { degree, size: degree + spans, knots: steps.map((step) => (sum += step)) };
    }),
  );

const json = JSON.stringify;
const braces = (value) => json(value).replaceAll('[', '{').replaceAll(']', '}');
const tuples = (value) =>
  json(value).replaceAll('[', '(').replaceAll(']', ')').replaceAll(',', ', ');
const printout = (value) => json(value).replaceAll('],', ']\n ').replaceAll(',', ' ');
const lines = (rows, separator = ' ') => rows.map((row) => row.join(separator)).join('\n');
const NESTED = [json, braces, printout, (value) => `Out[3]:\ndata = np.array(${tuples(value)})`];

function assertReadBack(read, scenes, writers) {
  fc.assert(
    fc.property(scenes, (scene) => {
      for (const write of writers) {
        const text = write(scene);
        assert.deepEqual(read(text), JSON.parse(json(scene)), text);
      }
    }),
  );
}

test('a rational spline', () => {
  const splines = axis.chain(({ degree, size, knots }) =>
    fc
      .record({ points: points(size, size, 3), weights: exactly(weight, size) })
      .map((rest) => ({ ...rest, degree, knots })),
  );
  const asRow = ({ points, weights, degree, knots }) => ({
    net: [points],
    weights: [weights],
    degree: [degree, 0],
    knotsU: knots,
    knotsV: [0, 1],
  });
  assertReadBack(readFigure, splines, [
    json,
    (spline) => surfaceToObj(asRow(spline)),
    (spline) => surfaceToGeomdl(asRow(spline)),
    ({ points, weights, knots }) =>
      `P = ${tuples(points)}\nweights = ${json(weights)}\nknots = ${tuples(knots)}`,
    ({ points, weights, knots }) =>
      `<|knots -> ${braces(knots)}, w -> ${braces(weights)}, P -> ${braces(points)}|>`,
    ({ points, weights, knots }) =>
      `x;y;z;w\n${lines(
        points.map((at, i) => [...at, weights[i]]),
        ';',
      )}\nknots;${knots.join(';')}`,
  ]);
});

test('a path of cubics', () => {
  const paths = fc
    .tuple(point(), fc.array(points(3, 3), { minLength: 2, maxLength: 5 }))
    .map(([start, steps]) => steps.map((step, i) => [i ? steps[i - 1][2] : start, ...step]));
  const tikz = (pieces) =>
    `(${pieces[0][0]})${pieces.map(([, a, b, c]) => ` .. controls (${a}) and (${b}) .. (${c})`).join('\n')}`;
  assertReadBack(
    (text) => readFigure(text).pieces.map((piece) => piece.map(([x, y]) => [x, y])),
    paths,
    [
      ...NESTED,
      (pieces) => toPathData(pieces),
      (pieces) =>
        `<svg><g transform="rotate(90)"><path transform="rotate(-90)" d="${toPathData(pieces)}"/></g></svg>`,
      tikz,
      (pieces) =>
        `\\begin{tikzpicture}[x=9pt, y=9pt]\\draw[thick] ${tikz(pieces)};\\end{tikzpicture}`,
      (pieces) =>
        pieces.map((piece) => surfaceToObj({ net: [piece.map((at) => [...at, 0])] })).join(''),
    ],
  );
});

test('a NURBS surface, rational or not', () => {
  const surfaces = fc.tuple(axis, axis).chain(([u, v]) =>
    fc
      .record(
        {
          net: exactly(points(u.size, u.size, 3), v.size),
          weights: exactly(exactly(weight, u.size), v.size),
        },
        { requiredKeys: ['net'] },
      )
      .map((rest) => ({
        ...rest,
        degree: [u.degree, v.degree],
        knotsU: u.knots,
        knotsV: v.knots,
      })),
  );
  // OBJ leaves out weights that are all 1.
  assertReadBack(
    readSurface,
    surfaces.filter(({ weights }) => !weights?.flat().every((w) => w === 1)),
    [json, surfaceToObj, surfaceToGeomdl],
  );
});

test('patches of any degrees, in any brackets', () => {
  const side = fc.integer({ min: 2, max: 5 });
  const net = fc
    .tuple(side, side)
    .chain(([rows, columns]) => exactly(points(columns, columns, 3), rows));
  assertReadBack(parsePatches, fc.array(net, { minLength: 1, maxLength: 3 }), NESTED);
});
