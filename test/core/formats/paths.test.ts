import assert from 'node:assert/strict';
import { test } from 'node:test';
import { evaluate } from '../../../src/core/curve/evaluate.js';
import { readPlane } from '../../../src/core/formats/points.js';
import { toPathData } from '../../../src/core/formats/write-path.js';
import { distance } from '../../../src/core/vector.js';
import { assertClose } from '../../support/close.js';
import { fc, point, points } from '../../support/property.js';
import { assertRefused, plain } from './support.js';

for (const [text, expected] of [
  ['m1 1 2 0 0 2', 'M1 1L3 1L3 3'],
  ['M1,1 2,2,3,1', 'M1 1L2 2L3 1'],
  ['M0 0H2V3h-1v-1z', 'M0 0L2 0L2 3L1 3L1 2L0 0Z'],
  ['M.5.5-1e1-.5', 'M0.5 0.5L-10 -0.5'],
  ['M0 0c1 1 2 1 3 0s2-1 3 0 1 1 2 0', 'M0 0C1 1 2 1 3 0C4 -1 5 -1 6 0C7 1 7 1 8 0'],
  ['M0 0Q1 1 2 0T4 0t2 0', 'M0 0Q1 1 2 0Q3 -1 4 0Q5 1 6 0'],
  ['M0 0Q1 1 2 0S3 1 4 0T5 5', 'M0 0Q1 1 2 0C2 0 3 1 4 0Q4 0 5 5'],
  ['M1 1h1v1zm3 0h1v1z', 'M1 1L2 1L2 2L1 1ZM4 1L5 1L5 2L4 1Z'],
  ['M0 0h1M5 5h1v1z', 'M0 0L1 0M5 5L6 5L6 6L5 5'],
  ['M1 1h1zv2', 'M1 1L2 1L1 1L1 3'],
  ['M0 0l.1 1 .2 0-.3-1z', 'M0 0L0.1 1L0.3 1L0 0Z'],
  ['M0 0A0 1 0 0 0 2 0A1 1 0 0 0 2 0', 'M0 0L2 0'],
  ['M1 0a1 1 0 01-1 1', 'M1 0C1 0.552285 0.552285 1 0 1'],
  ['d="M0 0L1 1"', 'M0 0L1 1'],
  [
    '<svg><defs><path d="M9 9h1"/></defs><path d="m1 1h1"/><path d=\'m3 3h1\'/></svg>',
    'M1 1L2 1M3 3L4 3',
  ],
  ['<svg><g transform="translate(4 5)"><path d="M0 0&#10;h1"/></g></svg>', 'M4 5L5 5'],
  ['(0,0) .. controls (1,2) and (3,2) .. (4,0)', 'M0 0C1 -2 3 -2 4 0'],
  ['(0,0)..controls(1,2)..(4,0)--cycle', 'M0 0C1 -2 1 -2 4 0L0 0Z'],
  [
    '\\draw[->] (1,0) .. controls +(90:1) and +(0,1cm) .. ++(2,0) node[above] {$P_{3}$} -- +(1,0);',
    'M1 0C1 -1 3 -1 3 0L4 0',
  ],
  ['\\draw (0,0) -- (2,0) .. controls (2,1) and (0,1) .. cycle;', 'M0 0L2 0C2 -1 0 -1 0 0Z'],
]) {
  test(`reads ${text}`, () => assert.equal(plain(text), expected));
}

for (const [text, message] of [
  ['M0 0\nC1 1 2', /^Line 2: .*a number/],
  ['M0 0L1 1 X2 2', /"X2 2"/],
  ['M0 0h1z 4', /a command/],
  ['M0 0a1 1 0 2 0 1 1', /0 or 1/],
  ['M0 0L1e999 0', /number/],
  ['<svg><circle r="0"/></svg>', /no path/],
  ['<svg>\n<path d="M0 0h"/></svg>', /^Line 2: .*a number/],
  ['(0,0) .. controls (1,2) and (3,2) ..', /a point/],
  ['(0,0) -- (1,1)\n parabola (2,4)', /^Line 2: .*"parabola"/],
  ['(A) .. controls (1,2) .. (B)', /no coordinate called "A"/],
]) {
  test(`refuses ${JSON.stringify(text)}`, () => assertRefused(readPlane, text, message));
}

test('an arc follows its ellipse, for any rotation, direction and extent', () => {
  const whole = (min, max) => fc.integer({ min, max });
  fc.assert(
    fc.property(
      whole(1, 9),
      whole(1, 9),
      whole(-180, 180),
      whole(0, 359),
      whole(1, 359),
      fc.boolean(),
      (rx, ry, tilt, from, extent, sweep) => {
        const radians = Math.PI / 180;
        const [c, s] = [Math.cos(tilt * radians), Math.sin(tilt * radians)];
        const at = (share) => {
          const angle = (from + (sweep ? share : -share) * extent) * radians;
          const [u, v] = [rx * Math.cos(angle), ry * Math.sin(angle)];
          return [c * u - s * v, s * u + c * v];
        };
        const { pieces } = readPlane(
          `M${at(0)}A${rx} ${ry} ${tilt} ${+(extent > 180)}${+sweep} ${at(1)}`,
        );
        pieces.forEach((piece, i) => {
          const [x, y] = evaluate(piece, 0.5);
          assertClose([x, -y], at((i + 0.5) / pieces.length), 1e-5);
          const [p, q] = evaluate(piece, 0.2);
          assertClose(Math.hypot((c * p - s * q) / rx, (-c * q - s * p) / ry), 1, 3e-4);
        });
      },
    ),
  );
});

test('radii that are too small grow to a half ellipse', () => {
  assertClose(readPlane('M0 0A1 2 0 0 1 4 0').pieces[0][3], [2, 4]);
});

test('a path that is written reads back exactly', () => {
  fc.assert(
    fc.property(
      point(),
      fc.array(points(1, 3), { minLength: 1 }),
      fc.boolean(),
      (start, steps, closed) => {
        const pieces = steps.map((step, i) => [i ? steps[i - 1].at(-1) : start, ...step]);
        if (closed) pieces.push([pieces.at(-1).at(-1), [1 / 3, 1e-9], start]);
        const read = readPlane(toPathData(pieces, closed));
        assert.deepEqual([read.pieces, read.closed], [pieces, closed]);
      },
    ),
  );
});

test('a piece above degree 3 is written as cubics that stay close to it', () => {
  fc.assert(
    fc.property(points(5, 12), (curve) => {
      const { pieces } = readPlane(toPathData([curve]));
      pieces.forEach((piece, i) => {
        assert.ok(
          distance(evaluate(piece, 0.5), evaluate(curve, (i + 0.5) / pieces.length)) < 0.002,
        );
      });
    }),
  );
});
