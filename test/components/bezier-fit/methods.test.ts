import { expect } from '@open-wc/testing';
import {
  click,
  control,
  countColor,
  drag,
  handles,
  hold,
  mount,
  press,
  readout,
  release,
  settled,
  themeColor,
  until,
} from '../../support/browser.js';
import { deviation, turn } from '../../support/deviation.js';
import {
  cubicAt,
  expectNear,
  figure,
  focusedName,
  gap,
  GATE,
  inClient,
  isPainted,
} from './support.js';

function expectTrueError(element) {
  const { distance, onStroke, onCurve } = element.largestError;
  expect(distance).to.be.closeTo(deviation(element.points, element.pieces), 0.002);
  expect(gap(onStroke, onCurve)).to.be.closeTo(distance, 1e-9);
  expect(+readout(element).match(/error ([\d.]+)/)[1]).to.be.closeTo(distance, 0.001);
}

describe('<bezier-fit> methods', () => {
  it('switches on one stroke, each with its pieces and its error marked', async () => {
    const element = await figure();
    const { points } = element;
    const errors = [];
    for (const name of ['Four points', 'Least squares', 'Piecewise']) {
      await click(control(element, name));
      expect(readout(element)).to.contain(`${name} · ${element.pieces.length} piece`);
      expectTrueError(element);
      expect(isPainted(element, element.largestError.onStroke, 'warn')).to.equal(true);
      errors.push(element.largestError.distance);
    }
    expect(element.points).to.eql(points);
    expect(errors[0]).to.be.above(errors[1]);
    expect(errors[1]).to.be.above(errors[2]);
    handles(element)[0].focus();
    await press('m');
    expect(element.method).to.equal('four-point');
  });

  it('shows each method in the same view every time', async () => {
    const element = await mount('<bezier-fit preset="heart" style="width:700px"></bezier-fit>');
    const views = [];
    for (const name of Array(2).fill(['Piecewise', 'Least squares', 'Four points']).flat()) {
      await click(control(element, name));
      views.push(inClient(element, element.points.slice(0, 2)));
    }
    expect(views.slice(3)).to.eql(views.slice(0, 3));
  });

  it('names and locks the control points, whatever the stroke', async () => {
    const element = await figure(`${GATE} names="A B C D" locked="1"`);
    await drag(
      ...inClient(element, [
        [6, 1],
        [7, 3],
        [9, 1],
      ]),
    );
    expect([element.error, element.points.length]).to.eql([null, 3]);
    expect(element.toSVG()).to.contain('>B<');
    const { pieces } = element;
    handles(element)[1].focus();
    await press('ArrowUp');
    expect(element.pieces).to.eql(pieces);
    await press(']', 'ArrowUp');
    expect(element.pieces[0][2][1]).to.be.above(pieces[0][2][1]);
  });

  it('keeps a moved control point for its method until Refit', async () => {
    const element = await figure(GATE);
    const fitted = element.pieces;
    await hold(...inClient(element, [fitted[0][2], [8, 3]]));
    expectNear(element.pieces[0][2], [8, 3]);
    expectTrueError(element);
    await release();
    const moved = element.pieces;
    await click(control(element, 'Piecewise'));
    expect(readout(element)).not.to.contain('edited');
    await click(control(element, 'Four points'));
    expect(element.pieces).to.eql(moved);
    await click(control(element, 'Refit'));
    expect(element.pieces).to.eql(fitted);
  });
});

