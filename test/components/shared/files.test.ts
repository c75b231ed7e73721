import { expect } from '@open-wc/testing';
import { colorGap, countChanged, picture, themeColor, until } from '../../support/browser.js';
import { chooseInMenu, drop, forEachScene, heard, paste, replaceMethod } from './support.js';

const MARKUP = '</title><script>alert("x")</script> & \\input{x}\nv 1 2 3';

async function pixelsOf(source, width = source.width, height = source.height) {
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context.drawImage(source, 0, 0, width, height);
  return context.getImageData(0, 0, width, height).data;
}

const countOff = (pixels, color) =>
  pixels.filter((_, i) => i % 4 === 0 && colorGap(pixels.subarray(i, i + 3), color) > 60).length;

forEachScene('files', ({ tag, isPlane, isMesh, first, second, bare, show }) => {
  const opened = (element) => until(() => `${element.points}` === `${second.points}`);

  it('saves JSON that Open takes, as an edit that can be undone', async () => {
    let saved;
    replaceMethod(HTMLAnchorElement.prototype, 'click', function () {
      saved = { name: this.download, href: this.href };
    });
    const source = await bare(`points="${second.text}"`);
    await chooseInMenu(source, 'Save JSON');
    source.remove();
    expect(saved.name).to.equal(`${tag}.json`);
    const chosen = new DataTransfer();
    chosen.items.add(new File([await (await fetch(saved.href)).blob()], saved.name));
    replaceMethod(HTMLInputElement.prototype, 'click', function () {
      this.files = chosen.files;
      this.dispatchEvent(new Event('change'));
    });

    const element = await show();
    await chooseInMenu(element, 'Open…');
    await opened(element);
    expect(element.state).to.deep.equal(source.state);
    element.undo();
    expect(element.points).to.deep.equal(first.points);
  });

  for (const [name, bring] of Object.entries({ drop, paste })) {
    it(`opens geometry by ${name}, and refuses nonsense`, async () => {
      const element = await show();
      const events = heard();
      await bring(element, 'no geometry here');
      await until(() => element.error);
      expect(element.points).to.deep.equal(first.points);
      await bring(element, second.text);
      await opened(element);
      await element.updateComplete;
      expect([element.error, events]).to.deep.equal([null, ['error', 'input', 'change']]);
      expect(element.shadowRoot.querySelector('[aria-live]').textContent).not.to.equal('');
    });
  }

  it('exports a PNG of twice its size, with what was just set', async () => {
    const element = await show();
    element.theme = 'dark';
    const image = await createImageBitmap(await element.toPNG());
    const { width, height } = element.shadowRoot.querySelector('canvas');
    expect([image.width, image.height]).to.deep.equal([2 * width, 2 * height]);
    const paper = themeColor(element, 'paper');
    expect(Math.max(...paper)).to.be.below(60);
    const drawn = countOff(picture(element), paper);
    expect(drawn).to.be.above(1000);
    expect(countOff(await pixelsOf(image), paper) / 4).to.be.closeTo(drawn, drawn / 4);
  });

  it('exports in colour before it is in a page', async () => {
    const image = await createImageBitmap(await document.createElement(tag).toPNG());
    const share = countOff(await pixelsOf(image), [255, 255, 255]) / (image.width * image.height);
    expect(share).to.be.within(0.005, 0.6);
  });

  it("keeps the author's text as text, in the page and in every export", async () => {
    const element = await show();
    element.label = MARKUP;
    const texts = isPlane ? [element.toSVG(), element.toTikZ()] : [element.toOBJ()];
    await element.updateComplete;
    expect(element.shadowRoot.querySelector('[role=group]').ariaLabel).to.equal(MARKUP);
    expect(element.shadowRoot.querySelector('script')).to.equal(null);
    expect(texts.at(-1)).not.to.match(/\\input|^v 1 2 3$/m);
    if (!isPlane) return;
    const svg = new DOMParser().parseFromString(texts[0], 'image/svg+xml');
    expect(svg.querySelector('parsererror, script')).to.equal(null);
    expect(svg.querySelector('title').textContent).to.equal(MARKUP.replace('\n', ' '));
  });

  if (isPlane) {
    it('exports an SVG that looks like the canvas', async () => {
      const element = await show();
      const image = new Image();
      image.src = URL.createObjectURL(new Blob([element.toSVG()], { type: 'image/svg+xml' }));
      await image.decode();
      const canvas = picture(element);
      const drawn = countChanged(
        canvas,
        canvas.map(() => 255),
      );
      // The two anti-alias edges and text a little differently.
      expect(countChanged(canvas, await pixelsOf(image))).to.be.below(drawn / 4);
    });

    it("exports TikZ in the scene's own coordinates", async () => {
      const tikz = (await show()).toTikZ();
      expect(tikz).to.match(/^\\begin{tikzpicture}[^]*\\end{tikzpicture}\n$/);
      expect(tikz).to.contain(`(${first.points.at(-1)})`);
    });

    it('exports every preset with every layer in what pdfLaTeX can set', async () => {
      const element = await bare();
      const { presets, layers } = element.constructor.model;
      for (const preset of Object.keys(presets)) {
        const tikz = Object.assign(element, { preset, show: layers }).toTikZ();
        expect(tikz.match(/NaN|undefined|Infinity|[^\n -ÿ]/g), preset).to.equal(null);
        expect(tikz.split('{').length, preset).to.equal(tikz.split('}').length);
      }
    });
  } else if (isMesh) {
    it('exports an OBJ mesh at its level', async () => {
      const lines = (await show('level="1"')).toOBJ().split('\n');
      const count = (kind) => lines.filter((line) => line.startsWith(`${kind} `)).length;
      // A point for each vertex, edge and face of the pyramid, and a quadrilateral for each corner.
      expect([count('v'), count('f')]).to.deep.equal([5 + 8 + 5, 4 * 3 + 4]);
    });
  } else {
    it('exports an OBJ mesh at its density, through the corners', async () => {
      const lines = (await show('density="4"')).toOBJ().split('\n');
      const count = (kind) => lines.filter((line) => line.startsWith(`${kind} `)).length;
      expect([count('v'), count('f')]).to.deep.equal([25, 32]);
      expect(lines).to.include(`v ${first.points.at(-1).join(' ')}`);
    });
  }
});
