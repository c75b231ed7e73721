import { expect } from '@open-wc/testing';
import { click, control, press, settled, until } from '../../support/browser.js';
import { handleOf, splineWith } from './support.js';

describe('<spline-compare>', () => {
  it('gives an outline back when it is opened and closed again', async () => {
    const spline = await splineWith('preset="letter"');
    const { pieces } = spline;
    await click(control(spline, 'Closed'));
    expect(spline.pieces).to.have.length(pieces.length - 2);
    await click(control(spline, 'Closed'));
    expect(spline.pieces).to.eql(pieces);
  });

  it('shows the kind that a lone degree or alpha belongs to', async () => {
    expect((await splineWith('degree="2"')).kinds).to.eql(['b-spline']);
    expect((await splineWith('alpha="0"')).kinds).to.eql(['catmull-rom']);
    expect((await splineWith('alpha="0" kinds="linear"')).kinds).to.eql(['linear']);
  });

  it('takes c0, the patches’ word for a corner', async () => {
    const { join, error } = await splineWith('join="c0"');
    expect([join, error]).to.eql(['free', null]);
  });

  it('has autoplay and playing, like the curve', async () => {
    const spline = await splineWith('autoplay t="0"');
    expect(spline.playing).to.equal(true);
    await until(() => spline.t > 0);
    spline.autoplay = false;
    expect((await settled(spline)).playing).to.equal(false);
  });

  it('announces a new degree while a point is selected', async () => {
    const spline = await splineWith('preset="b-spline"');
    handleOf(spline, 'P₂').focus();
    await press('+');
    await settled(spline);
    expect(spline.shadowRoot.querySelector('[aria-live]').textContent).to.contain('degree 4');
  });

  it('keeps the rule for all joins in its menu when it is too narrow for the toolbar', async () => {
    const spline = await splineWith('style="width: 320px"');
    const shown = () =>
      [...spline.shadowRoot.querySelectorAll('select[aria-label=Joins]')].filter(
        (list) => list.offsetWidth,
      );
    expect(shown()).to.have.length(0);
    await click(control(spline, 'More'));
    expect(shown()).to.have.length(1);
  });
});
