import { expect, fixture, nextFrame } from '@open-wc/testing';
import {
  colorGap,
  countChanged,
  countColor,
  part,
  picture,
  pixelAt,
  settled,
  until,
} from '../../support/browser.js';
import { background, forEachScene, replaceMethod } from './support.js';

async function frames(count) {
  for (let i = 0; i < count; i++) await nextFrame();
}

/** Counts the paints of an element's canvas, and the frames that the kit asks for. */
function watch(element) {
  const counts = { paints: 0, frames: 0 };
  replaceMethod(CanvasRenderingContext2D.prototype, 'clearRect', function (clear) {
    if (element.shadowRoot?.contains(this.canvas)) counts.paints++;
    clear();
  });
  replaceMethod(window, 'requestAnimationFrame', (request) => {
    if (new Error().stack.includes(`${location.origin}/src/`)) counts.frames++;
    return request();
  });
  return counts;
}

const paperOf = (element) =>
  pixelAt(
    element,
    background(element).map((at) => at - 12),
  );
const isDark = (element) => Math.max(...paperOf(element)) < 60;

afterEach(() => scrollTo(0, 0));

forEachScene('drawing', ({ tag, second, markup, bare }) => {
  it('draws nothing and asks for no frames while idle', async () => {
    const element = await bare();
    await frames(4);
    const counts = watch(element);
    document.body.classList.toggle('unrelated');
    element.toClient(element.points[0]);
    await frames(6);
    expect(counts).to.deep.equal({ paints: 0, frames: 0 });
    element.points = second.points;
    await settled(element);
    expect(counts.paints).to.equal(1);
  });

  it('draws nothing off screen, even when playing, and catches up on arrival', async () => {
    const page = await fixture('<div style="padding-top: 3000px"></div>');
    page.innerHTML = markup('autoplay');
    const element = page.firstElementChild;
    const counts = watch(element);
    await settled(element);
    element.points = second.points;
    await frames(6);
    expect(counts).to.deep.equal({ paints: 0, frames: 0 });
    element.scrollIntoView();
    await until(() => counts.paints);
    expect(countColor(element, [255, 255, 255])).to.be.within(
      1000,
      picture(element).length / 4 - 1000,
    );
  });

  it("follows the page's text colour as it switches, unless `theme` is set", async () => {
    const page = await fixture(`<div style="transition: color 60ms">${markup()}</div>`);
    const element = await settled(page.firstElementChild);
    const light = picture(element);
    expect(isDark(element)).to.equal(false);
    page.style.color = 'oklch(0.95 0.01 250)';
    await until(() => isDark(element), 'to turn dark');
    page.style.color = '';
    await until(() => !countChanged(light, picture(element)), 'to turn light again');

    page.hidden = true;
    await frames(2);
    page.style.color = 'white';
    await frames(2);
    page.hidden = false;
    await until(() => isDark(element), 'to be dark when shown');
    element.theme = 'light';
    await settled(element);
    expect(countChanged(light, picture(element))).to.equal(0);
  });

  it('takes its colours, font, corners and height from variables, as they change', async () => {
    const element = await bare();
    const set = (name, value) => element.style.setProperty(`--bezier-${name}`, value);
    set('background', 'rgb(255, 240, 200)');
    await until(() => colorGap(paperOf(element), [255, 240, 200]) < 16, 'the background');
    const before = picture(element);
    for (const name of ['accent', 'color-1', 'color-2']) set(name, '#f0f');
    await until(() => countChanged(before, picture(element)) > 500, 'the drawing');
    set('text', '#f0f');
    element.snap = -1;
    const styles = {
      muted: 'rgb(1, 2, 3)',
      border: 'rgb(4, 5, 6)',
      warning: 'rgb(7, 8, 9)',
      font: 'serif',
      radius: '3px',
      height: '200px',
    };
    for (const [name, value] of Object.entries(styles)) set(name, value);
    await settled(element);
    const styleOf = (name) => getComputedStyle(part(element, name));
    expect(styleOf('toolbar').color).to.equal('rgb(255, 0, 255)');
    expect({
      muted: styleOf('readout').color,
      border: styleOf('toolbar').borderTopColor,
      warning: styleOf('error').color,
      font: styleOf('readout').fontFamily,
      radius: getComputedStyle(part(element, 'readout').parentElement).borderRadius,
      height: styleOf('stage').height,
    }).to.deep.equal(styles);
  });

  it('can be styled through its parts', async () => {
    const parts = ['stage', 'handle', 'readout', 'toolbar', 'error'];
    const rules = parts.map((name, i) => `${tag}::part(${name}) { color: rgb(${i}, 0, 9) }`);
    const page = await fixture(`<div>${markup('snap="x"')}<style>${rules.join('')}</style></div>`);
    const element = await settled(page.firstElementChild);
    const colors = parts.map((name) => getComputedStyle(part(element, name)).color);
    expect(colors).to.deep.equal(parts.map((_, i) => `rgb(${i}, 0, 9)`));
  });
});
