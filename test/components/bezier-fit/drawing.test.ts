import { expect } from '@open-wc/testing';
import {
  click,
  control,
  countColor,
  devtools,
  drag,
  handles,
  hold,
  mount,
  part,
  press,
  readout,
  record,
  release,
  settled,
  themeColor,
  touch,
  until,
} from '../../support/browser.js';
import { turn } from '../../support/deviation.js';
import { expectNear, figure, focusedName, GATE, hintOf, inClient, isPainted } from './support.js';

const ARCH = [
  [1, 1],
  [2, 1.2],
  [3, 3],
  [5, 4],
  [7, 3],
  [8, 1],
];
const UPWARDS = [
  [5, 0.5],
  [5, 1.5],
  [5, 2.5],
  [5, 4],
  [7, 5],
];

function expectStroke(element, stroke) {
  expect(element.points).to.have.length(stroke.length);
  element.points.forEach((point, i) => expectNear(point, stroke[i]));
}

async function swipe(element, stroke) {
  const [first, ...rest] = inClient(element, stroke);
  await touch('touchStart', first);
  for (const stop of rest) await touch('touchMove', stop);
  await touch('touchEnd');
}

describe('<bezier-fit> drawing with a mouse', () => {
  it('shows the ink, then the fit on release, as one edit that replaces the stroke', async () => {
    const element = await figure('points="0,6 10,6"');
    const [inputs, changes] = ['bezier-input', 'bezier-change'].map((type) =>
      record(element, type),
    );
    await hold(...inClient(element, ARCH));
    expect(countColor(element, themeColor(element, 'accent'))).to.equal(0);
    expect(isPainted(element, element.points[3], 'ink')).to.equal(true);
    expect([inputs.length, changes.length]).to.eql([5, 0]);
    await release();
    expectStroke(element, ARCH);
    expect(changes.map(({ detail }) => detail.state.points)).to.eql([element.points]);
    expect(countColor(element, themeColor(element, 'accent'))).to.be.above(400);
    expect(isPainted(element, [5, 6], 'accent')).to.equal(false);
    await press('Control+z');
    expect(element.points).to.eql([
      [0, 6],
      [10, 6],
    ]);
  });

  it('takes every coalesced sample', async () => {
    const element = await figure('points=""');
    const event = (type, point, more = {}) => {
      const [clientX, clientY] = element.toClient(point);
      return new PointerEvent(type, { clientX, clientY, isPrimary: true, ...more });
    };
    const coalescedEvents = ARCH.slice(1).map((point) => event('pointermove', point));
    const stage = part(element, 'stage');
    stage.dispatchEvent(event('pointerdown', ARCH[0]));
    stage.dispatchEvent(event('pointermove', ARCH.at(-1), { coalescedEvents }));
    stage.dispatchEvent(event('pointerup', ARCH.at(-1)));
    expectStroke(element, ARCH);
  });

  it('answers a tap with a hint, and keeps the stroke', async () => {
    const element = await figure(GATE);
    await click(element.toClient([9, 2]));
    expect(hintOf(element)).to.match(/drag to draw/);
    expect([element.error, element.points.length]).to.eql([null, 4]);
  });

  it('drops a stroke on Escape', async () => {
    const element = await figure('points="0,6 10,6"');
    await hold(...inClient(element, ARCH));
    await press('Escape');
    await release();
    expect(element.points).to.eql([
      [0, 6],
      [10, 6],
    ]);
    expect(isPainted(element, [5, 6], 'accent')).to.equal(true);
  });

  it('closes a loop that ends near its start, smoothly', async () => {
    const element = await figure('points="" method="piecewise"');
    const loop = Array.from({ length: 25 }, (_, i) => [
      5 + 2 * Math.cos(0.258 * i),
      3 + 2 * Math.sin(0.258 * i),
    ]);
    await drag(...inClient(element, loop));
    const { pieces } = element;
    expect(pieces.at(-1)[3]).to.eql(pieces[0][0]);
    expect(turn(pieces.at(-1), pieces[0])).to.be.below(1e-6);
    expect(element.toPathData()).to.match(/Z$/);
  });

  for (const attribute of ['readonly', 'fixed-count']) {
    it(`draws nothing when ${attribute}`, async () => {
      const element = await figure(`points="0,6 10,6" ${attribute}`);
      await drag(...inClient(element, ARCH));
      await press('d');
      expect(element.points).to.eql([
        [0, 6],
        [10, 6],
      ]);
    });
  }
});

