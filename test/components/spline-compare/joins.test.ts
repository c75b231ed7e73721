import { expect } from '@open-wc/testing';
import { evaluate } from '../../../src/core/curve/index.js';
import { distance } from '../../../src/core/vector.js';
import {
  click,
  control,
  drag,
  handles,
  press,
  readout,
  settled,
  until,
} from '../../support/browser.js';
import {
  choose,
  drawnAt,
  expectClose,
  handleOf,
  joinOf,
  labelsOf,
  PAIR,
  splineWith,
} from './support.js';

const dragTo = (spline, from, to) => drag(spline.toClient(from), spline.toClient(to));

describe('the joins of <spline-compare>', () => {
  for (const [join, opposite, order] of [
    ['c1', [4, 0], 'C¹'],
    ['g1', [4, 1], 'C⁰ G¹'],
    ['free', [3, 2], 'C⁰'],
  ]) {
    it(`keeps to ${join} while a handle is dragged`, async () => {
      const spline = await splineWith(`${PAIR} join="${join}" snap="1"`);
      await dragTo(spline, [5, 2], [4, 4]);
      expectClose(spline.pieces[0][2], opposite);
      expect(labelsOf(spline)).to.deep.equal([order]);
    });
  }

  it('makes one join a corner, and smooths it by equal turns to the mean length', async () => {
    const spline = await splineWith(`${PAIR} snap="1"`);
    await click(handleOf(spline, 'P₁'));
    await choose(control(spline, 'Join'), 'free');
    await dragTo(spline, [5, 2], [4, 4]);
    expect(joinOf(spline, 1)).to.equal('C0');
    handleOf(spline, 'Corner P₁').focus();
    await press('c');
    const arm = 1.5 * Math.SQRT1_2;
    expectClose(
      [spline.pieces[0][2], spline.pieces[1][1]],
      [
        [4 - arm, 2 - arm],
        [4 + arm, 2 + arm],
      ],
    );
  });

  it('labels every order, and smooths all joins at once', async () => {
    const spline = await splineWith('preset="continuity"');
    expect(labelsOf(spline)).to.deep.equal(['C⁰', 'C⁰ G¹', 'C¹', 'C⁰ G²', 'C²']);
    await choose(control(spline, 'Joins'), 'c1');
    for (const point of [1, 2, 3, 4, 5])
      expect(joinOf(spline, point)).to.be.oneOf(['C1', 'G2', 'C2']);
  });

  it('gives no measured continuity away while that layer is off', async () => {
    const texts = [];
    for (const handle of ['5,4', '6,2', '5,2']) {
      const spline = await splineWith(
        'kinds="bezier" join="free" show="grid influence" controls="history"',
      );
      spline.pieces = `[[[0,0],[1,0],[3,2],[4,2]],[[4,2],[${handle}],[7,3],[8,0]]]`;
      await settled(spline);
      const atRest = spline.shadowRoot.textContent;
      handleOf(spline, 'P₁').focus();
      await press('c', 'Enter');
      const names = handles(spline).map(({ ariaLabel }) => ariaLabel.replace(/\(.*/, ''));
      texts.push(
        [atRest, spline.shadowRoot.textContent, names, labelsOf(spline), spline.joins].join(),
      );
    }
    expect(new Set(texts).size).to.equal(1);
    expect(texts[0]).not.to.match(/[CG][012⁰¹²]|corner/i);
  });

  it('shows the speed jump at a G1 join and not at a C1 join', async () => {
    const spline = await splineWith('preset="velocity"');
    const speedAt = async (t) => {
      spline.t = t;
      return +/speed ([\d.]+)/.exec(readout(await settled(spline)))[1];
    };
    const speeds = [];
    for (const t of [1 / 3 - 1e-6, 1 / 3 + 1e-6, 2 / 3 - 1e-6, 2 / 3 + 1e-6])
      speeds.push(await speedAt(t));
    expect(speeds).to.deep.equal([1.8, 6, 6, 6]);
    expect(drawnAt(spline, [8.5, 0], 'warn'), 'the arrow').to.equal(true);
  });

  it('plays only while a layer shows the travelling point', async () => {
    const spline = await splineWith('t="0"');
    spline.play();
    await until(() => spline.t > 0);
    expect(spline.show).to.include('velocity');
    spline.show = ['grid'];
    spline.controls = ['play'];
    await settled(spline);
    await until(() => spline.shadowRoot.querySelector('[aria-label=Play]'));
  });
});

describe('Bézier pieces given to <spline-compare>', () => {
  it('keeps their degrees, corners and holes', async () => {
    const spline = await splineWith('preset="letter" snap="0.5"');
    const before = spline.pieces;
    expect(before.map((piece) => piece.length - 1).join('')).to.equal('11221111311');
    expect(spline.closed).to.equal(true);
    await dragTo(spline, [0, 0], [-1, 0]);
    expect(spline.pieces).to.deep.equal(
      before.map((piece) => piece.map((point) => (distance(point, [0, 0]) ? point : [-1, 0]))),
    );
    expect(drawnAt(spline, [-0.5, 3.5], 'accent')).to.equal(true);
  });

  it('keeps a loop closed beside an open subpath', async () => {
    const spline = await splineWith('points="M1 0L4 0L4-3ZM6 0L8-3" snap="1" view="-1 -1 9 5"');
    expect(spline.points).to.have.length(5);
    await dragTo(spline, [1, 0], [1, 2]);
    expect([spline.pieces[0][0], spline.pieces[2][1]]).to.deep.equal([
      [1, 2],
      [1, 2],
    ]);
  });

  it('edits a piece of degree 5 from code', async () => {
    const spline = await splineWith('view="-1 -1 9 5" snap="1"');
    const quintic = [
      [0, 0],
      [1, 3],
      [2, 0],
      [3, 4],
      [4, 1],
      [5, 1],
    ];
    spline.pieces = [
      quintic,
      [
        [5, 1],
        [8, 4],
      ],
    ];
    await dragTo(spline, [3, 4], [5, 4]);
    expect(spline.pieces).to.deep.equal([
      quintic.with(3, [5, 4]),
      [
        [5, 1],
        [8, 4],
      ],
    ]);
    expect(drawnAt(spline, evaluate(spline.pieces[0], 0.6), 'accent')).to.equal(true);
  });
});
