// What an author can add to a figure: names, locks, a picture, cues, links to other figures, layers.
import { expect, fixture } from '@open-wc/testing';
import { marks, registerLayer } from '../../../src/scenes/registry.js';
import {
  click,
  colorGap,
  control,
  drag,
  handles,
  hold,
  mount,
  part,
  pixelAt,
  press,
  readout,
  record,
  release,
  settled,
  themeColor,
  typeInto,
  until,
} from '../../support/browser.js';
import { offset, pressOnHandle, replaceMethod } from './support.js';

const ARCH = 'points="0,0 1,3 4,3 6,0" view="-1 -1 7 4"';
const curveWith = (attributes = '') => mount(`<bezier-curve ${ARCH} ${attributes}></bezier-curve>`);

/** The texts that are painted from now on. */
function painted() {
  const texts = [];
  replaceMethod(CanvasRenderingContext2D.prototype, 'fillText', (paint, text) => {
    texts.push(text);
    paint();
  });
  return texts;
}

describe('names and locks', () => {
  for (const tag of ['bezier-curve', 'spline-compare']) {
    it(`${tag}: a locked point stays put, by pointer, key, typing and removal`, async () => {
      const figure = await mount(
        `<${tag} ${ARCH} kinds="linear" names="A B C D" locked="1"></${tag}>`,
      );
      const before = figure.points;
      expect(handles(figure)[1].ariaLabel).to.equal('B at (1.00, 3.00), locked');
      await drag(handles(figure)[1], offset(handles(figure)[1], 30, 30));
      await pressOnHandle(figure, 'ArrowUp', 'Delete', 'Enter');
      expect(control(figure, 'x').readOnly).to.equal(true);
      expect(figure.points).to.deep.equal(before);
      await press('Escape');
      await drag(handles(figure)[2], offset(handles(figure)[2], 30, 30));
      expect(figure.points[2]).not.to.deep.equal(before[2]);
    });
  }

  it('both follow their points as others come and go, and come back with Undo', async () => {
    const curve = await curveWith('names="A B C D" locked="3"');
    await pressOnHandle(curve, 'Delete');
    expect([curve.names, curve.locked]).to.deep.equal([['A', 'C', 'D'], [2]]);
    await pressOnHandle(curve, 'A');
    expect([curve.names, curve.locked]).to.deep.equal([['A', 'C', '_', 'D'], [3]]);
    await press('Control+z', 'Control+z');
    expect([curve.names, curve.locked]).to.deep.equal([['A', 'B', 'C', 'D'], [3]]);
  });

  it('an edit that would move a locked point is refused by its name', async () => {
    const curve = await curveWith('locked="1"');
    await click(control(curve, 'Raise the degree'));
    expect([curve.error, curve.points.length]).to.deep.equal(['P₁ is locked.', 4]);
  });

  it("work that was stored without them keeps the page's", async () => {
    const curve = await curveWith('names="A B" locked="0"');
    curve.state = {
      version: 1,
      points: [
        [0, 0],
        [5, 5],
      ],
    };
    expect([curve.names, curve.locked, curve.points[1]]).to.deep.equal([['A', 'B'], [0], [5, 5]]);
  });
});

describe('reading a figure', () => {
  it('a dragged point shows its coordinates until it is let go', async () => {
    const curve = await curveWith('snap="1"');
    const texts = painted();
    await hold(handles(curve)[1], curve.toClient([2, 1]));
    expect(texts).to.include('(2.00, 1.00)');
    texts.length = 0;
    await release();
    expect(texts).to.include('P₁').and.not.include('(2.00, 1.00)');
  });

  it('t is typed where it is shown, and exact numbers are fractions', async () => {
    const curve = await curveWith('numbers="exact"');
    await typeInto(control(curve, 'Value of t'), '1/3');
    expect(control(curve, 'Value of t').value).to.equal('1/3');
    expect(readout(curve)).to.include('B(1/3) = (14/9, 2)');
  });

  it('a point that is dragged past the edge shows whole', async () => {
    const curve = await curveWith();
    const stage = part(curve, 'stage').getBoundingClientRect();
    await drag(handles(curve)[1], [stage.left + 100, stage.top - 20]);
    expect(curve.toClient(curve.points[1])[1] - stage.top).to.be.at.least(9.5);
  });
});

describe('a picture to trace', () => {
  const red = () => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 2, height: 2 });
    const context = Object.assign(canvas.getContext('2d'), { fillStyle: '#f00' });
    context.fillRect(0, 0, 2, 2);
    return new Promise((resolve) => canvas.toBlob((blob) => resolve(URL.createObjectURL(blob))));
  };

  it('is drawn in its box, and goes into the SVG itself', async () => {
    const curve = await curveWith(`show="none" image="${await red()}" image-box="2 0 4 1"`);
    const greenAt = (point) => pixelAt(curve, curve.toClient(point))[1];
    await until(() => greenAt([3, 0.5]) < 140);
    expect(greenAt([4.3, 0.5])).to.equal(255);
    expect(curve.toSVG()).to.include('<image href="data:image/png');
  });

  it('says so if it cannot be loaded', async () => {
    const curve = await curveWith('image="data:image/png,nothing"');
    await until(() => part(curve, 'notice'));
    expect(part(curve, 'notice').textContent).to.include('The picture could not be loaded.');
  });
});

