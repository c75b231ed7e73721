// bezier-curve.js has lean readers. They agree with the whole ones, or ask for those.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { leanTwins } from '../../../scripts/build/lean.mjs';
import { typescript } from '../../../scripts/build/typescript.mjs';
import { NEEDS_WHOLE_KIT } from '../../../src/core/error.js';
import { readPlane } from '../../../src/core/formats/points.js';
import { busyDrawing, plainDrawing } from '../../formats/drawings.js';
import { fc } from '../../support/property.js';
import { fixtures } from './support.js';

const plugins = [leanTwins('bezier-curve'), typescript(), nodeResolve()];
const { output } = await (
  await rollup({ input: 'src/core/formats/points.ts', plugins })
).generate({});
const lean = await import(`data:text/javascript,${encodeURIComponent(output[0].code)}`);

const CUBIC = '(0,0) .. controls (1,1) and (2,1) .. (3,0)';

function assertAgrees(text: string) {
  const [found, truth] = [lean.readPlane, readPlane].map((read) => {
    const figure = read(text);
    return { ...figure, notices: !!figure.notices };
  });
  assert.deepEqual(found, truth, text);
}

test('the lean readers take plain notations alone', () => {
  for (const text of [
    ...Object.values(fixtures('curves')),
    'P0(0,0), P1(1,2)',
    '{"version":1,"points":[[0,0],[1,2]],"show":["grid"]}',
    '3 1\n0 0\n2 0\n1 2',
    '(0,0) .. controls +(90:1) and (2,1) .. ++(3,0) node {a} -- cycle',
    '<svg><defs><path d="M9 9h1"/></defs><g transform="translate(1,-2)"><path style="fill:none;stroke:red" d="m1 1h1"/></g></svg>',
    '<svg fill="none" stroke="red"><path d="M0 0h1"/><path d="M0 1h1"/><text>a</text></svg>',
  ]) {
    assertAgrees(text);
  }
});

test('they ask for the whole kit rather than misread the rest', () => {
  const assertAsks = (text: string) =>
    assert.throws(() => lean.readPlane(text), { message: NEEDS_WHOLE_KIT }, text);
  fc.assert(
    fc.property(
      fc.oneof(plainDrawing, busyDrawing).filter((text) => /transform=|<use|<rect/.test(text)),
      assertAsks,
    ),
  );
  [
    ...Object.values(fixtures('drawings')),
    `\\draw[rotate=90] ${CUBIC};`,
    `\\begin{scope}[xshift=1cm]\\draw ${CUBIC};\\end{scope}`,
    `\\begin{tikzpicture}[scale=2, yscale=-1]\\draw ${CUBIC};`,
    '\\draw (0,0) to[bend left] (1,0);',
    '<svg><path d="M0 0h9v9z" fill="none"/><path d="M0 0h1"/></svg>',
    '<svg><style>.a{display:none}</style><path class="a" d="M0 0h1"/></svg>',
    '{"points":[[1,0],[1,1]],"weights":[1,2]}',
    'P = [[1,0],[1,1]]\nw = [1,2]',
    'degree 1\n0 0\n1 1\n2 0',
    'FOIL\n3. 3.\n\n0 0\n.5 .06\n1 0\n\n0 0\n.5 -.04\n1 0',
    '0 0\n1 1\n2 0\nFrom a book',
    'draw (0,0)..(1,1)..(2,0);',
  ].forEach(assertAsks);
});
