import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { evaluate } from '../../../src/core/curve/index.js';
import { naturalSpline } from '../../../src/core/spline/index.js';
import {
  click,
  control,
  countChanged,
  countColor,
  picture,
  drag,
  handles,
  hold,
  part,
  press,
  readout,
  record,
  release,
  settled,
  themeColor,
} from '../../support/browser.js';
import { drawnAt, expectClose, handleOf, inkedAt, list, splineWith, ZIGZAG } from './support.js';

describe('<spline-compare>, natural against Bézier', () => {
  it('starts with the known handles of the natural spline', async () => {
    const spline = await splineWith('points="1,-1 -1,2 1,4 4,3 7,5"');
    expectClose(
      spline.pieces.flatMap((piece) => piece.slice(1, 3)),
      list('0,0 -1,1 -1,3 0,4 2,4 3,3 5,3 6,4'),
    );
    expect(handles(spline)).to.have.length(5 + 8);
    for (const piece of spline.pieces)
      expect(drawnAt(spline, evaluate(piece, 0.5), 'accent')).to.equal(true);
  });

  it('places points by click, on the end or into the curve', async () => {
    const spline = await splineWith('points="" view="-1 -2 11 5" snap="0.5"');
    expect(part(spline, 'stage').textContent).to.contain('Click to place points');
    for (const point of list('0,0 4,2 8,4')) await click(spline.toClient(point));
    await click(spline.toClient([2, 1]));
    expect(spline.points).to.deep.equal(list('0,0 2,1 4,2 8,4'));
    expect(spline.pieces).to.deep.equal(naturalSpline(spline.points));
  });

  it('moves all of the spline but two Bézier pieces, and shows that', async () => {
    const spline = await splineWith(`${ZIGZAG} show="influence"`);
    const before = spline.pieces;
    const changes = record(spline, 'bezier-change');
    await hold(spline.toClient([4, 0]), spline.toClient([4, 4.5]));
    await settled(spline);
    const { pieces } = spline;
    expect(pieces.map((piece, i) => `${piece}` !== `${before[i]}`)).to.deep.equal([
      false,
      true,
      true,
      false,
      false,
    ]);
    expect(readout(spline)).to.contain('Natural spline 5/5').and.to.contain('Bézier 2/5');
    expect(drawnAt(spline, [4, 0], 'accent', 4), 'the ghost').to.equal(true);
    const last = evaluate(naturalSpline(spline.points)[4], 0.5);
    expect(inkedAt(spline, last, 14), 'the band on the farthest piece').to.equal(true);
    expect(changes).to.have.length(0);
    await release();
    expect(changes).to.have.length(1);

    await click(control(spline, 'Match spline'));
    expect(spline.pieces).to.deep.equal(naturalSpline(spline.points));
    expect(drawnAt(spline, [4, 0], 'accent', 4)).to.equal(false);
    expect(inkedAt(spline, last, 14)).to.equal(false);
  });

  it('switches each curve off, and clears', async () => {
    const spline = await splineWith(`${ZIGZAG} show="none"`);
    const blue = () => countColor(spline, themeColor(spline, 'accent'));
    const middle = evaluate(spline.pieces[0], 0.5);
    expect(blue()).to.be.above(500);
    await click(control(spline, 'Bézier'));
    expect([blue(), handles(spline).length, inkedAt(spline, middle)]).to.deep.equal([0, 6, true]);
    await click(control(spline, 'Natural spline'));
    expect(inkedAt(spline, middle)).to.equal(false);
    await click(control(spline, 'Clear'));
    expect(spline.points).to.deep.equal([]);
    await click(control(spline, 'Undo'));
    expect(spline.points).to.have.length(6);
  });

  it('adds, moves, closes and removes by keyboard', async () => {
    const spline = await splineWith('points="0,0 4,0" snap="0.5" view="-1 -2 11 5"');
    handleOf(spline, 'P₀').focus();
    await press('a', 'ArrowUp', 'o');
    expect(spline.points).to.deep.equal(list('0,0 2,0.5 4,0'));
    expect(spline.pieces).to.have.length(3);
    await press('Delete', 'o');
    expect(spline.points).to.deep.equal(list('0,0 4,0'));
    expect(spline.pieces).to.have.length(1);
  });

  it('allows no edit when readonly', async () => {
    const spline = await splineWith(`${ZIGZAG} readonly controls="join match closed clear"`);
    const { state } = spline;
    await drag(spline.toClient([4, 0]), spline.toClient([4, 2]));
    await press('c', 'o', 'a', 'Delete');
    await click(control(spline, 'Clear'));
    expect(spline.state).to.deep.equal(state);
  });

  for (const kinds of ['natural bezier', 'b-spline', 'hermite catmull-rom']) {
    it(`paints a drag in a crowd of ${kinds} in part, just as it would whole`, async () => {
      const spline = await splineWith(
        `kinds="${kinds}" show="grid influence polygon continuity labels"`,
      );
      spline.points = Array.from({ length: 900 }, (_, i) => [i, 150 * Math.sin(i / 40)]);
      const [x, y] = (await settled(spline)).toClient(spline.points[450]);
      await hold([x, y], [x + 60, y - 50]);
      for (const position of [
        [x - 90, y - 90],
        [x + 20, y - 30],
      ]) {
        await sendMouse({ type: 'move', position: position.map(Math.round) });
        await settled(spline);
      }
      const inParts = picture(spline);
      // Another theme has everything painted again.
      for (const theme of ['dark', 'auto']) await settled(Object.assign(spline, { theme }));
      expect(readout(spline)).to.contain('Pieces affected');
      expect(countChanged(inParts, picture(spline))).to.be.below(20);
      await release();
    });
  }

  it('drags one of 5,000 points, and refuses one more', async () => {
    const spline = await splineWith('view="2490 -4 2510 6"');
    spline.points = Array.from({ length: 5000 }, (_, i) => [i, i % 2]);
    await drag(spline.toClient([2500, 0]), spline.toClient([2500, 5]));
    expectClose(spline.points[2500], [2500, 5], 0.05);
    expect(readout(spline)).to.contain('Bézier 2/4999');
    expect(drawnAt(spline, evaluate(spline.pieces[2500], 0.5), 'accent', 2)).to.equal(true);
    await press('a');
    expect(spline.error).to.contain('5,000');
  });
});