describe('<bezier-fit method="four-point">', () => {
  it('meets the stroke at thirds of its length', async () => {
    const element = await figure('points="0,0 0,1 0,2 0,4 4,4 4,0"');
    const [cubic] = element.pieces;
    [
      [0, 0],
      [0, 4],
      [4, 4],
      [4, 0],
    ].forEach((point, i) => expectNear(cubicAt(cubic, i / 3), point, 1e-9));
    expect(isPainted(element, [0, 4], 'ink')).to.equal(true);
    expect(isPainted(element, cubicAt(cubic, 0.6), 'accent')).to.equal(true);
  });

  it('slides a dragged sample point along the stroke, as far as its neighbour', async () => {
    const element = await figure(GATE);
    await drag(
      ...inClient(element, [
        [0, 4],
        [1, 5],
      ]),
    );
    expectNear(cubicAt(element.pieces[0], 1 / 3), [1, 4]);
    await drag(
      ...inClient(element, [
        [1, 4],
        [4, 2],
      ]),
    );
    expect(element.shares[1]).to.be.closeTo(2 / 3, 1e-9);
  });

  it('slides an end along the stroke, and frees it when pulled away', async () => {
    const element = await figure(GATE);
    await drag(
      ...inClient(element, [
        [4, 0],
        [4.1, 1],
      ]),
    );
    expectNear(element.pieces[0][3], [4, 1]);
    expect(element.shares[3]).to.be.closeTo(11 / 12, 0.01);
    await drag(
      ...inClient(element, [
        [4, 1],
        [7, 1],
      ]),
    );
    expectNear(element.pieces[0][3], [7, 1]);
  });

  it('slides by keys and by sliders', async () => {
    const element = await figure(GATE);
    handles(element)[0].focus();
    await press('.', 'End', 'Shift+ArrowRight');
    expect(focusedName(element)).to.contain('72% along');
    control(element, 'Point met at t = 1/3').focus();
    await press('ArrowLeft');
    expect(element.shares).to.eql([0.01, 0.32, 0.7167, 1]);
  });
});

describe('<bezier-fit method="least-squares">', () => {
  it('changes degree by button and key, and draws the residuals', async () => {
    const element = await figure('method="least-squares"');
    const cubicError = element.largestError.distance;
    const residuals = () => countColor(element, themeColor(element, 4));
    expect(residuals()).to.be.above(100);
    element.show = ['error'];
    await settled(element);
    expect(residuals()).to.equal(0);
    await click(control(element, 'Raise the degree'));
    handles(element)[0].focus();
    await press('+', '+');
    expect(element.pieces.map(({ length }) => length)).to.eql([7]);
    expect(element.largestError.distance).to.be.below(cubicError / 2);
  });

  it('steps and plays through the reparameterisation', async () => {
    const element = await figure('preset="hook"');
    const first = element.largestError.distance;
    handles(element)[0].focus();
    await press('.');
    expect(element.step).to.equal(1);
    expect(element.largestError.distance).to.be.below(first);
    element.step = 10;
    await click(control(element, 'Play'));
    await until(() => element.step === 12);
    control(await settled(element), 'Play');
    expect(element.largestError.distance).to.be.below(first / 2);
  });
});

describe('<bezier-fit method="piecewise">', () => {
  it('keeps the tolerance that the slider sets', async () => {
    const element = await figure('method="piecewise"');
    control(element, 'Tolerance').focus();
    const counts = [];
    for (const key of ['Home', 'End']) {
      await press(key);
      expect(deviation(element.points, element.pieces)).to.be.below(1.002 * element.tolerance);
      counts.push(element.pieces.length);
    }
    expect(counts[0]).to.be.above(8);
    expect(counts[1]).to.equal(1);
  });

  it('marks corners, whose handles move alone', async () => {
    const element = await figure(`${GATE} method="piecewise"`);
    expect(readout(element)).to.match(/3 pieces.*2 corners/);
    expect(
      [
        [0, 4],
        [4, 4],
        [0, 0],
      ].map((at) => isPainted(element, at, 1)),
    ).to.eql([true, true, false]);
    const [first, second] = element.pieces;
    await drag(...inClient(element, [second[1], [1, 6]]));
    expect(element.pieces[0]).to.eql(first);
    expectNear(element.pieces[1][1], [1, 6]);
  });

  it('keeps smooth joins smooth, the seam of a loop included', async () => {
    const element = await figure('preset="pebble"');
    element.view = null;
    const before = element.pieces;
    handles(await settled(element))[0].focus();
    await press('Shift+ArrowUp', ']', 'Shift+ArrowLeft', ']', 'Shift+ArrowUp');
    const { pieces } = element;
    for (const i of [0, 1, 2]) expect(gap(pieces[0][i], before[0][i])).to.be.above(0.1);
    pieces.forEach((piece, i) => {
      expect(pieces.at(i - 1)[3]).to.eql(piece[0]);
      expect(turn(pieces.at(i - 1), piece)).to.be.below(1e-6);
    });
    expectTrueError(element);
  });
});
