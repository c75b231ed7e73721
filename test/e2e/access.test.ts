// WCAG 2.2 AA for every element: what axe-core can find, and what it cannot see on a canvas.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { TAGS } from '../../src/tags.js';
import { closeQuiet, figureOn, frames, SCRIPT, visitFive, shadowed } from '../support/figures.js';
import { axeViolations, drawn } from '../support/pages.js';
import { fiveTags, SCENES, SUBDIVISION } from '../support/scenes.js';
import { useSite } from '../support/site.js';

const site = useSite();

const PAPER = { light: 'background:#fff;color:#111', dark: 'background:#111;color:#eee' };

const show = (body, theme = 'light', prepare?) =>
  site.show(
    `${SCRIPT}<body style="max-width:640px;--bezier-height:260px;${PAPER[theme]}">
    <main><h1>Figures</h1>${body}</main>`,
    prepare,
  );

/** Each state that a student can put a scene in, entered by real input. */
const STATES = {
  'at rest': async () => {},
  'with its menu open': (page, tag) => page.click(`${tag} >>> .more`),
  async 'with a point open for typing'(page, tag) {
    await page.keyboard.press('Escape');
    await page.focus(`${tag} >>> [part~=handle][tabindex="0"]`);
    await page.keyboard.press('Enter');
    await shadowed(page, `${tag} >>> .editor`);
  },
  async 'with its keys listed'(page, tag) {
    await page.keyboard.press('Escape');
    await page.keyboard.press('?');
    await shadowed(page, `${tag} >>> kbd`);
  },
  async 'with a message'(page, tag) {
    await page.keyboard.press('Escape');
    await page.$eval(tag, (element) => element.setAttribute('points', 'nonsense'));
    await shadowed(page, `${tag} >>> [part=error]`);
  },
};

/** The controls, in all shadow roots, that are under 24 px either way. */
const smallTargets = (page) =>
  page.$$eval('>>> :is(button, select, input, [part~=handle])', (controls) =>
    controls.flatMap((control) => {
      const { width, height } = control.getBoundingClientRect();
      const name = control.ariaLabel ?? control.textContent;
      return width && Math.min(width, height) < 24 ? [`${name}: ${width} × ${height}`] : [];
    }),
  );

async function assertAccessible(page, what) {
  await frames(page);
  assert.deepEqual([...(await axeViolations(page)), ...(await smallTargets(page))], [], what);
}

for (const theme of Object.keys(PAPER)) {
  for (const { tag, isMesh } of [...SCENES, SUBDIVISION]) {
    test(`${tag} passes axe and has 24 px targets in every state, ${theme}`, async () => {
      // The bare cube shrinks to a ball too small to count as a drawn surface.
      const page = await show(`<${tag} ${isMesh ? 'preset="sheet"' : ''}></${tag}>`, theme);
      await figureOn(page, tag).visit();
      for (const [state, enter] of Object.entries(STATES)) {
        await enter(page, tag);
        await assertAccessible(page, state);
      }
      await page.close();
    });
  }

  test(`tables, panels and legends pass axe, ${theme}`, async () => {
    const page = await show(
      `<bezier-curve preset="table" label="Table"></bezier-curve>
      <bezier-curve preset="matrix" label="Matrix"></bezier-curve>
      <bezier-curve preset="bernstein" label="Sum"></bezier-curve>
      <spline-compare preset="de-boor"></spline-compare>
      <bezier-fit method="least-squares"></bezier-fit>
      <bezier-surface show="surface curvature construction"></bezier-surface>`,
      theme,
    );
    for (const figure of await page.$$('main > :not(h1)')) await drawn(page, figure);
    await assertAccessible(page, 'the page');
    await closeQuiet(page);
  });

  test(`a quiz passes axe from each question to its summary, ${theme}`, async () => {
    const page = await show('<bezier-exercise preset="quiz" seed="1"></bezier-exercise>', theme);
    const press = (name) => page.click(`bezier-exercise >>> button::-p-text(${name})`);
    for (let round = 1; round <= 6; round++) {
      await drawn(page, await page.$('bezier-exercise'));
      await assertAccessible(page, `question ${round}`);
      if (round === 1) await page.click('bezier-exercise >>> .choices button');
      await press('Check');
      await assertAccessible(page, `feedback ${round}`);
      await press(round < 6 ? 'Next' : 'esults');
    }
    await shadowed(page, 'bezier-exercise >>> [part=summary]');
    await assertAccessible(page, 'the summary');
    await closeQuiet(page);
  });
}

