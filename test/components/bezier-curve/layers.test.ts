import { expect } from '@open-wc/testing';
import {
  click,
  control,
  countChanged,
  countColor,
  handles,
  hold,
  part,
  picture,
  readout,
  release,
  settled,
  themeColor,
} from '../../support/browser.js';
import { ARCH, curveWith, drawnAt, inkedAt, textOf } from './support.js';

const rowsOf = (table) =>
  [...table.rows].map((row) => [...row.cells].map((cell) => cell.textContent.trim()).join(' '));
const tablesOf = (curve) => [...curve.shadowRoot.querySelectorAll('table')].map(rowsOf);

describe('the layers of <bezier-curve>', () => {
  it('draws the construction in one colour a level, and traces the curve up to t', async () => {
    const curve = await curveWith(`${ARCH} show="construction" t="1/3"`);
    expect(drawnAt(curve, [14 / 3, 2], 4, 0)).to.equal(true);
    expect(drawnAt(curve, [26 / 9, 8 / 3], 5, 0)).to.equal(true);
    expect(drawnAt(curve, [14 / 9, 2], 'ink', 0)).to.equal(true);
    expect(drawnAt(curve, [0.816, 1.44], 'accent')).to.equal(true);
    expect(drawnAt(curve, [4.704, 1.44], 'accent')).to.equal(false);
    expect(inkedAt(curve, [4.704, 1.44])).to.equal(true);
  });

  it('fills the end points and leaves the inner ones hollow', async () => {
    const curve = await curveWith(`${ARCH} show=""`);
    expect(drawnAt(curve, [6, 0], 3, 0)).to.equal(true);
    expect(drawnAt(curve, [1, 3], 'paper', 0)).to.equal(true);
  });

  it("lists de Casteljau's triangle", async () => {
    const [rows] = tablesOf(await curveWith(`${ARCH} show="table" t="1/3"`));
    expect(rows.slice(1, 3)).to.deep.equal([
      'P₀ (0.000, 0.000) P₀¹ (0.333, 1.000) P₀² (0.889, 1.667) P₀³ (1.556, 2.000)',
      'P₁ (1.000, 3.000) P₁¹ (2.000, 3.000) P₁² (2.889, 2.667)',
    ]);
  });

  it('gets one point by all three methods', async () => {
    const curve = await curveWith(`${ARCH} t="1/3"`);
    expect(readout(curve)).to.equal('Cubic · degree 3 · B(1/3) = (1.56, 2.00)');
    curve.method = 'bernstein';
    await settled(curve);
    expect(textOf(curve, '.aside'))
      .to.contain('+ 0.444 (1.00, 3.00)')
      .and.to.contain('= (1.56, 2.00)');
    // The second arrow runs from the origin to 4/9 of P1.
    expect(drawnAt(curve, [0.3, 0.9], 1)).to.equal(true);
    curve.method = 'matrix';
    await settled(curve);
    expect(tablesOf(curve)[1]).to.deep.equal(['1 0 0 0', '−3 3 0 0', '3 −6 3 0', '−1 3 −3 1']);
    expect(textOf(curve, '.aside b')).to.equal('= (1.56, 2.00)');
  });

  it('divides by the weight in the matrix form of a rational curve', async () => {
    const curve = await curveWith('preset="circle" method="matrix" t="0.5"');
    expect(textOf(curve, '.aside b')).to.equal('= (0.60, 0.60, 0.85) → (0.71, 0.71)');
  });

  it('plots the basis in the colours of the points, with its values', async () => {
    const curve = await curveWith(`${ARCH} show="" t="0.5"`);
    const before = countColor(curve, themeColor(curve, 1));
    await click(control(curve, 'Basis'));
    expect(countColor(curve, themeColor(curve, 1))).to.be.above(before + 100);
    expect(
      curve
        .toSVG()
        .match(/>0\.(13|38)</g)
        .join(''),
    ).to.match(/13.*38.*38.*13/);
  });

  for (const [layer, on, off, reading] of [
    ['hull', [2.5, 2.8], [5.5, 2.8], 'degree 3'],
    ['bounds', [5.5, 2.1], [5.5, 2.4], '6.00 × 2.25'],
    ['string-art', [1.875, 2.25], [3, 1], 'degree 3'],
    ['samples', [4.3125, 1.125], [3, 0.5], '2 steps, error 0.5'],
    ['split', [5, 1.5], [3, 1], 'B(0.50) = (2.63, 2.25)'],
    ['tangent', [2.625, 2.8], [2.625, 1.7], 'T = (1.00, 0.00)'],
    ['hodograph', [4.5, 2.25], [1, 2.25], 'B′ = (6.75, 0.00)'],
    ['curvature', [2.625, 2.25 - 6.75 ** 2 / 18], [5.5, 3.5], 'κ = −0.40'],
  ]) {
    it(`draws and measures ${layer}`, async () => {
      const curve = await curveWith(`${ARCH} show="${layer}" t="0.5" samples="2"`);
      expect(inkedAt(curve, on)).to.equal(true);
      expect(inkedAt(curve, off)).to.equal(false);
      expect(readout(curve)).to.contain(reading);
      curve.show = [];
      await settled(curve);
      expect(inkedAt(curve, on)).to.equal(false);
    });
  }

  it('keeps numbers and drawing live during a drag', async () => {
    const curve = await curveWith(`${ARCH} show="table bounds" t="0.5" snap="1"`);
    const before = picture(curve);
    await hold(handles(curve)[1], curve.toClient([1, 2]), curve.toClient([1, 0]));
    expect(tablesOf(curve)[0][1]).to.contain('(2.625, 1.125)');
    expect(readout(curve)).to.contain('6.00 × 1.33');
    expect(countChanged(before, picture(curve))).to.be.above(1000);
    await release();
  });

  it('marks a cusp, and keeps the comb bounded beside it', async () => {
    const curve = await curveWith(
      'points="0,0 1,1 0,1 1,0" view="-1 -1 2 2" show="curvature" t="0.5"',
    );
    expect(readout(curve)).to.contain('κ undefined');
    expect(curve.toSVG()).to.contain('>Cusp<');
    for (let y = 0.6; y < 0.8; y += 0.01) expect(inkedAt(curve, [1.3, y])).to.equal(false);
  });

  it('names the velocity inside the stage, and not where it is zero', async () => {
    const curve = await curveWith('points="0,0 0,0 6,0" show="hodograph" t="1"');
    const x = +curve.toSVG().match(/<text[^>]* x="([\d.]+)"[^>]*>B′\/2</)[1];
    expect(
      curve.toClient([6, 0])[0] - part(curve, 'stage').getBoundingClientRect().x,
    ).to.be.closeTo(x, 45);
    curve.t = 0;
    expect((await settled(curve)).toSVG()).not.to.contain('B′/2');
  });

  it('exports the construction and its labels as TikZ', async () => {
    const tikz = (await curveWith(`${ARCH} show="construction labels" t="0.5"`)).toTikZ();
    expect(tikz).to.contain('(0,0) .. controls (1,3) and (4,3) .. (6,0)');
    expect(tikz).to.contain('(1.5,2.25) -- (3.75,2.25)');
    expect(tikz).to.contain('P$_{3}$');
  });

  it('describes the curve for a screen reader', async () => {
    const curve = await curveWith('points="100,100 100,150 200,150 200,200"');
    expect(textOf(curve, '#description'))
      .to.contain('from (100.00, 100.00) to (200.00, 200.00). Cubic, degree 3')
      .and.to.contain('2 control points pull on it: (100.00, 150.00); (200.00, 150.00).')
      .and.to.contain('Inflection at t = 0.50.');
  });
});
