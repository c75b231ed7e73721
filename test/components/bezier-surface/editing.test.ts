import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { evaluatePatch } from '../../../src/core/surface/evaluate.js';
import { distance } from '../../../src/core/vector.js';
import {
  centreOf,
  click,
  control,
  countChanged,
  countColor,
  drag,
  handles,
  hold,
  moveMouse,
  part,
  picture,
  press,
  readout,
  record,
  release,
  settled,
  themeColor,
  touch,
} from '../../support/browser.js';
import { describeEditing } from './editing.js';
import { colorAt, isBlue, movedAxes, set, shifted, surface } from './support.js';

describe('<bezier-surface> editing', () => {
  describeEditing();

  it('grows a hovered point', async () => {
    const element = await surface();
    const inked = async () => countColor(await settled(element), themeColor(element, 'ink'));
    const before = await inked();
    await moveMouse(handles(element)[0]);
    expect(await inked()).to.be.above(before + 30);
  });

  it('keeps a drag with Shift to the nearest axis', async () => {
    const element = await surface();
    await sendKeys({ down: 'Shift' });
    try {
      for (const axis of [0, 1, 2]) {
        const from = element.net[0][0];
        const aim = from.with(axis, from[axis] + 0.5);
        await drag(element.toClient(from), shifted(element.toClient(aim), 2, 2));
        expect(movedAxes(from, element.net[0][0])).to.equal('xyz'[axis]);
        expect(distance(element.net[0][0], aim)).to.be.below(0.08);
      }
    } finally {
      await sendKeys({ up: 'Shift' });
    }
  });

  it('keeps a finger to the axis that is chosen, and draws that axis', async () => {
    const element = await surface('controls="axis"');
    for (const [axis, color] of [
      ['x', 1],
      ['y', 2],
      ['z', 0],
    ]) {
      control(element, 'How a point is dragged').focus();
      await press('ArrowDown');
      const from = element.net[0][0];
      const count = async () => countColor(await settled(element), themeColor(element, color), 3);
      const before = await count();
      await touch('touchStart', element.toClient(from));
      await touch('touchMove', shifted(element.toClient(from), 25, -25));
      expect(await count(), axis).to.be.above(before + 40);
      await touch('touchEnd');
      expect(movedAxes(from, element.net[0][0])).to.equal(axis);
    }
  });

  it('puts a point back on Escape, and snaps', async () => {
    const element = await surface('preset="flat" snap="0.5"');
    const from = centreOf(handles(element)[5]);
    await hold(from, shifted(from, 33, -61));
    expect(element.net[1][1]).not.to.eql([1, 1, 0]);
    expect(element.net[1][1].map((value) => Math.abs(value % 0.5))).to.eql([0, 0, 0]);
    await press('Escape');
    await release();
    expect(element.net[1][1]).to.eql([1, 1, 0]);
  });

  it('allows no edit when readonly, and no change of degree with fixed-count', async () => {
    const element = await surface('readonly');
    const { net } = element;
    await drag(handles(element)[0], shifted(centreOf(handles(element)[0]), 30, 30));
    await press('ArrowUp', 'PageUp', '+', 'u');
    expect(element.net).to.eql(net);
    await set(element, { readonly: false, fixedCount: true });
    await press('+', 'v');
    await click(control(element, 'Raise the degree in u'));
    expect(element.net).to.eql(net);
  });

  it('starts a flat patch in a blank scene', async () => {
    const element = await surface('points=""');
    expect(part(element, 'stage').textContent).to.include('flat patch');
    await click(part(element, 'stage'));
    expect(isBlue(colorAt(await settled(element), 0.5, 0.5))).to.equal(true);
    element.undo();
    part(await settled(element), 'stage').focus();
    await press('Enter');
    expect(element.points).to.have.length(16);
  });
});

describe('<bezier-surface> degree', () => {
  it('rises in u and in v without changing the shape', async () => {
    const element = await surface('show="surface"');
    const [net, before, changes] = [
      element.net,
      picture(element),
      record(element, 'bezier-change'),
    ];
    await click(control(element, 'Raise the degree in u'));
    expect(element.net.map((row) => row.length)).to.eql([5, 5, 5, 5]);
    part(element, 'stage').focus();
    await press('v', 'v', '+');
    expect(readout(element)).to.include('degree 5 × 6');
    expect(changes).to.have.length(4);
    expect(
      distance(evaluatePatch(element.net, 0.3, 0.8), evaluatePatch(net, 0.3, 0.8)),
    ).to.be.below(1e-12);
    expect(countChanged(before, picture(element))).to.be.below(20);
    await press('-', 'Shift+V', 'Shift+V', 'Shift+U');
    element.points.forEach((point, i) => expect(distance(point, net.flat()[i])).to.be.below(1e-9));
  });

  it('stops at 20 with a message', async () => {
    const element = await surface('degree="20 2"');
    element.elevate();
    expect(element.error).to.include('20');
    expect(element.degree).to.eql([20, 2]);
  });

  it('cuts a list of points into rows', async () => {
    const element = await surface('points="0,0,0 1,0,1 2,0,0 0,1,1 1,1,0 2,1,1" degree="2 1"');
    expect(element.net[1]).to.eql([
      [0, 1, 1],
      [1, 1, 0],
      [2, 1, 1],
    ]);
    await set(element, { points: '0,0,0 1,0,1 2,0,0 0,1,1 5,5,5' });
    expect(element.degree).to.eql([4, 0]);
  });

  it('names what is wrong with its input, and keeps its net', async () => {
    const element = await surface();
    const { net } = element;
    for (const [properties, cause] of [
      [{ points: '0,0 1,2 3,0 4,4' }, '2D'],
      [
        {
          net: [
            [
              [0, 0, 0],
              [1, 0, 0],
            ],
            [[0, 1, 0]],
          ],
        },
        'row',
      ],
      [{ degree: [1, 2, 3] }, '"3 3"'],
      [{ camera: [0, 120] }, 'elevation'],
      [{ up: 'w' }, 'x, y'],
      [{ density: 0 }, '256'],
    ]) {
      expect((await set(element, properties)).error).to.include(cause);
      expect(element.net).to.eql(net);
    }
  });

  it('exports the mesh at the density of its slider, and a curve as a curve', async () => {
    const element = await surface('density="3" controls="density"');
    const count = (start) =>
      element
        .toOBJ()
        .split('\n')
        .filter((line) => line.startsWith(start)).length;
    const before = picture(element);
    control(element, 'Density').focus();
    await press('ArrowRight');
    expect([count('v '), count('vn '), count('f ')]).to.eql([25, 25, 32]);
    expect(countChanged(before, picture(await settled(element)))).to.be.above(200);
    await set(element, { preset: 'space-curve' });
    expect([count('v '), count('curv '), count('f ')]).to.eql([4, 1, 0]);
  });
});
