import { expect } from '@open-wc/testing';
import { presets } from '../../../src/scenes/fit/presets.js';
import {
  click,
  control,
  countColor,
  handles,
  mount,
  part,
  press,
  readout,
  settled,
  themeColor,
  until,
} from '../../support/browser.js';
import { deviation } from '../../support/deviation.js';
import { longStrokes } from '../../support/strokes.js';
import { expectNear, figure, GATE, hintOf } from './support.js';

const METHODS = ['four-point', 'least-squares', 'piecewise'];

describe('<bezier-fit> presets', () => {
  for (const name of Object.keys(presets)) {
    it(`draws ${name} at 320 px with every handle in view`, async () => {
      const element = await mount(`<bezier-fit preset="${name}" style="width:320px"></bezier-fit>`);
      expect(element.error).to.equal(null);
      expect(countColor(element, themeColor(element, 'accent'))).to.be.above(250);
      const { left, right, top, bottom } = part(element, 'stage').getBoundingClientRect();
      for (const [x, y] of element.pieces.flat().map((point) => element.toClient(point))) {
        expect(x).to.be.within(left, right);
        expect(y).to.be.within(top, bottom);
      }
      expect(readout(element).match(/(\d+) corner/)?.[1]).to.equal(
        name === 'heart' ? '2' : undefined,
      );
    });
  }

  it('labels all six points of a bare tag', async () => {
    const svg = (await mount('<bezier-fit style="width:320px"></bezier-fit>')).toSVG();
    for (const text of ['P₀', 'P₁', 'P₂', 'P₃', 't = 1/3', 't = 2/3'])
      expect(svg).to.contain(`>${text}<`);
  });
});

describe('<bezier-fit> input and output', () => {
  it('exports path data that a browser draws along the stroke', async () => {
    const element = await figure(`${GATE} method="piecewise"`);
    const path = document.createElementNS('http://www.w3.org/2000/svg', 'path');
    path.setAttribute('d', element.toPathData());
    expect(path.getTotalLength()).to.be.closeTo(12, 0.01);
    const { x, y } = path.getPointAtLength(6);
    expectNear([x, y], [2, -4]);

    let download;
    const onClick = HTMLAnchorElement.prototype.click;
    HTMLAnchorElement.prototype.click = function () {
      download = fetch(this.href).then((response) => response.text());
    };
    try {
      await click(control(element, 'More'));
      await click(control(element, 'Export SVG path'));
      await until(() => download);
    } finally {
      HTMLAnchorElement.prototype.click = onClick;
    }
    expect(await download).to.equal(element.toPathData());
  });

  it('takes the outline of a path as the stroke', async () => {
    const element = await figure('points="M0 0Q4-8 8 0"');
    expect(
      deviation(element.points, [
        [
          [0, 0],
          [4, 8],
          [8, 0],
        ],
      ]),
    ).to.be.below(0.01);
  });

  it('restores moved control points from its state, and drops them with the stroke', async () => {
    const [element, copy] = [await figure(GATE), await figure()];
    handles(element)[1].focus();
    await press('ArrowUp');
    copy.state = JSON.parse(JSON.stringify(element.state));
    expect(copy.pieces).to.eql(element.pieces);
    expect(readout(await settled(copy))).to.contain('edited');
    copy.points = [
      [0, 0],
      [3, 0],
    ];
    expectNear(copy.pieces[0][1], [1, 0], 1e-9);
  });

  it('names bad input and keeps its scene', async () => {
    const element = await figure(GATE);
    const { pieces } = element;
    for (const [name, value, cause] of [
      ['method', 'best', /four-point.*least-squares.*piecewise/],
      ['degree', '31', /30/],
      ['shares', '0 0.7 0.3 1', /rising/],
      ['tolerance', 'fine', /tolerance/],
      ['edits', '[{"pieces":[[[0,0]]]}]', /degree 1 to 30/],
      ['points', '0,0,0 1,1,1 2,0,5', /3D|z/],
    ]) {
      element.setAttribute(name, value);
      expect((await settled(element)).error).to.match(cause);
      expect(element.pieces).to.eql(pieces);
    }
  });

  it('fits degenerate strokes by every method', async () => {
    const [element, doubled] = [
      await figure(),
      await figure('points="0,0 0,0 0,4 0,4 4,4 4,4 4,0 4,0"'),
    ];
    for (const method of METHODS) {
      element.method = doubled.method = method;
      element.setAttribute('points', '0,0 0,4 4,4 4,0');
      expect(doubled.pieces).to.eql(element.pieces);
      element.setAttribute('points', '3,3 3,3');
      expect(hintOf(await settled(element))).to.match(/Too short/);
      expect([element.error, element.pieces]).to.eql([null, []]);
      element.setAttribute('points', '70,50 72,40 70,50');
      expect(readout(await settled(element))).to.match(/error \d/);
    }
    element.tolerance = 0;
    expect(element.pieces).to.have.length(2);
    expect(element.largestError.distance).to.be.below(1e-9);
  });

  it('fits 100,000 samples and refuses one more', async () => {
    const element = await mount('<bezier-fit method="piecewise" tolerance="2"></bezier-fit>');
    element.points = longStrokes['dense circle'](100_000);
    expect(element.largestError.distance).to.be.at.most(2);
    element.points = longStrokes.straight(100_001);
    expect((await settled(element)).error).to.contain('100,000');
    expect(element.points).to.have.length(100_000);
  });
});
