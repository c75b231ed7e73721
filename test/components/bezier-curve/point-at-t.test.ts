import { expect } from '@open-wc/testing';
import {
  click,
  control,
  drag,
  handles,
  part,
  press,
  readout,
  record,
} from '../../support/browser.js';
import { ARCH, curveWith, drawnAt, textOf } from './support.js';

describe('the point at t of <bezier-curve>', () => {
  it('is named, and sets t when dragged or nudged, even in a readonly figure', async () => {
    const curve = await curveWith(`${ARCH} t="1/3" readonly`);
    const changes = record(curve, 'bezier-change');
    expect(curve.toSVG()).to.contain('>B(t)<');
    await drag(curve.toClient([14 / 9, 2]), curve.toClient([2.625, 2.8]));
    expect(curve.t).to.equal(0.5);
    expect(drawnAt(curve, [2.625, 2.25], 'ink', 0)).to.equal(true);
    await press('ArrowRight');
    expect([curve.t, changes.length]).to.eql([0.51, 0]);
  });

  it('appears only once the stepper has revealed every level', async () => {
    const curve = await curveWith('preset="levels"');
    expect(textOf(curve, '.aside')).to.contain('P₂¹ (14/3, 2)').and.not.to.contain('P₀²');
    expect(curve.toSVG()).to.contain('>P₂¹<').and.to.contain('>Level 1<').and.not.to.contain('P₀²');
    await click(control(curve, 'One level more'));
    expect(drawnAt(curve, [26 / 9, 8 / 3], 5, 0)).to.equal(true);
    expect(drawnAt(curve, [14 / 9, 2], 'ink', 0)).to.equal(false);
    expect(readout(curve)).not.to.contain('B(');
    handles(curve)[0].focus();
    await press('l');
    expect(drawnAt(curve, [14 / 9, 2], 'ink', 0)).to.equal(true);
    expect(textOf(curve, '.aside')).to.contain('P₀³ (14/9, 2)');
  });

  for (const points of ['0,0 1,3 4,3 6,0', '-10,0 10,-30 20,40 50,40 -70,20 60,0']) {
    it(`is not off the side of the table of "${points}" at 320 px`, async () => {
      const curve = await curveWith(`points="${points}" show="table" style="width: 320px"`);
      const { right } = curve.shadowRoot.querySelector('.aside b').getBoundingClientRect();
      expect(right).to.be.at.most(part(curve, 'stage').getBoundingClientRect().right);
    });
  }
});

describe('Clear in <bezier-curve>', () => {
  it('empties a bare tag as one edit, and is not offered where points must stay', async () => {
    const curve = await curveWith();
    await click(control(curve, 'Clear'));
    expect(curve.points).to.eql([]);
    await press('Control+z');
    expect(curve.points).to.have.length(4);
    for (const attribute of ['readonly', 'fixed-count', 'locked="0"'])
      expect((await curveWith(attribute)).offeredControls).not.to.contain('clear');
  });
});
