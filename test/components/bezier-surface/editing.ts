import { expect } from '@open-wc/testing';
import { distance } from '../../../src/core/vector.js';
import {
  click,
  control,
  countChanged,
  drag,
  handles,
  hold,
  moveMouse,
  picture,
  pixelAt,
  press,
  record,
  release,
  settled,
  themeColor,
  touch,
  typeInto,
} from '../../support/browser.js';
import { colorAt, isBlue, movedAxes, placeOf, shifted, surface } from './support.js';

/** What must hold of editing with WebGL and without it. */
export function describeEditing() {
  it('keeps a dragged point under the pointer, and the surface follows before the release', async () => {
    const element = await surface();
    const [inputs, changes] = ['bezier-input', 'bezier-change'].map((type) =>
      record(element, type),
    );
    const [net, before] = [element.net, picture(element)];
    const from = element.toClient(net[0][0]).map(Math.round);
    const to = shifted(from, -60, -90);
    await hold(from, to);
    await settled(element);
    expect(distance(element.toClient(element.net[0][0]), to)).to.be.below(1.5);
    expect(isBlue(colorAt(element, 0.04, 0.06))).to.equal(true);
    const at = placeOf(element, 0.04, 0.06);
    expect([inputs.length > 0, changes.length]).to.eql([true, 0]);
    await release();
    expect(changes).to.have.length(1);
    expect(element.net.flat().slice(1)).to.eql(net.flat().slice(1));
    await moveMouse([0, 0]);
    await press('Control+z');
    element.shadowRoot.activeElement.blur();
    await settled(element);
    expect(isBlue(pixelAt(element, at))).to.equal(false);
    expect(countChanged(before, picture(element))).to.equal(0);
  });

  it('drags a point with a finger', async () => {
    const element = await surface();
    const from = element.toClient(element.net[0][3]);
    const to = shifted(from, 10, -70);
    await touch('touchStart', from);
    await touch('touchMove', to);
    await touch('touchEnd');
    await settled(element);
    expect(distance(element.toClient(element.net[0][3]), to)).to.be.below(1.5);
    expect(pixelAt(element, to)).to.eql(themeColor(element, 'ink'));
  });

  it('moves a point along all three axes by keyboard, the way that each key points', async () => {
    const element = await surface();
    handles(element)[0].focus();
    const moves = {
      ArrowRight: ['x', 0, 1],
      ArrowUp: ['z', 1, -1],
      PageUp: ['y', 1, -1],
      PageDown: ['y', 1, 1],
    };
    for (const [key, [axis, inPicture, sign]] of Object.entries(moves)) {
      const from = element.net[0][0];
      await press(key);
      const to = element.net[0][0];
      expect(movedAxes(from, to), key).to.equal(axis);
      const by = element.toClient(to)[inPicture] - element.toClient(from)[inPicture];
      expect(Math.sign(by), key).to.equal(sign);
    }
  });

  it('takes typed coordinates', async () => {
    const element = await surface();
    await click(handles(element)[3]);
    await typeInto(control(element, 'z'), '1/2');
    expect(element.net[0][3]).to.eql([3, 0, 0.5]);
    expect(pixelAt(await settled(element), element.toClient([3, 0, 0.5]))).to.eql(
      themeColor(element, 'ink'),
    );
  });

  it('orbits when the background is dragged, without editing', async () => {
    const element = await surface('camera="30 30"');
    const changes = record(element, 'bezier-change');
    const from = shifted(element.toClient(element.net[0][0]), -40, -80).map(Math.round);
    await drag(from, shifted(from, 100, 40));
    expect(element.camera.map(Math.round)).to.eql([-15, 48, 1, 0, 0]);
    expect(changes).to.have.length(0);
    const corner = element.toClient(element.net[3][3]);
    expect(pixelAt(await settled(element), corner)).to.eql(themeColor(element, 'ink'));
  });
}
