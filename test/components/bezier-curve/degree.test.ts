import { expect } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import {
  click,
  control,
  countColor,
  drag,
  handles,
  press,
  readout,
  record,
  settled,
  themeColor,
  until,
} from '../../support/browser.js';
import { ARCH, curveWith, drawnAt, expectClose, inkedAt } from './support.js';

const PEAK = 'points="0,0 1.5,1.5 3,0" view="-1 -1 4 2" show="polygon"';

describe('changing the degree of <bezier-curve>', () => {
  afterEach(() => emulateMedia({ reducedMotion: 'no-preference' }));

  it('cuts the corners, then shows the ghost and the distance', async () => {
    const curve = await curveWith(PEAK);
    curve.elevate();
    await curve.updateComplete;
    // The first frame still has the old corner, and not yet the distance.
    expect(countColor(curve, themeColor(curve, 'warn'))).to.equal(0);
    expect([1.3, 1.4, 1.5, 1.6].some((x) => inkedAt(curve, [x, 1]))).to.equal(false);
    expectClose(curve.points, [
      [0, 0],
      [1, 1],
      [2, 1],
      [3, 0],
    ]);
    await until(() => countColor(curve, themeColor(curve, 'warn')) > 0);
    expect(countColor(curve, themeColor(curve, 4))).to.equal(0);
    expect([1.3, 1.4, 1.5, 1.6].some((x) => inkedAt(curve, [x, 1]))).to.equal(true);
    expect(inkedAt(curve, [1.25, 1.25])).to.equal(true);
    expect(drawnAt(curve, [1.5, 0.75], 'accent')).to.equal(true);
    expect(readout(curve)).to.contain('polygon within 0.32');
  });

  it('does not animate under reduced motion', async () => {
    await emulateMedia({ reducedMotion: 'reduce' });
    const curve = await curveWith(`${PEAK} autoplay`);
    curve.elevate();
    await curve.updateComplete;
    expect(countColor(curve, themeColor(curve, 'warn'))).to.be.above(0);
    expect(curve.playing).to.equal(false);
  });

  it('converges under +, from a line upward, and comes back exactly under -', async () => {
    const line = await curveWith('points="0,0 2,2"');
    line.elevate();
    expectClose(line.points, [
      [0, 0],
      [1, 1],
      [2, 2],
    ]);
    line.remove();
    const curve = await curveWith(ARCH);
    const changes = record(curve, 'bezier-change');
    handles(curve)[0].focus();
    let last = Infinity;
    for (let i = 0; i < 3; i++) {
      await press('+');
      const gap = +readout(curve).match(/within ([\d.]+)/)[1];
      expect(gap).to.be.below(last);
      last = gap;
    }
    await press('-', '-', '-');
    expect(readout(curve)).to.contain('degree 3 · reduced exactly');
    expectClose(curve.points, [
      [0, 0],
      [1, 3],
      [4, 3],
      [6, 0],
    ]);
    expect(changes).to.have.length(6);
  });

  it('shows the error of a reduction until the next edit, and again on undo', async () => {
    const curve = await curveWith('points="0,0 1,3 2,-3 3,0"');
    await click(control(curve, 'Lower the degree'));
    expectClose(curve.points, [
      [0, 0],
      [1.5, 0],
      [3, 0],
    ]);
    expect(readout(curve)).to.contain('error 0.87');
    await drag(handles(curve)[1], curve.toClient([1.5, 1]), curve.toClient([1.5, 2]));
    expect(readout(curve)).not.to.contain('error');
    await press('Control+z');
    expect(readout(curve)).to.contain('error 0.87');
  });

  it('keeps a circle a circle', async () => {
    const curve = await curveWith('preset="circle"');
    curve.elevate();
    expect(readout(await settled(curve)))
      .to.contain('rational, degree 3')
      .and.to.contain('κ = 1.00');
    curve.reduce();
    expectClose(curve.weights, [1, Math.SQRT1_2, 1]);
  });

  it('keeps weights positive when it reduces', async () => {
    const curve = await curveWith(`${ARCH} weights="9 0.1 0.1 9"`);
    curve.reduce();
    expect(curve.weights).to.deep.equal([9, 0.1, 9]);
    expect(readout(await settled(curve))).to.contain('error');
  });

  it('refuses to pass its limits, and obeys fixed-count', async () => {
    const curve = await curveWith('points="0,0 1,1" fixed-count');
    handles(curve)[0].focus();
    await press('+');
    expect(curve.points).to.have.length(2);
    curve.reduce();
    expect(curve.error).to.contain('degree 2 or more');
    curve.points = Array.from({ length: 500 }, (_, i) => [i, 0]);
    curve.elevate();
    expect(curve.error).to.contain('limit is 500');
    expect(curve.points).to.have.length(500);
  });

  it('is accurate and editable at degree 200', async () => {
    const points = Array.from({ length: 201 }, (_, i) => [i, i % 2]).join(' ');
    const curve = await curveWith(`points="${points}" t="0.5" snap="10"`);
    expect(readout(curve)).to.contain('degree 200 · B(0.50) = (100.00, 0.50)');
    await drag(handles(curve)[100], curve.toClient([100, 20]), curve.toClient([100, 40]));
    // The middle basis function of degree 200 peaks at 0.05635.
    expect(readout(curve)).to.contain('(100.00, 2.75)');
  });
});
