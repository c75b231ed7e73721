import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readPlane } from '../../../src/core/formats/points.js';
import { assertClose } from '../../support/close.js';
import { assertRefused } from './support.js';

const CUBIC = '(0,0) .. controls (1,1) and (2,1) .. (3,0)';
const SAME = '0,0 1,1 2,1 3,0';
const picture = (body: string, options = '') =>
  `\\begin{tikzpicture}${options}\n${body}\n\\end{tikzpicture}`;

const assertPoints = (text: string, expected: string) =>
  assertClose(
    readPlane(text).points,
    expected.split(' ').map((pair) => pair.split(',').map(Number)),
    1e-4,
  );

for (const [text, expected = SAME] of [
  [`\\draw[rotate=90] ${CUBIC};`, '0,0 -1,1 -1,2 0,3'],
  [`\\draw[thick, shift={(1,2)}, scale=2] ${CUBIC};`, '1,2 3,4 5,4 7,2'],
  [`\\draw[scale=2, xshift=1cm] ${CUBIC};`, '2,0 4,2 6,2 8,0'],
  [`\\draw[yscale=-1, yshift=72.27] ${CUBIC};`, '0,-2.54 1,-3.54 2,-3.54 3,-2.54'],
  [`\\draw[rotate around={180:(1,0)}] ${CUBIC};`, '2,0 1,-1 0,-1 -1,0'],
  [`\\draw[cm={0,1,1,0,(5,0)}] ${CUBIC};`, '5,0 6,1 6,2 5,3'],
  [`\\draw[xslant=1] ${CUBIC};`, '0,0 2,1 3,1 3,0'],
  [`\\draw[x=2cm] ${CUBIC};`, '0,0 2,1 4,1 6,0'],
  [`\\tikzset{up/.style={yshift=1cm}} \\draw[up] ${CUBIC};`, '0,1 1,2 2,2 3,1'],
  [
    picture(
      `\\begin{scope}[xshift=1cm]\\begin{scope}[rotate=90]\\draw (0,0) -- (1,0);\\end{scope}\\end{scope}\\draw (5,5) -- (6,5);`,
    ),
    '1,0 1,1 5,5 6,5',
  ],
  [picture(`\\draw ${CUBIC};`, '[scale=2]')],
  [picture(`\\draw ${CUBIC};`, '[x=0.75pt,y=0.75pt,yscale=-1,xscale=1]'), '0,0 1,-1 2,-1 3,0'],
  [picture('\\draw (0,0) -- (1cm,1);', '[x=5mm,y=5mm]'), '0,0 2,1'],
  [
    '\\coordinate (A) at (0,0); \\node (b) at (3,0) {$b$};\n\\draw (A) .. controls (1,1) and (2,1) .. (b.center);',
  ],
  ['\\coordinate[label=left:$A$] (A) at (1,1); \\draw[xshift=1cm] (A) -- (1,1);', '1,1 2,1'],
  [
    '\\path (0,0) coordinate (A) (4,2) coordinate (B); \\draw ($(A)!.25!(B)$) -- ($(B) - 2*(0,1)$);',
    '1,0.5 4,0',
  ],
  ['\\draw (0pt,0) .. controls (10mm,1cm) and (2,28.45276pt) .. (3,0);'],
  [`\\draw ${CUBIC} node (e) {} node[above] {a; b};`],
  [`\\tikzstyle{dot}=[circle, scale=0.5]\n\\draw[line width=10pt] ${CUBIC};`],
  [
    `\\documentclass[10pt]{article}\\usepackage{tikz}\\begin{document}See (1--2).${picture(`\\draw ${CUBIC};`)}\\end{document}`,
  ],
  [`\\tikz[thick]{\\draw ${CUBIC};}`],
  [picture(`\\clip (0,0) rectangle (9,9);\\draw ${CUBIC};% .. controls`)],
  ['\\draw[rotate=90] (1,0) -- ++(1,0) -- +(0,1) -- +(1,0);', '0,1 0,2 -1,2 0,3'],
  ['\\draw (0,0) -| (1,1) |- (2,2);', '0,0 1,0 1,1 1,2 2,2'],
  ['\\draw (0,0) rectangle (2,1);', '0,0 0,1 2,1 2,0 0,0'],
  ['\\draw (0,0) to[out=90,in=90] (10,0);', '0,0 0,3.915 10,3.915 10,0'],
  ['\\draw (0,0) to[bend right=90, looseness=2] (0,10);', '0,0 7.83,0 7.83,10 0,10'],
  ['\\draw (2,0) arc (0:90:2 and 1);', '2,0 2,0.55228 1.10457,1 0,1'],
  [
    '\\draw (0,1) arc[start angle=90, end angle=0, radius=1] -- ++(1,0);',
    '0,1 0.55228,1 1,0.55228 1,0 2,0',
  ],
]) {
  test(`reads ${JSON.stringify(text)} whole`, () => {
    assertPoints(text, expected);
    assert.equal(readPlane(text).notices, undefined);
  });
}

test('a quarter turn is exact, and a circle is closed', () => {
  assert.deepEqual(readPlane(`\\draw[rotate=90] ${CUBIC};`).points.at(-1), [0, 3]);
  const { pieces, closed } = readPlane('\\draw (1,1) circle (2);');
  assert.deepEqual(
    [pieces.map(([start]) => `${start}`), closed],
    [['3,1', '1,3', '-1,1', '1,-1'], true],
  );
});

for (const [rest, notice] of [
  ['\\draw[->] (0,0) -- (9,0); \\fill (0,0) circle (2pt);', /decoration: 2 paths, from line 2/],
  ['\\draw (0,0) .. controls (\\a,1) .. (1,1);', /^Line 2: "\\a" is not a number.*left out/],
  [`\\foreach \\i in {1,2} {\\draw ${CUBIC};}`, /^Line 2: Loops/],
  [`\\begin{scope}[rotate=\\a]\\draw ${CUBIC};\\end{scope}`, /^Line 2: "\\a"/],
]) {
  test(`tells of ${rest}`, () => {
    const text = `\\draw ${CUBIC};\n${rest}`;
    assertPoints(text, SAME);
    assert.match(readPlane(text).notices.join('\n'), notice);
  });
}

for (const [text, message] of [
  ['\\node[above] (A) at (0,0) {}; \\draw (A) -- (1,1);', /no coordinate called "A"/],
  [`\\pgftransformrotate{9} \\draw ${CUBIC};`, /pgftransformrotate is not read/],
  ['\\draw (0,0) arc (0:1e9:1);', /two turns/],
  [picture('\\node at (0,0) {a};'), /no path/],
]) {
  test(`refuses ${JSON.stringify(text)}`, () => assertRefused(readPlane, text, message));
}
