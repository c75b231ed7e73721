import { expect } from '@open-wc/testing';
import {
  click,
  control,
  handles,
  press,
  readout,
  record,
  typeInto,
  until,
} from '../../support/browser.js';
import { ARCH, curveWith } from './support.js';

describe('playing <bezier-curve>', () => {
  it('runs t to the end and round again, with no edit', async () => {
    const curve = await curveWith('t="0.9" speed="2"');
    const changes = record(curve, 'bezier-change');
    await click(control(curve, 'Play'));
    await until(() => curve.t < 0.9);
    await click(control(curve, 'Pause'));
    expect(curve.playing).to.equal(false);
    expect(curve.t).to.equal(+curve.t.toFixed(2));
    expect(changes).to.have.length(0);
  });

  it('starts with autoplay, and answers Space, comma and full stop', async () => {
    const curve = await curveWith('autoplay t="0" speed="0.1"');
    await until(() => curve.t > 0);
    handles(curve)[0].focus();
    await press('Space');
    expect(curve.playing).to.equal(false);
    curve.t = 0.5;
    await press('.', '.', ',');
    expect(curve.t).to.equal(0.51);
  });

  it('stops when the slider is moved, and takes its speed from the list', async () => {
    const curve = await curveWith('t="0" speed="0.25" controls="play t speed"');
    control(curve, 'Speed').focus();
    await press('ArrowDown');
    expect(curve.speed).to.equal(0.5);
    curve.play();
    await click(control(curve, 't'));
    expect(curve.playing).to.equal(false);
    expect(curve.t).to.be.closeTo(0.5, 0.02);
  });

  it('takes a typed t and typed coordinates, for checking homework', async () => {
    const curve = await curveWith(ARCH);
    await typeInto(control(curve, 'Value of t'), '1/3');
    handles(curve)[3].focus();
    await press('Enter');
    await typeInto(control(curve, 'y'), '27');
    expect(readout(curve)).to.contain('B(1/3) = (1.56, 3.00)');
  });
});
