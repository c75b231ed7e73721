import { expect } from '@open-wc/testing';
import { click, control, drag, handles, press, settled, typeInto } from '../../support/browser.js';
import { curveWith, drawnAt } from './support.js';

const CONIC = 'points="0,0 2,4 4,0" weights="1 1 1" view="-1 -1 5 5" t="1"';

describe('the weights of <bezier-curve>', () => {
  it('draws an exact circular arc', async () => {
    const curve = await curveWith('preset="circle" show=""');
    for (const angle of [0.2, 0.5, 0.8, 1.3]) {
      expect(drawnAt(curve, [Math.cos(angle), Math.sin(angle)], 'accent', 0)).to.equal(true);
    }
  });

  it('follows a dragged knob, whatever the snap', async () => {
    const curve = await curveWith(`${CONIC} snap="2"`);
    await drag(handles(curve)[3], curve.toClient([2, 2.5]), curve.toClient([2.3, 3]));
    expect(curve.weights[1]).to.be.closeTo(3, 0.15);
    expect(curve.points[1]).to.deep.equal([2, 4]);
  });

  it('takes arrow keys and typed values, and refuses a bad one', async () => {
    const curve = await curveWith(CONIC);
    handles(curve)[3].focus();
    await press('ArrowUp', 'ArrowRight', 'Shift+ArrowDown');
    expect(handles(curve)[3].ariaLabel).to.equal('Weight w₁ = 0.70');
    await press('Enter');
    await typeInto(control(curve, 'w'), '1/4');
    expect(curve.weights).to.deep.equal([1, 0.25, 1]);
    await typeInto(control(curve, 'w'), '-1');
    expect(curve.error).to.contain('Weight 2 must be a positive number, not -1.');
    expect(curve.weights).to.deep.equal([1, 0.25, 1]);
  });

  for (const [weights, cause] of [
    ['1 0 1', 'Weight 2 must be a positive number, not 0.'],
    ['1 1 -2', 'Weight 3 must be a positive number, not -2.'],
    ['1 1e9 1', 'from 0.000001 to 1000000'],
  ]) {
    it(`refuses "${weights}", and keeps the curve`, async () => {
      const curve = await curveWith(`points="0,0 2,4 4,0" show="" weights="${weights}"`);
      expect(curve.error).to.contain(cause);
      expect(drawnAt(curve, [2, 2], 'accent')).to.equal(true);
    });
  }

  it('keeps each weight with its point', async () => {
    const curve = await curveWith('points="0,0 2,4 4,0" weights="2 3 4" view="-1 -1 6 5"');
    await click(curve.toClient([5, 3]));
    expect(curve.weights).to.deep.equal([2, 3, 4, 1]);
    await press('Home', 'Delete', 'a');
    expect(curve.weights).to.deep.equal([3, 1, 4, 1]);
  });

  it('can be switched on and off', async () => {
    const curve = await curveWith('controls="rational"');
    await click(control(curve, 'Rational'));
    expect(curve.weights).to.deep.equal([1, 1, 1, 1]);
    expect(handles(curve)).to.have.length(7);
    await click(control(curve, 'Rational'));
    expect(curve.weights).to.equal(null);
  });

  it('names a wrong count, and drops weights that new points do not fit', async () => {
    const curve = await curveWith(CONIC);
    curve.weights = [1, 2];
    expect(curve.error).to.contain('Expected 3 weights');
    curve.points = [
      [0, 0],
      [1, 1],
    ];
    expect((await settled(curve)).weights).to.equal(null);
  });
});
