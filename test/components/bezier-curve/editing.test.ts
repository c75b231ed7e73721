import { expect } from '@open-wc/testing';
import {
  click,
  control,
  part,
  readout,
  drag,
  handles,
  press,
  record,
} from '../../support/browser.js';
import { ARCH, curveWith, drawnAt, textOf } from './support.js';

describe('editing <bezier-curve>', () => {
  it('redraws the curve through a dragged point, as one change', async () => {
    const curve = await curveWith('points="0,0 2,0" view="-1 -1 5 3" t="1" show=""');
    const changes = record(curve, 'bezier-change');
    await drag(handles(curve)[1], curve.toClient([3, 1]), curve.toClient([4, 2]));
    expect(curve.points[1][0]).to.be.closeTo(4, 0.02);
    expect(curve.points[1][1]).to.be.closeTo(2, 0.02);
    expect(changes).to.have.length(1);
    expect(drawnAt(curve, [2, 1], 'accent', 0)).to.equal(true);
    await press('Control+z');
    expect(curve.points[1]).to.deep.equal([2, 0]);
  });

  it('grows from a blank scene by clicks', async () => {
    const curve = await curveWith('points="" view="-1 -1 5 5" snap="1" show=""');
    expect(textOf(curve, '.hint')).to.contain('add a point');
    const kinds = [];
    for (const point of [
      [0, 0],
      [2, 4],
      [4, 0],
    ]) {
      await click(curve.toClient(point));
      kinds.push(readout(curve));
    }
    expect(kinds).to.deep.equal(['Point', 'Line · degree 1', 'Quadratic · degree 2']);
    expect(drawnAt(curve, [2, 2], 'accent')).to.equal(true);
  });

  it('grows from a blank scene by keys, and goes back to it', async () => {
    const curve = await curveWith('points="" snap="1"');
    part(curve, 'stage').focus();
    await press('Enter', 'a', 'ArrowUp', 'Home', 'a');
    const [first, middle, last] = curve.points;
    expect(last[1]).to.equal(first[1] + 1);
    expect(middle).to.deep.equal([(first[0] + last[0]) / 2, first[1] + 0.5]);
    await press('Delete', 'Delete', 'Delete');
    expect(curve.points).to.deep.equal([]);
    expect(curve.error).to.equal(null);
  });

  it('removes a point from the card that a click on it opens', async () => {
    const curve = await curveWith(`${ARCH} show=""`);
    await click(handles(curve)[2]);
    await click(control(curve, 'Remove the point'));
    expect(curve.points).to.deep.equal([
      [0, 0],
      [1, 3],
      [6, 0],
    ]);
    expect(drawnAt(curve, [2, 1.5], 'accent')).to.equal(true);
  });
});
