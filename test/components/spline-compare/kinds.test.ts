import { expect } from '@open-wc/testing';
import { KIND_NAMES, KINDS } from '../../../src/scenes/splines/kinds/table.js';
import { evaluate } from '../../../src/core/curve/index.js';
import { catmullRomSpline, hermiteSpline } from '../../../src/core/spline/index.js';
import {
  click,
  colorGap,
  control,
  countColor,
  drag,
  press,
  readout,
  settled,
  themeColor,
} from '../../support/browser.js';
import { drawnAt, expectClose, handleOf, labelsOf, list, splineWith } from './support.js';

const NINE = 'points="0,0 1,1 2,0 3,1 4,0 5,1 6,0 7,1 8,0"';

describe('the kinds of <spline-compare>', () => {
  for (const [kind, reach, orders] of [
    ['natural', '8/8', 'C²'],
    ['bezier', '2/8', 'C²'],
    ['hermite', '2/8', 'C²'],
    ['catmull-rom', '4/8', 'C¹'],
    ['b-spline', '4/6', 'C²'],
    ['polynomial', '8/8', undefined],
    ['linear', '2/8', 'C⁰'],
  ]) {
    it(`draws ${kind}, with its continuity and the reach of a point`, async () => {
      const spline = await splineWith(`${NINE} kinds="${kind}"`);
      expect(countColor(spline, themeColor(spline, KINDS[kind].style.color), 60)).to.be.above(200);
      expect(labelsOf(spline)[0]).to.equal(orders);
      handleOf(spline, 'P₄').focus();
      await settled(spline);
      expect(readout(await settled(spline))).to.contain(reach);
    });
  }

  it('closes every spline smoothly, and the polygon and the polynomial at a corner', async () => {
    const spline = await splineWith('points="0,0 4,1 5,4 2,5 -1,3" closed show="continuity"');
    const found = {};
    for (const kind of KIND_NAMES) {
      spline.kinds = [kind];
      found[kind] = labelsOf(spline).join('');
    }
    expect(found).to.deep.equal({
      natural: 'C²'.repeat(5),
      bezier: 'C²'.repeat(5),
      hermite: 'C²'.repeat(5),
      'b-spline': 'C²'.repeat(5),
      'catmull-rom': 'C¹'.repeat(5),
      linear: 'C⁰'.repeat(5),
      polynomial: 'C⁰',
      chaikin: '',
      cubic: '',
      'four-point': '',
    });
  });

  it('drags a Hermite tangent, with the Bézier handle a third along it', async () => {
    const spline = await splineWith(
      'points="0,0 6,0" tangents="0,3 3,0" snap="1" view="-1 -2 11 5"',
    );
    await drag(spline.toClient([0, 3]), spline.toClient([3, 3]));
    expect(spline.tangents).to.deep.equal(list('3,3 3,0'));
    expect(drawnAt(spline, [1, 1], 6, 0)).to.equal(true);
    const middle = evaluate(hermiteSpline(spline.points, spline.tangents)[0], 0.5);
    expect(drawnAt(spline, middle, 6)).to.equal(true);
  });

  it('takes Catmull–Rom from uniform to chordal, and inserts where its curve is clicked', async () => {
    const spline = await splineWith('preset="catmull-rom" view="-1 -2 13 7"');
    const bend = (alpha) => evaluate(catmullRomSpline(spline.points, { alpha })[2], 0.25);
    expect([0, 1].map((alpha) => drawnAt(spline, bend(alpha), 2))).to.deep.equal([true, false]);
    control(spline, 'α').focus();
    await press('End');
    expect(readout(spline)).to.contain('Chordal');
    expect([0, 1].map((alpha) => drawnAt(spline, bend(alpha), 2))).to.deep.equal([false, true]);
    const clicked = bend(1);
    await click(spline.toClient(clicked));
    expectClose(spline.points[3], clicked, 0.05);
  });

  it("shows Runge's swing, and says when there are too many points for a polynomial", async () => {
    const spline = await splineWith('preset="runge"');
    expect(drawnAt(spline, [2.35, 1.96], 3, 2)).to.equal(true);
    spline.points = Array.from({ length: 41 }, (_, i) => [i, i % 3]);
    expect(readout(await settled(spline))).to.contain('at most 40 points');
  });

  it('puts a legend into exports and figures without controls', async () => {
    const spline = await splineWith('kinds="linear b-spline" show="none"');
    expect(labelsOf(spline)).to.deep.equal(['Linear', 'B-spline']);
    expect(spline.toTikZ()).to.contain('\\begin{tikzpicture}').and.to.contain('B-spline');
    const png = await createImageBitmap(await spline.toPNG());
    const context = new OffscreenCanvas(png.width, png.height).getContext('2d');
    context.drawImage(png, 0, 0);
    // The first sample, at twice the figure's size.
    const sample = [...context.getImageData(60, 24, 1, 1).data].slice(0, 3);
    expect(colorGap(sample, themeColor(spline, 7))).to.be.below(10);
  });
});