describe('cues and sync', () => {
  it('a cue moves through the values between, ends exactly, and can be undone', async () => {
    const curve = await curveWith('t="0"');
    curve.cue({ t: '1/3', points: '0,0 1,1 4,1 6,0' });
    await until(() => curve.t > 0);
    expect(curve.t).to.be.below(1 / 3);
    await until(() => curve.t === 1 / 3);
    expect(curve.points[1]).to.deep.equal([1, 1]);
    curve.undo();
    expect(curve.points[1]).to.deep.equal([1, 3]);
  });

  it('a highlight that ends while a cue runs stays ended', async () => {
    const curve = await curveWith('t="0" highlight="P1"');
    curve.cue({ t: '1' });
    curve.removeAttribute('highlight');
    await until(() => curve.t === 1);
    expect(curve.highlight).to.deep.equal([]);
  });

  it('a wrong cue says why and changes nothing', async () => {
    const curve = await curveWith();
    curve.cue({ t: '7', show: 'hull' });
    expect(curve.error).to.include('t: "7"');
    expect(curve.show).not.to.include('hull');
  });

  it('highlight lights the named points only', async () => {
    const curve = await curveWith('show="none" highlight="P1"');
    const haloAt = (point) => {
      const [x, y] = curve.toClient(point);
      return colorGap(pixelAt(curve, [x, y - 13]), themeColor(curve, 'paper'));
    };
    expect(haloAt([1, 3])).to.be.above(20);
    expect(haloAt([4, 3])).to.equal(0);
  });

  it('figures with one word share t, also while playing, and others do not', async () => {
    const page = await fixture(`<div style="--bezier-height: 130px; width: 400px">
      <bezier-curve sync="a" t="0.2"></bezier-curve><spline-compare sync="a"></spline-compare>
      <bezier-curve sync="b"></bezier-curve></div>`);
    const [curve, spline, other] = await Promise.all([...page.children].map(settled));
    expect(spline.t).to.equal(0.2);
    await typeInto(control(curve, 'Value of t'), '0.5');
    expect([spline.t, other.t]).to.deep.equal([0.5, 0.4]);
    curve.play();
    await until(() => spline.t > 0.55);
    curve.pause();
    await settled(curve);
    expect(spline.t).to.equal(curve.t);
  });

  it('figures in space share the camera', async () => {
    const page = await fixture(`<div style="--bezier-height: 130px; width: 300px">
      <bezier-surface sync="a"></bezier-surface><bezier-patches sync="a"></bezier-patches></div>`);
    const [surface, patches] = await Promise.all([...page.children].map(settled));
    const before = surface.camera;
    part(surface, 'stage').focus();
    await press('ArrowLeft');
    expect(patches.camera).to.deep.equal(surface.camera).and.not.deep.equal(before);
  });
});

describe('registerLayer', () => {
  const chord = (name) => ({
    name,
    label: `The ${name}`,
    marks: ({ points }) => [marks.line([points[0], points.at(-1)], { color: 'warn', width: 5 })],
  });
  const hasChord = (curve) =>
    colorGap(pixelAt(curve, curve.toClient([3, 0])), themeColor(curve, 'warn')) < 20;

  it('gives a figure that is already there a chip, and its exports the marks', async () => {
    const curve = await curveWith();
    registerLayer('bezier-curve', chord('chord'));
    await settled(curve);
    expect(hasChord(curve)).to.equal(false);
    await click(control(curve, 'The chord'));
    expect(hasChord(curve)).to.equal(true);
    expect(curve.toSVG()).to.include('stroke-width="5"');
    expect(curve.toTikZ()).to.include('line width=2.5pt] (0,0) -- (6,0)');
  });

  it('takes up a show that named it too early', async () => {
    const curve = await curveWith('show="late"');
    registerLayer('bezier-curve', chord('late'));
    await settled(curve);
    expect([curve.error, hasChord(curve)]).to.deep.equal([null, true]);
  });

  it('stored work that names a layer not registered opens, and keeps the name', async () => {
    const curve = await curveWith();
    curve.state = {
      version: 1,
      points: [
        [0, 0],
        [1, 1],
      ],
      show: ['grid', 'elsewhere'],
    };
    expect([curve.error, curve.points.length]).to.deep.equal([null, 2]);
    expect(curve.state.show).to.include('elsewhere');
  });

  it('a layer that throws is reported once', async () => {
    registerLayer('bezier-curve', { name: 'broken', marks: ({ nothing }) => nothing.at(0) });
    const errors = record(document, 'bezier-error');
    const curve = await curveWith('show="broken"');
    expect(curve.error).to.include('TypeError');
    expect(errors).to.have.length(1);
  });
});
