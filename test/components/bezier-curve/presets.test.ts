import { expect } from '@open-wc/testing';
import { curveModel as model } from '../../../src/scenes/curve/model.js';
import { METHODS } from '../../../src/scenes/curve/scene.js';
import { presetScene } from '../../../src/scenes/model.js';
import { toAttributes } from '../../../src/scenes/state.js';
import { countColor, part, readout, settled, themeColor } from '../../support/browser.js';
import { curveWith } from './support.js';

describe('the scenes of <bezier-curve>', () => {
  for (const name of Object.keys(model.presets)) {
    it(`shows ${name} in two rows at 320 px, and reproduces it`, async () => {
      const curve = await curveWith(`preset="${name}" style="width: 320px"`);
      expect(curve.error).to.equal(null);
      expect(countColor(curve, themeColor(curve, name === 'split' ? 4 : 'accent'), 40)).to.be.above(
        50,
      );
      expect(part(curve, 'toolbar').offsetHeight).to.be.below(100);
      const [byState, byAttributes] = [0, 1].map(() => document.createElement('bezier-curve'));
      byState.state = curve.state;
      const attributes = toAttributes(model, presetScene(model, name));
      for (const key in attributes) byAttributes.setAttribute(key, attributes[key]);
      expect(byState.state).to.deep.equal(curve.state);
      expect(byAttributes.state).to.deep.equal(curve.state);
    });
  }

  for (const points of [
    '',
    '1,1',
    '1,1 1,1 1,1',
    '0,0 2,1',
    '0,0 0,0 15,0 15,0',
    '0,0 10,0 -10,0 20,0',
    '0,0 1,2 2,2 3,0',
    '0,0 1e-9,3e-9 4e-9,0',
    '1e9,1e9 1.1e9,2e9 3e9,0',
  ]) {
    it(`draws every layer of "${points}" with finite numbers`, async () => {
      const curve = await curveWith(`points="${points}" show="${model.layers.join(' ')}"`);
      for (const [i, method] of METHODS.entries()) {
        Object.assign(curve, {
          method,
          t: i / 2,
          weights: i ? curve.points.map((_, k) => k + i) : null,
        });
        await settled(curve);
        expect(curve.error).to.equal(null);
        expect(curve.toSVG() + curve.shadowRoot.textContent).not.to.match(/NaN|Infinity|∞/);
      }
    });
  }

  it('says so when a path has several curved pieces', async () => {
    const curve = await curveWith('points="M0 0Q1 1 2 0T4 0"');
    expect(curve.error).to.contain('2 pieces');
    expect(readout(curve)).to.contain('Cubic');
  });
});
