import { expect } from '@open-wc/testing';
import { evaluate } from '../../../src/core/curve/evaluate.js';
import { evaluatePatch, patchNormal } from '../../../src/core/surface/evaluate.js';
import { addScaled, lerp } from '../../../src/core/vector.js';
import {
  click,
  colorGap,
  control,
  countChanged,
  countColor,
  handles,
  picture,
  pixelAt,
  readout,
  settled,
  themeColor,
} from '../../support/browser.js';
import { colorAt, drawnAt, FROM_ABOVE, isBlue, isOrange, set, surface } from './support.js';

const PAPER = [255, 255, 255];
const luma = ([red, green, blue]) => 0.3 * red + 0.59 * green + 0.11 * blue;
const TENTHS = [0.1, 0.3, 0.5, 0.7, 0.9];
const colorsOver = (element) => TENTHS.flatMap((u) => TENTHS.map((v) => colorAt(element, u, v)));

describe('<bezier-surface> draws', () => {
  for (const theme of ['light', 'dark']) {
    it(`a bicubic patch whose shading shows its form, in the ${theme} theme`, async () => {
      const element = await surface(`theme="${theme}"`);
      expect(readout(element)).to.equal('Bézier surface · degree 3 × 3');
      expect(handles(element)).to.have.length(16);
      const colors = colorsOver(await set(element, { show: ['surface'] }));
      expect(colors.every(isBlue)).to.equal(true);
      expect(Math.max(...colors.map(luma)) / Math.min(...colors.map(luma))).to.be.above(1.5);
    });
  }

  it('each preset, with the curvature that its name promises', async () => {
    const element = await surface('show="surface"');
    const promised = {
      flat: 'zero everywhere.',
      dome: 'like a dome.',
      saddle: 'like a saddle.',
      wave: 'like a saddle in others.',
    };
    for (const [preset, words] of Object.entries(promised)) {
      await set(element, { preset });
      expect(isBlue(colorAt(element, 0.5, 0.5)), preset).to.equal(true);
      expect(element.shadowRoot.querySelector('#description').textContent).to.include(words);
    }
  });

  it('a net of one row as a space curve, with its shadow and drop lines', async () => {
    const element = await surface('preset="space-curve"');
    expect(readout(element)).to.equal('Space curve · degree 3');
    const point = evaluate(element.net[0], 0.75);
    expect(drawnAt(element, point, themeColor(element, 'accent'))).to.equal(true);
    const { floor } = element.figure.layout.figure.viewport.frame;
    expect(drawnAt(element, point.with(2, floor), [180, 185, 193], 25)).to.equal(true);
    expect(drawnAt(element, point.with(2, 0.4), [157, 192, 236], 45)).to.equal(true);
  });

  it('a curve that has gained a second row, though it has no area', async () => {
    const element = await surface('preset="space-curve" show="surface"');
    element.elevate('v');
    await settled(element);
    expect(element.degree).to.eql([3, 1]);
    const point = evaluate(element.net[0], 0.75);
    expect(drawnAt(element, point, themeColor(element, 0), 70)).to.equal(true);
  });

  it('the net, the wireframe and the samples, each in its place', async () => {
    const element = await surface(`${FROM_ABOVE} density="2"`);
    const [onNet, onMesh, atSample] = [
      [1, 0.7, 0],
      [1.5, 0.5, 0],
      [1.5, 1.5, 0],
    ];
    const expected = {
      net: [true, false, false],
      wireframe: [false, true, true],
      points: [false, false, true],
    };
    for (const [layer, found] of Object.entries(expected)) {
      await set(element, { show: [layer] });
      const isInked = (point) => drawnAt(element, point, [0, 0, 0], 205);
      expect([onNet, onMesh, atSample].map(isInked), layer).to.eql(found);
    }
  });

  it('isocurves in one colour along u and another along v', async () => {
    const element = await surface(`${FROM_ABOVE} show="surface isocurves"`);
    expect(drawnAt(element, [1.3, 1.5, 0], themeColor(element, 1))).to.equal(true);
    expect(drawnAt(element, [1.5, 1.3, 0], themeColor(element, 2))).to.equal(true);
    expect(isBlue(pixelAt(element, element.toClient([1.3, 1.3, 0])))).to.equal(true);
  });

  it('the two passes of the construction', async () => {
    const element = await surface('show="construction" u="0.3" v="0.8"');
    const { net } = element;
    const [alongU, alongV] = [1, 2].map((color) => themeColor(element, color));
    expect(drawnAt(element, evaluate(net[1], 0.8), alongU)).to.equal(true);
    for (const row of net.slice(0, 2)) {
      expect(colorGap(pixelAt(element, element.toClient(evaluate(row, 0.3))), alongU)).to.be.below(
        9,
      );
    }
    expect(drawnAt(element, evaluatePatch(net, 0.3, 0.12), alongV)).to.equal(true);
    expect(colorAt(element, 0.3, 0.8)).to.eql(themeColor(element, 'ink'));
    expect(readout(element)).to.include('S(0.30, 0.80) = (0.90, 2.40, ');
  });

  it('the tangent plane with both derivatives and the normal', async () => {
    const element = await surface('preset="flat" show="tangent-plane" u="0.5" v="0.5"');
    expect(drawnAt(element, [2.2, 1.5, 0], themeColor(element, 1))).to.equal(true);
    expect(drawnAt(element, [1.5, 2.2, 0], themeColor(element, 2))).to.equal(true);
    expect(drawnAt(element, [1.5, 1.5, 0.3], themeColor(element, 'ink'))).to.equal(true);
    const tint = lerp(PAPER, themeColor(element, 4), 0.22);
    expect(drawnAt(element, [1.25, 1.25, 0], tint, 4)).to.equal(true);
  });

  it('normals on the side of ∂u × ∂v', async () => {
    const element = await surface('preset="dome" show="normals"');
    const along = (by) => addScaled(element.net[0][0], patchNormal(element.net, 0, 0), by);
    const inked = (by) => drawnAt(element, along(by), themeColor(element, 'ink'), 70);
    expect([0.2, -0.2].map(inked)).to.eql([true, false]);
  });

  it('the influence of the point that was picked last', async () => {
    const element = await surface(`${FROM_ABOVE} show="influence"`);
    const strong = () =>
      [
        [0.27, 0.27],
        [0.95, 0.95],
      ].map((uv) => isOrange(colorAt(element, ...uv)));
    expect(strong()).to.eql([true, false]);
    await click(element.toClient([3, 3, 0]));
    await settled(element);
    expect(strong()).to.eql([false, true]);
  });

  it('the hull, out to the highest control points', async () => {
    const element = await surface('preset="dome" show="hull"');
    const { net } = element;
    expect(drawnAt(element, lerp(net[2][1], net[2][2], 0.5), themeColor(element, 4), 60)).to.equal(
      true,
    );
  });

  it('the sign of the Gaussian curvature, with a legend', async () => {
    const element = await surface('preset="dome" show="curvature"');
    expect(isOrange(colorAt(element, 0.5, 0.5))).to.equal(true);
    expect(isBlue(colorAt(await set(element, { preset: 'saddle' }), 0.5, 0.5))).to.equal(true);
    const flat = colorAt(await set(element, { preset: 'flat' }), 0.5, 0.5);
    expect(isBlue(flat) || isOrange(flat)).to.equal(false);
    for (const end of [0, 1]) expect(countColor(element, themeColor(element, end))).to.be.above(20);
  });

  it('zebra stripes', async () => {
    const lumas = colorsOver(await surface('show="zebra"')).map(luma);
    expect(lumas.filter((value) => value < 50)).to.have.length.above(4);
    expect(lumas.filter((value) => value > 130)).to.have.length.above(4);
  });

  it('labels, when their chip is pressed', async () => {
    const element = await surface('controls="labels"');
    const before = picture(element);
    await click(control(element, 'Labels'));
    expect(countChanged(before, picture(await settled(element)))).to.be.above(16 * 40);
  });

  it('a handle faintly when the surface hides it', async () => {
    const element = await surface('preset="dome" camera="0 80"');
    const inside = () => pixelAt(element, element.toClient(element.net[1][1]));
    expect(inside()).to.eql(PAPER);
    await set(element, { camera: [0, -80] });
    expect(isBlue(inside())).to.equal(true);
  });

  it('every layer at once on nets that are degenerate', async () => {
    const element = await surface();
    const show = element.model.layers;
    const P = [1, 2, 3];
    const apex = [
      [P, P, P],
      [
        [0, 0, 0],
        [1, -1, 0],
        [2, 0, 0],
      ],
    ];
    for (const net of [
      [[P]],
      [
        [P, P],
        [P, P],
      ],
      [[P], [[0, 0, 0]]],
      apex,
    ]) {
      await set(element, { net, show });
      expect(element.error).to.equal(null);
      expect(element.shadowRoot.textContent).not.to.match(/NaN|∞|undefined/);
      expect(drawnAt(element, P, themeColor(element, 'ink'))).to.equal(true);
    }
  });
});
