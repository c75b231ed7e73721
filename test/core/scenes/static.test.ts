import assert from 'node:assert/strict';
import { test } from 'node:test';
import { marks, registerLayer, renderSVG } from '../../../src/entries/static.js';
import { SCENES } from '../../../src/scenes/all.js';

/** 64 pixels to a unit, with the origin at (64, 320). */
const curve = (attributes) =>
  renderSVG(
    'bezier-curve',
    { points: '0,0 1,3 4,3 6,0', view: '-1 -1 9 5', show: 'none', ...attributes },
    { width: 640, height: 384 },
  );

const textsOf = (svg) => [...svg.matchAll(/<text x="(.*?)" y="(.*?)".*?>(.*?)</g)];

test('every preset of every scene is drawn with no browser', () => {
  assert.equal(globalThis.document, undefined);
  for (const { model } of SCENES) {
    for (const preset of Object.keys(model.presets)) {
      const svg = renderSVG(model.tag, { preset }, { width: 320 });
      assert.match(svg, /<path d="M/, `${model.tag} ${preset}`);
      assert.doesNotMatch(svg, /NaN|undefined|Infinity/, `${model.tag} ${preset}`);
    }
  }
});

test('a cubic is written exactly, where the view puts it', () => {
  assert.ok(curve().includes('d="M64,320C128,128 320,128 448,320"'));
});

test('a wrong tag or attribute is named', () => {
  assert.throws(() => renderSVG('bezier-kurve'), /"bezier-kurve" is not a scene/);
  assert.throws(() => curve({ t: '2' }), /t: "2" is not a number from 0 to 1/);
  assert.throws(() => curve({ locked: '4' }), /no point 4 to lock/);
  assert.throws(
    () => curve({ marks: 'line 0,0' }),
    /marks: "line 0,0" should be like "line 0,0 6,3"/,
  );
  assert.throws(() => curve({ marks: 'line 0,0 1,1 2,x' }), /should be like/);
  assert.throws(() => curve({ marks: 'circle 0,0 -1' }), /should be like/);
  assert.throws(() => curve({ marks: 'point 0,0;'.repeat(201) }), /200/);
  assert.throws(() => curve({ image: 'javascript:alert(1)' }), /image: Expected the address/);
});

test("the grid's numbers stand at their own lines, at any zoom", () => {
  for (const [size, start] of [
    [10, -1],
    [0.001, 5],
    [1e6, -3e5],
  ]) {
    const view = [start, start, start + size, start + 0.6 * size].join(' ');
    const numbers = textsOf(curve({ show: 'grid', view }));
    assert.ok(numbers.length > 8, view);
    for (const [, x, y, text] of numbers) {
      const pixels = ((+text.replace('−', '-') - start) / size) * 640;
      const miss = +y === 375 ? x - pixels : 384 - y - pixels;
      assert.ok(Math.abs(miss) < 0.1, `${text} in ${view}`);
    }
  }
});

test('names label the points, and come from the input too', () => {
  const labels = (attributes) =>
    textsOf(curve({ show: 'labels', ...attributes })).map((text) => text[3]);
  assert.deepEqual(labels({ names: "A d_0 _ B'" }), ['A', 'd₀', 'P₂', 'B′']);
  assert.deepEqual(labels({ points: 'P(0,0), Q(1,3)' }), ['P', 'Q']);
});

test("the author's marks are drawn where they say, and their text stays text", () => {
  const svg = curve({
    marks: 'point 2,1 A; line 0,0 6,3; circle 8,4 0.5; curve 0,0 0,3 3,3 3,0; label 3,4 <b>&',
  });
  for (const part of [
    'cx="192" cy="256"',
    'M64,320L448,128',
    'M608,64L',
    'M64,320C64,128 256,128 256,320',
  ])
    assert.ok(svg.includes(part), part);
  assert.deepEqual(
    textsOf(svg).map((text) => text[3]),
    ['A', '&#60;b&#62;&#38;'],
  );
});

test('a picture fills its box, and a free aspect fills the stage', () => {
  assert.match(
    curve({ image: 'a.png?x="', 'image-box': '0 0 2 1' }),
    /<image href="a.png\?x=&#34;" x="64" y="256" width="128" height="64"/,
  );
  assert.ok(
    curve({ view: '0 0 6 3', aspect: 'free' }).includes('M0,384C106.67,0 426.67,0 640,384'),
  );
});

test('a registered layer is drawn', () => {
  assert.throws(() => curve({ show: 'chord' }), /"chord" is unknown/);
  registerLayer('bezier-curve', {
    name: 'chord',
    marks: ({ points }) => [marks.line([points[0], points.at(-1)])],
  });
  assert.ok(curve({ show: 'chord' }).includes('M64,320L448,320'));
  assert.ok(!curve().includes('M64,320L448,320'));
});

test('a registered layer draws points in space, too', () => {
  registerLayer('bezier-surface', {
    name: 'corner',
    marks: ({ net }) => [marks.label(net[0][0], `At ${net[0][0].length} coordinates`)],
  });
  assert.match(renderSVG('bezier-surface', { show: 'corner' }), />At 3 coordinates</);
});