describe('<bezier-fit> drawing with a pen or a finger', () => {
  beforeEach(() => (document.body.style.minHeight = '300vh'));
  afterEach(async () => {
    // A page too short to scroll also stops a fling.
    document.body.style.minHeight = '';
    await until(() => !scrollY);
  });

  it('draws with a pen in any direction', async () => {
    const element = await figure('points="0,6 10,6"');
    const pen = (type, [x, y], buttons) =>
      devtools('Input.dispatchMouseEvent', {
        type,
        x,
        y,
        buttons,
        button: buttons || type === 'mouseReleased' ? 'left' : 'none',
        pointerType: 'pen',
      });
    const [first, ...rest] = inClient(element, UPWARDS);
    await pen('mouseMoved', first, 0);
    await until(() => getComputedStyle(part(element, 'stage')).touchAction === 'none');
    await pen('mousePressed', first, 1);
    for (const stop of rest) await pen('mouseMoved', stop, 1);
    await pen('mouseReleased', rest.at(-1), 0);
    expectStroke(element, UPWARDS);
  });

  it('draws with a finger that sets off sideways, wherever it goes next', async () => {
    const element = await figure('points="0,6 10,6"');
    await swipe(element, ARCH);
    expectStroke(element, ARCH);
    expect(scrollY).to.equal(0);
  });

  it('draws with a finger in any direction once Draw is on', async () => {
    const element = await figure('points="0,6 10,6" controls="draw"');
    await click(control(element, 'Draw'));
    await swipe(element, UPWARDS);
    expectStroke(element, UPWARDS);
    expect(scrollY).to.equal(0);
  });

  it('draws upward in a blank scene, and again after that', async () => {
    const element = await figure('points=""');
    for (const stroke of [UPWARDS, UPWARDS.map(([x, y]) => [x - 5, y])]) {
      await swipe(element, stroke);
      expectStroke(element, stroke);
    }
    expect(scrollY).to.equal(0);
  });

  it('draws upward after the tap that the readout asks for', async () => {
    const element = await figure('points="0,6 10,6"');
    await swipe(element, [[5, 2]]);
    expect(hintOf(element)).to.match(/drag to draw/);
    expect(control(element, 'Draw').ariaPressed).to.equal('true');
    await swipe(element, UPWARDS);
    expectStroke(element, UPWARDS);
    expect([scrollY, hintOf(element)]).to.eql([0, undefined]);
  });

  it('lets a vertical swipe scroll the page, and keeps the stroke', async () => {
    const element = await figure('points="0,6 10,6"');
    const changes = record(element, 'bezier-change');
    await swipe(element, UPWARDS);
    await until(() => scrollY > 0);
    expect([element.points.length, element.pieces.length, changes.length]).to.eql([2, 1, 0]);
    expect(readout(element)).to.contain('tap, then draw');
  });
});

describe('<bezier-fit> drawing with keys', () => {
  it('builds a stroke sample by sample, then returns to the control points', async () => {
    const element = await mount('<bezier-fit controls="none"></bezier-fit>');
    handles(element)[0].focus();
    await press('d');
    expect(focusedName(element)).to.match(/^Sample 2 /);
    await press('a', 'Shift+ArrowDown', 'a');
    const [a, b, c] = element.points;
    expect(element.points).to.have.length(4);
    expect(c[1]).to.be.below(2 * b[1] - a[1] - 0.1);
    await press('Delete');
    expect(element.points).to.eql([a, b, c]);
    expect(element.pieces[0][3]).to.eql(c);
    await press('s');
    expect(focusedName(element)).to.match(/^P₀ /);
  });

  it('starts from a blank scene', async () => {
    const element = await figure('points=""');
    expect(hintOf(element)).to.equal('Draw a stroke here');
    expect([element.pieces, element.largestError, element.toPathData()]).to.eql([[], null, '']);
    part(element, 'stage').focus();
    await press('Enter');
    expect(hintOf(element)).to.match(/Too short/);
    await press('a');
    await settled(element);
    expect(hintOf(element)).to.equal(undefined);
    expect(readout(element)).to.contain('1 piece');
  });
});
