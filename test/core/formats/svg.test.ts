// test/formats compares drawings with the browser. These are the files' habits, notices and limits.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readPlane } from '../../../src/core/formats/points.js';
import { assertRefused, plain } from './support.js';

const PATH = '<path d="M0 0h1"/>';
const svg = (content: string) => `<svg viewBox="0 0 10 10">${content}</svg>`;

for (const [name, text, expected = 'M0 0L1 0'] of [
  ['a polyline', svg(`${PATH}<polyline points="3,0 4,2 5,0"/>`), 'M0 0L1 0M3 0L4 2L5 0'],
  ['a rectangle alone', '<rect x="1" width="2" height="1"/>', 'M1 0L3 0L3 1L1 1L1 0Z'],
  [
    'a moved group',
    svg(`<g transform="translate(2,3)">${PATH}<path d="M0 1h1"/></g>`),
    'M2 3L3 3M2 4L3 4',
  ],
  ['a quarter turn, exactly', svg('<path transform="rotate(90)" d="M1 0h2"/>'), 'M0 1L0 3'],
  ['a hidden group', svg(`${PATH}<g style="display:none"><path d="M5 5h1"/></g>`)],
  ['a marker outside the definitions', svg(`<marker><path d="M5 5h1"/></marker>${PATH}`)],
  ["an icon's blank frame", svg(`<path d="M0 0h24v24H0z" fill="none"/>${PATH}`)],
  ['an icon that its page colours', svg('<path fill="none" d="M0 0h1"/>')],
  ['an open tag', '<svg><path d="M0 0h1"></svg>'],
  ['a drawing in other markup', `<div class=icon><svg>${PATH}</svg></div>`],
  [
    "Inkscape's",
    `<?xml version="1.0"?>\n<!-- <svg> -->\n<svg:svg width="210mm"><sodipodi:namedview/><svg:metadata><rdf:RDF/></svg:metadata>
     <svg:g inkscape:groupmode="layer"><svg:path inkscape:original-d="M9 9h1" style="fill:none;stroke:#000" d="m 0,0 1,0"/></svg:g></svg:svg>`,
  ],
  [
    "Illustrator's",
    `<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY ns_ai "x">]><svg><style type="text/css"><![CDATA[.st0{display:none;} .st1{fill:none;stroke:#000}]]></style>
     <switch><foreignObject requiredExtensions="&ns_ai;"><i:pgfRef/></foreignObject><g><path class="st1" d="M0,0h1"/><rect class="st0" width="1" height="1"/></g></switch></svg>`,
  ],
  [
    "Figma's",
    svg(
      `<g clip-path="url(#frame)">${PATH}</g><defs><clipPath id="frame"><rect width="10" height="10"/></clipPath></defs>`,
    ),
  ],
]) {
  test(`reads ${name} whole`, () => {
    assert.equal(plain(text), expected);
    assert.equal(readPlane(text).notices, undefined);
  });
}

for (const [content, notice] of [
  [`${PATH}<text transform="rotate(9)">a</text>`, /^Text was left out/],
  [`${PATH}<image href="a.png"/>`, /^Pictures/],
  [`${PATH}<use href="other.svg#a"/>`, /<use>/],
  [
    `<g clip-path="url(#c)">${PATH}</g><clipPath id="c"><rect width=".5" height="1"/></clipPath>`,
    /^Clipping/,
  ],
  [`<g mask="url(#c)">${PATH}</g><mask id="c"/>`, /masks/],
  [`<g style="marker-end:url(#m)">${PATH}</g><marker id="m"/>`, /^Markers/],
  [`<style>g > path { display: none }</style>${PATH}`, /CSS/],
  [`<g style="transform-box:fill-box;transform:scale(1)">${PATH}</g>`, /transform-box/],
]) {
  test(`tells of ${notice}`, () => {
    assert.equal(plain(svg(content)), 'M0 0L1 0');
    assert.match(readPlane(svg(content)).notices.join('\n'), notice);
  });
}

test('tells of a file that may be cut short', () => {
  assert.match(readPlane(`<svg>${PATH}`).notices[0], /no end tag/);
});

const doubling = Array.from(
  { length: 40 },
  (_, i) => `<g id="g${i + 1}">${`<use href="#g${i}"/>`.repeat(2)}</g>`,
).join('');

for (const [name, text, message] of [
  ['text alone', svg('<text>a</text>'), /no path.*Text was left out/],
  ['a use of itself', svg('<g id="a"><use href="#a"/></g>'), /refers to itself/],
  [
    'uses that multiply',
    svg(`<defs><g id="g0"/>${doubling}</defs><use href="#g40"/>`),
    /limit is 100,000 elements/,
  ],
  [
    'uses that multiply a path',
    svg(`<path id="g0" d="M0 0${'h1'.repeat(99)}"/>${doubling}`),
    /limit is 100,000 points/,
  ],
  ['deep nesting', svg(`${'<g>'.repeat(300)}${PATH}${'</g>'.repeat(300)}`), /limit is 200 levels/],
  ['nesting without end', svg('<g>'.repeat(100_000)), /nested too deep/],
  ['a file that was cut', `<svg>${PATH}<path d="M0`, /cut short/],

  ['an open style', `<svg><style>${PATH}</svg>`, /do not match/],
  ['tags that do not match', '<svg>\n<g></a></svg>', /^Line 2: The tags/],
  [
    'a transform in space',
    svg('<path style="transform:rotateX(9deg)" d="M0 0h1"/>'),
    /"rotatex\(9deg\)"/,
  ],
  ['an unknown unit', svg('<circle r="1vw"/>'), /"1vw"/],
  ['other XML', '<?xml version="1.0"?><gpx/>', /not SVG/],
]) {
  test(`refuses ${name}`, () => assertRefused(readPlane, text, message));
}
