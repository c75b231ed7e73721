import { expect } from '@open-wc/testing';
import { evaluate } from '../../../src/core/curve/index.js';
import { bSpline } from '../../../src/core/spline/index.js';
import {
  centreOf,
  click,
  control,
  drag,
  press,
  readout,
  settled,
  typeInto,
} from '../../support/browser.js';
import { choose, drawnAt, expectClose, handleOf, labelsOf, splineWith, ZIGZAG } from './support.js';

const placeOf = (spline) =>
  /= \((.*?)\)/.exec(readout(spline))[1].replaceAll('−', '-').split(', ').map(Number);

function expectDrawn(spline) {
  const { points, degree, knots } = spline;
  for (const piece of bSpline(points, { degree, knots }))
    expect(drawnAt(spline, evaluate(piece, 0.37), 5, 2)).to.equal(true);
}

describe('the B-spline of <spline-compare>', () => {
  it("reaches the known points by de Boor's construction", async () => {
    const spline = await splineWith(
      'points="5,5 10,10 20,15 35,15 45,10 50,5" knots="0 0 0 0 .33 .66 1 1 1 1" show="construction"',
    );
    for (const [t, point] of [
      [0.3, [18.617, 13.377]],
      [0.5, [27.645, 14.691]],
    ]) {
      spline.t = t;
      expectClose(placeOf(await settled(spline)), point, 0.006);
      expect(drawnAt(spline, point, 'ink', 0)).to.equal(true);
    }
    // At 0.5 the first level cuts P₁P₂ at 0.5/0.66.
    expect(drawnAt(spline, [10 + 10 / 1.32, 10 + 5 / 1.32], 4, 0)).to.equal(true);
  });

  it('follows its degree, its knots and a dragged point', async () => {
    const spline = await splineWith(`${ZIGZAG} kinds="b-spline" show="none"`);
    expectDrawn(spline);
    await click(control(spline, 'Lower the degree'));
    expect(readout(spline)).to.contain('degree 2 · 4 pieces');
    expectDrawn(spline);
    await choose(control(spline, 'Knots'), 'clamped');
    expectDrawn(spline);
    await drag(spline.toClient([4, 0]), spline.toClient([4, 4.5]));
    expectDrawn(spline);
  });

  it('loses smoothness where a knot is dragged onto another', async () => {
    const spline = await splineWith('preset="clamped"');
    const [x, y] = centreOf(handleOf(spline, 'Knot 5'));
    await drag(handleOf(spline, 'Knot 4'), [x + 20, y]);
    const { knots } = spline;
    expect(knots[4]).to.equal(knots[5]).and.to.be.within(2, 2.3);
    expect(readout(spline)).to.contain('joins C¹, C²');
    expectDrawn(spline);
  });

  it('lets a knot go to the end of the bar and come back, by keyboard', async () => {
    const spline = await splineWith('preset="b-spline"');
    handleOf(spline, 'Knot 1').focus();
    await press('Shift+ArrowLeft', 'Shift+ArrowLeft', 'Shift+ArrowLeft');
    expect(spline.knots.slice(0, 3)).to.deep.equal([0, 0, 2]);
    await press('ArrowRight');
    expect(spline.knots.slice(0, 3)).to.deep.equal([0, 0.1, 2]);
  });

  it('inserts a knot without changing the shape, until a point is on the curve', async () => {
    const spline = await splineWith('preset="knot-insertion" show="basis" view="-1 -1 11 5"');
    const before = bSpline(spline.points, { knots: 'clamped' });
    for (let i = 0; i < 4; i++) await click(control(spline, 'Insert knot'));
    expect(spline.knots).to.deep.equal([0, 0, 0, 0, 0.5, 0.5, 0.5, 1, 2, 2, 2, 2]);
    expectClose(spline.points[3], evaluate(before[0], 0.5));
    for (const piece of before) expect(drawnAt(spline, evaluate(piece, 0.8), 5)).to.equal(true);
  });

  it('draws an exact circle, which a typed weight deforms', async () => {
    const spline = await splineWith('preset="circle" show="labels" view="-1.5 -1.5 1.5 1.5"');
    // These angles miss the four control points that lie on the circle.
    for (let angle = Math.PI / 12; angle < 2 * Math.PI; angle += Math.PI / 6)
      expect(drawnAt(spline, [Math.cos(angle), Math.sin(angle)], 5)).to.equal(true);
    await click(handleOf(spline, 'P₁'));
    await typeInto(control(spline, 'Weight'), '3');
    expect(labelsOf(spline)).to.include('P₁ ×3.00');
    expect(drawnAt(spline, [7 / 8, 7 / 8], 5)).to.equal(true);
    await typeInto(control(spline, 'Weight'), '-1');
    expect(spline.error).to.match(/weight/i);
    expect(spline.weights[1]).to.equal(3);
  });
});
