import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  closeQuiet,
  eventually,
  fiveOn,
  frames,
  SCRIPT,
  SMALL,
  visitFive,
  shadowed,
} from '../support/figures.js';
import { fiveTags, SCENES } from '../support/scenes.js';
import { useSite } from '../support/site.js';

const site = useSite();
const sharp = (figure) => eventually(figure.isSharp, `${figure.tag} to be sharp`);

for (const style of ['transform: scale(.6)', 'zoom: 1.5']) {
  test(`under ${style}, the handle stays under the pointer and the drawing is sharp`, async () => {
    const page = await site.show(`${SCRIPT}${SMALL}<main style="${style}">${fiveTags()}</main>`);
    await visitFive(page, async (figure) => {
      assert.ok(await figure.isSharp(), figure.tag);
      await figure.drag();
      const [stage, [x, y]] = [
        await figure.boxOf('stage'),
        await figure.read((e) => e.toClient(e.points[0])),
      ];
      assert.ok(x > stage.left && x < stage.right && y > stage.top && y < stage.bottom, figure.tag);
    });
    await closeQuiet(page);
  });
}

test('a narrow figure keeps its first layer chip', async () => {
  const page = await site.show(`${SCRIPT}<body style="width:304px">${fiveTags()}`);
  const first = {
    'bezier-curve': 'Construction',
    'bezier-surface': 'Net',
    'bezier-patches': 'Net',
  };
  for (const [tag, name] of Object.entries(first)) {
    const chip = await shadowed(page, `${tag} >>> .chip`);
    assert.deepEqual(await chip.evaluate((chip) => [chip.innerText, chip.offsetWidth > 0]), [
      name,
      true,
    ]);
  }
  await closeQuiet(page);
});

test('they stay sharp when a transform or the pixel ratio changes while they show', async () => {
  const page = await site.show(
    `${SCRIPT}<main style="display: flex; flex-wrap: wrap; transform-origin: 0 0; --bezier-height: 140px">
      ${fiveTags('controls="none" style="width: 240px"')}</main>`,
  );
  const restyle = (style) =>
    page.$eval('main', (main, style) => void Object.assign(main.style, style), style);
  // An emulated ratio, unlike a real one, reaches media queries only once the media type changes.
  const setRatio = async (deviceScaleFactor, media?) => {
    await page.setViewport({ width: 900, height: 700, deviceScaleFactor });
    await page.emulateMediaType(media);
  };
  await visitFive(page, sharp);
  for (const change of [
    () => restyle({ transform: 'scale(1.2)' }),
    () => restyle({ transform: 'scale(.7)', transition: 'transform .1s' }),
    () => setRatio(2, 'screen'),
    () => setRatio(1.25),
  ]) {
    await change();
    await eventually(() => page.evaluate(() => !document.getAnimations().length), 'the transition');
    for (const figure of fiveOn(page)) await sharp(figure).then(figure.drawn);
  }
  await closeQuiet(page);
});

const LATE = {
  'created detached': [
    '<main></main>',
    async (markup) => {
      const box = Object.assign(document.createElement('div'), { innerHTML: markup });
      for (const element of box.children) await element.toPNG();
      document.querySelector('main').append(box);
    },
  ],
  'in a hidden tab': [
    `<main hidden>${fiveTags()}</main>`,
    async () => {
      const main = document.querySelector('main');
      for (const element of main.children) await element.updateComplete;
      main.hidden = false;
    },
  ],
};

for (const [name, [body, reveal]] of Object.entries(LATE)) {
  test(`${name}, then shown, they have the right size`, async () => {
    const page = await site.show(SCRIPT + SMALL + body);
    await page.evaluate(reveal, fiveTags());
    await visitFive(page, async (figure) => {
      const { width, height } = await figure.boxOf('stage');
      assert.deepEqual([width, height, await figure.isSharp()], [438, 240, true], figure.tag);
    });
    await closeQuiet(page);
  });
}

const CONTAINERS = {
  'a table cell': (tag) => `<table><tr><td>${tag}<td>Some text</table>`,
  'a flex row': (tag) => `<div style="display: flex">${tag}<p>Some text</div>`,
  'a grid': (tag) =>
    `<div style="display: grid; grid-template-columns: auto auto">${tag}<p>Some text</div>`,
};

for (const [name, wrap] of Object.entries(CONTAINERS)) {
  test(`in ${name} they keep one size, and shrink with the page`, async () => {
    const body = SCENES.map(({ tag }) => wrap(`<${tag}></${tag}>`)).join('');
    const page = await site.show(`${SCRIPT}<style>body { max-width: 560px }</style>${body}`);
    await page.$$eval(SCENES.map(({ tag }) => tag).join(), async (elements) => {
      for (const element of elements) await element.updateComplete;
      globalThis.sizes = elements.map(() => []);
      elements.forEach((element, i) =>
        new ResizeObserver(() => sizes[i].push(element.offsetWidth)).observe(element),
      );
    });
    await visitFive(page, (figure) => figure.nudge());
    const sizes = await page.evaluate(() => sizes);
    assert.deepEqual(
      sizes.map((seen) => seen.length),
      [1, 1, 1, 1, 1],
    );
    assert.ok(
      sizes.every(([width]) => width >= 240),
      `${sizes}`,
    );
    await page.setViewport({ width: 320, height: 700 });
    await frames(page);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
    await closeQuiet(page);
  });
}

test('printed without being scrolled to, they show whole and without controls', async () => {
  const page = await site.show(`${SCRIPT}<div style="height: 2000px"></div>${fiveTags()}`);
  const figures = fiveOn(page);
  for (const figure of figures) assert.equal(await figure.ink(), 0, figure.tag);
  // Chromium prints the plane as paths, and each of the two surfaces as an image as wide as its stage.
  const pdf = Buffer.from(await page.pdf({ format: 'a5' })).toString('latin1');
  const { width } = await figures[3].boxOf('stage');
  assert.ok(pdf.split(`/Width ${width}\n`).length > 2);
  await page.emulateMediaType('print');
  for (const figure of figures) {
    await figure.drawn();
    assert.equal((await figure.boxOf('toolbar')).height, 0, figure.tag);
    const styles = await figure.read((element) => [
      getComputedStyle(element).breakInside,
      getComputedStyle(element.shadowRoot.querySelector('canvas')).objectFit,
    ]);
    assert.deepEqual(styles, ['avoid', 'contain']);
  }
  await closeQuiet(page);
});
