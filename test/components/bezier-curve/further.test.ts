import { expect } from '@open-wc/testing';
import {
  drag,
  handles,
  hold,
  press,
  readout,
  record,
  release,
  touch,
} from '../../support/browser.js';
import { pointOn } from '../../support/crossings.js';
import { ARCH, curveWith, drawnAt, expectClose } from './support.js';

const named = (curve, name) => handles(curve).find(({ ariaLabel }) => ariaLabel.startsWith(name));

describe('the further layers of <bezier-curve>', () => {
  it('draws another curve in its colour, and follows its crossings as it is dragged', async () => {
    const curve = await curveWith(`${ARCH} others="0,2 6,2" show="intersections" snap="1"`);
    expect(drawnAt(curve, [5, 2], 1, 0)).to.equal(true);
    expect(drawnAt(curve, [34 / 9, 2], 'ink', 0)).to.equal(true);
    await drag(named(curve, 'Q₁'), curve.toClient([3, 1]));
    expect(curve.others).to.eql([
      [
        [0, 2],
        [3, 1],
      ],
    ]);
    expect(readout(curve)).to.contain('1 intersection ');
    await press('Control+z');
    expect(readout(curve)).to.contain('2 intersections');
  });

  it('moulds the curve where it is taken hold of, by mouse and finger, as one edit', async () => {
    const curve = await curveWith(`${ARCH} show="mould"`);
    const { points } = curve;
    const changes = record(curve, 'bezier-change');
    const [from, to] = [pointOn(points, 0.7), [4, 1]].map((at) => curve.toClient(at));
    await hold(from, to);
    await press('Escape');
    await release();
    expect(curve.points).to.eql(points);
    await drag(from, to);
    expectClose([pointOn(curve.points, 0.7)], [[4, 1]], 0.03);
    expect([curve.t, changes.length]).to.eql([0.7, 1]);
    await touch('touchStart', curve.toClient(pointOn(curve.points, 0.3)));
    await touch('touchMove', curve.toClient([1.3, 3]));
    await touch('touchEnd');
    expectClose([pointOn(curve.points, 0.3)], [[1.3, 3]], 0.03);
  });

  it('turns all points with the box, by pointer and by key', async () => {
    const curve = await curveWith(`${ARCH} show="transform" snap="0.5"`);
    await drag(named(curve, 'Turn'), curve.toClient([0, 1.5]));
    expectClose(
      curve.points,
      [
        [6, 3],
        [5, 0],
        [2, 0],
        [0, 3],
      ],
      1e-5,
    );
    named(curve, 'Move').focus();
    await press('ArrowRight');
    expectClose([curve.points[0]], [[6.5, 3]], 1e-5);
  });

  it('lets the probe move in a readonly figure', async () => {
    const curve = await curveWith(`${ARCH} show="nearest" snap="1" readonly`);
    await drag(named(curve, 'Probe'), curve.toClient([0, -0.8]), curve.toClient([6, -0.8]));
    expect(readout(curve)).to.contain('1.00 away · t = 1.000');
  });
});