test('Tab goes through every element and out again, with a ring at each stop', async () => {
  const page = await show(
    `<a href="#">Start</a>${TAGS.map((tag) => `<${tag}></${tag}>`).join('')}<a href="#">End</a>`,
  );
  for (const tag of TAGS) await drawn(page, await page.$(tag));
  // In some versions of Chromium, Tab would start from what was last scrolled into view.
  await page.focus('a');
  const stops = [];
  while (stops.at(-1)?.tag !== 'a' && stops.length < 100) {
    await page.keyboard.press('Tab');
    stops.push(
      await page.evaluate(() => {
        let focused = document.activeElement;
        while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
        const { outlineStyle, outlineWidth } = getComputedStyle(focused);
        return {
          tag: document.activeElement.localName,
          name: focused.ariaLabel ?? focused.textContent,
          isHandle: focused.part.contains('handle'),
          hasRing: outlineStyle !== 'none' && parseFloat(outlineWidth) >= 1,
        };
      }),
    );
  }
  assert.deepEqual([...new Set(stops.map(({ tag }) => tag))], [...TAGS, 'a']);
  assert.deepEqual(
    stops.filter(({ isHandle }) => isHandle).map(({ tag }) => tag),
    TAGS,
  );
  assert.deepEqual(
    stops.filter(({ hasRing }) => !hasRing),
    [],
  );
  await closeQuiet(page);
});

test('a screen reader is told what each scene shows', async () => {
  const page = await show(fiveTags());
  const expected = {
    'bezier-curve': /from \(.*Cubic, degree 3.*2 control points.*\. Press \?/s,
    'spline-compare': /6 points.*Natural spline.*joins C²/s,
    'bezier-fit': /error/i,
    'bezier-surface': /degree 3.*3/is,
    'bezier-patches': /4 patches.*all C¹/s,
  };
  await visitFive(page, async ({ tag }) => {
    const root = await page.$(`${tag} >>> [part=stage]`);
    const stage = await page.accessibility.snapshot({ root, interestingOnly: false });
    assert.match(stage.description, expected[tag]);
    const buttons = (node) =>
      node.role === 'button' ? [node] : (node.children ?? []).flatMap(buttons);
    assert.ok(buttons(stage).length >= 4, tag);
    for (const { name } of buttons(stage)) assert.match(name, /\S at \(.*\d/);
  });
  await closeQuiet(page);
});

async function forceDarkColors(page) {
  const session = await page.createCDPSession();
  await session.send('Emulation.setEmulatedMedia', {
    features: [
      { name: 'forced-colors', value: 'active' },
      { name: 'prefers-color-scheme', value: 'dark' },
    ],
  });
}

test('an open exercise follows a switch to forced colours, and its button keeps its text', async () => {
  const page = await show('<bezier-exercise></bezier-exercise>');
  await drawn(page, await page.$('bezier-exercise'));
  await forceDarkColors(page);
  await shadowed(page, 'bezier-exercise >>> .frame.dark');
  const [adjusts, text, plate] = await page.$eval(
    'bezier-exercise >>> .primary button',
    (button) => {
      const { forcedColorAdjust, color, backgroundColor } = getComputedStyle(button);
      return [forcedColorAdjust, color, backgroundColor];
    },
  );
  assert.equal(adjusts, 'none');
  assert.notEqual(text, plate);
  await closeQuiet(page);
});

test('with forced colours, a figure is drawn on the system’s background', async () => {
  const page = await show(fiveTags(), 'light', forceDarkColors);
  await visitFive(page, async ({ tag, read }) => {
    const commonest = await read((element) => {
      const canvas = element.shadowRoot.querySelector('canvas');
      const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
      copy.drawImage(canvas, 0, 0);
      const pixels = new Uint32Array(
        copy.getImageData(0, 0, canvas.width, canvas.height).data.buffer,
      );
      const counts = new Map();
      for (const pixel of pixels) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
      return [...counts].sort((a, b) => b[1] - a[1])[0][0];
    });
    assert.equal(commonest.toString(16), 'ff000000', `${tag} is on opaque black`);
  });
  await closeQuiet(page);
});
