import { expect } from '@open-wc/testing';
import { evaluate, naturalSpline } from '../../../src/core/index.js';
import {
  centreOf,
  click,
  control,
  drag,
  press,
  readout,
  record,
  settled,
  until,
} from '../../support/browser.js';
import { choose, drawnAt, handleOf, labelsOf, splineWith } from './support.js';

const workingsOf = (spline) => spline.shadowRoot.querySelector('.aside').textContent;

describe('<spline-compare>, by pointer and key', () => {
  it('drags and steps S(u) along the curve, even when readonly, and reports no edit', async () => {
    const spline = await splineWith('preset="clamped" u="1.5" readonly');
    const edits = record(spline, 'bezier-change');
    expect([spline.u, spline.t]).to.eql([1.5, 0.375]);
    await drag(handleOf(spline, 'S(u)'), spline.toClient([5.125, 1]));
    expect(spline.u).to.be.closeTo(2, 0.1);
    spline.u = 3;
    await settled(spline);
    await press('ArrowRight');
    expect(readout(spline)).to.contain('S(3.04)');
    expect(edits).to.have.length(0);
  });

  it('takes the loop out by dragging a time, and by choosing the chords', async () => {
    const spline = await splineWith('preset="times"');
    const top = evaluate(naturalSpline(spline.points)[1], 0.5);
    expect(drawnAt(spline, top, 1)).to.equal(true);
    await drag(handleOf(spline, 'Time bar: P₁'), centreOf(handleOf(spline, 'Time bar: P₂')));
    expect(spline.times[1]).to.be.within(1.9, 1.99);
    expect(drawnAt(spline, top, 1)).to.equal(false);
    await click(control(spline, 'Undo'));
    await choose(control(spline, 'Times'), 'chord');
    expect([spline.times, drawnAt(spline, top, 1)]).to.eql(['chord', false]);
  });

  it('converts a cubic live as its velocity is dragged', async () => {
    const spline = await splineWith('preset="forms" snap="1"');
    await drag(handleOf(spline, 'Tangent tip of P₀'), spline.toClient([6, 3]));
    expect(workingsOf(spline)).to.match(/b₁\s+\(2.00, 1.00\)/);
    await click(control(spline, 'Powers'));
    expect(workingsOf(spline)).to.match(/a₁\s+\(6.00, 3.00\)/);
  });

  it('takes u from a cue', async () => {
    const spline = await splineWith('preset="table" u="1.5"');
    spline.cue({ u: '0.5', level: '2' });
    await until(() => spline.u === 0.5 && spline.level === 2);
    expect(workingsOf(await settled(spline))).to.match(/P₂²\s+\(2.50, 6.00\)/);
  });

  it('picks a new point of a subdivision, and steps the level by key', async () => {
    const spline = await splineWith('preset="cubic"');
    await click(handleOf(spline, 'New point 2'));
    expect(labelsOf(spline).filter((text) => text.includes('/'))).to.eql(['1/2', '1/2']);
    await press('l');
    expect(readout(spline)).to.contain('Level 2 · 20 pieces');
  });
});
