import { expect } from '@open-wc/testing';
import { presetScene } from '../../../src/scenes/model.js';
import { toAttributes } from '../../../src/scenes/state.js';
import { KIND_NAMES } from '../../../src/scenes/splines/kinds/table.js';
import { splinesModel as model } from '../../../src/scenes/splines/model.js';
import { countChanged, part, picture, settled } from '../../support/browser.js';
import { splineWith } from './support.js';

describe('the scenes of <spline-compare>', () => {
  for (const name of Object.keys(model.presets)) {
    it(`shows ${name} at 320 px, and reproduces it`, async () => {
      const spline = await splineWith(`preset="${name}" style="width: 320px"`);
      expect(spline.error).to.equal(null);
      // A legend of four kinds takes a third row.
      expect(part(spline, 'toolbar').offsetHeight).to.be.below(spline.kinds[2] ? 130 : 100);
      const [byState, byAttributes] = [0, 1].map(() => document.createElement('spline-compare'));
      byState.state = spline.state;
      const attributes = toAttributes(model, presetScene(model, name));
      for (const key in attributes) byAttributes.setAttribute(key, attributes[key]);
      expect(JSON.stringify(byState.state)).to.equal(JSON.stringify(spline.state));
      expect(JSON.stringify(byAttributes.state)).to.equal(JSON.stringify(spline.state));
    });
  }

  it('draws something for each layer', async () => {
    const spline = await splineWith('kinds="b-spline" show="none" view="-1 -1 12 5"');
    const bare = picture(spline);
    // Influence needs a selected point, and is tested with the kinds; the other kinds' layers, with the scene.
    for (const layer of 'grid hull polygon curvature basis construction velocity continuity labels'.split(
      ' ',
    )) {
      spline.show = [layer];
      expect(countChanged(bare, picture(await settled(spline))), layer).to.be.above(100);
    }
  });

  for (const points of [
    '',
    '1,1',
    '0,0 2,1',
    '1,1 1,1 1,1',
    '0,0 0,0 1,1 2,0',
    '0,0 1,1 0,0',
    '0,0 1e-9,3e-9 4e-9,0',
    '1e9,1e9 1.1e9,2e9 3e9,0',
    'M0 0C1-1 0-1 1 0',
    'M0 0L0 0',
  ]) {
    it(`draws every kind and layer of "${points}" with finite numbers`, async () => {
      const spline = await splineWith(`points="${points}" show="${model.layers.join(' ')}"`);
      for (const [i, kinds] of [KIND_NAMES, KIND_NAMES, ['catmull-rom'], ['b-spline']].entries()) {
        Object.assign(spline, { kinds, t: i / 3, closed: i === 1 });
        spline.shadowRoot.querySelector('[part~=handle]')?.focus();
        await settled(spline);
        expect(spline.error).to.equal(null);
        expect(spline.toSVG() + spline.shadowRoot.textContent).not.to.match(/NaN|Infinity|∞/);
      }
    });
  }

  for (const [attribute, cause] of [
    ['kinds="nurbs"', 'catmull-rom'],
    ['alpha="2"', 'from 0 to 1'],
    ['knots="0 1 2"', 'need 10 knots'],
    ['knots="0 0 0 0 2 1 3 3 3 3"', 'never decrease'],
    ['weights="1 2"', 'each of the 6 points'],
    ['tangents="1,1"', 'each of the 6 points'],
    ['pieces="[[[0,0]]]"', 'at least two points'],
    ['pieces="0,0 1,1"', 'SVG path data'],
  ]) {
    it(`refuses ${attribute} and keeps its scene`, async () => {
      const spline = await splineWith(attribute);
      expect(spline.error).to.contain(cause);
      expect(spline.points).to.deep.equal(model.initial.points);
    });
  }
});
