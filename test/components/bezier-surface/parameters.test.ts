import { expect } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import {
  centreOf,
  click,
  control,
  drag,
  handles,
  part,
  pixelAt,
  press,
  record,
  settled,
  themeColor,
  touch,
  until,
} from '../../support/browser.js';
import { colorAt, shifted, surface } from './support.js';

const spot = (element) => centreOf(handles(element).at(-1));

describe('<bezier-surface> (u, v)', () => {
  afterEach(() => emulateMedia({ reducedMotion: 'no-preference' }));

  it('follows the handle in the square, even when readonly', async () => {
    const element = await surface('show="surface construction" readonly');
    const changes = record(element, 'bezier-change');
    await drag(spot(element), shifted(spot(element), -200, -16));
    await settled(element);
    expect(element.u).to.equal(0);
    expect(element.v).to.be.closeTo(0.6, 0.03);
    const ink = themeColor(element, 'ink');
    expect(colorAt(element, element.u, element.v)).to.eql(ink);
    expect(pixelAt(element, spot(element))).to.eql(ink);
    expect(changes).to.have.length(0);
  });

  it('goes where the square is clicked, or a finger slides over it', async () => {
    const element = await surface('show="construction" u="0" v="0"');
    const [corner, { camera }] = [spot(element), element];
    await click(shifted(corner, 60, -20));
    expect(element.u).to.be.closeTo(0.75, 0.03);
    expect(element.v).to.be.closeTo(0.25, 0.03);
    await touch('touchStart', corner);
    await touch('touchMove', shifted(corner, 0, -40));
    await touch('touchEnd');
    expect(element.u).to.equal(0);
    expect(element.v).to.be.closeTo(0.5, 0.03);
    expect(element.camera).to.eql(camera);
  });

  it('steps by keys and by sliders', async () => {
    const element = await surface('show="construction" u="0.5" v="0.5" controls="u v"');
    handles(element).at(-1).focus();
    await press('ArrowRight', 'ArrowDown', '.', '<');
    expect([element.u, element.v]).to.eql([0.54, 0.46]);
    control(element, 'v').focus();
    await press('End');
    expect(colorAt(await settled(element), 0.54, 1)).to.eql(themeColor(element, 'ink'));
  });

  it('plays on Space, which turns the construction on, and pauses', async () => {
    const element = await surface('u="0.2" v="0.2"');
    part(element, 'stage').focus();
    await press('Space');
    await until(() => element.u !== 0.2 && element.v !== 0.2);
    await click(control(element, 'Pause'));
    const { u, v } = await settled(element);
    expect(colorAt(element, u, v)).to.eql(themeColor(element, 'ink'));
    await settled(element);
    expect([element.u, element.v]).to.eql([u, v]);
  });

  it('plays by itself, unless motion is reduced', async () => {
    await emulateMedia({ reducedMotion: 'reduce' });
    const still = await surface('autoplay show="construction" u="0.2"');
    await settled(still);
    expect(still.u).to.equal(0.2);
    still.remove();
    await emulateMedia({ reducedMotion: 'no-preference' });
    const moving = await surface('autoplay u="0.2"');
    await until(() => moving.u !== 0.2);
  });
});
