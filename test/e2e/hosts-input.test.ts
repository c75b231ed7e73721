import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  assertNear,
  closeQuiet,
  eventually,
  figureOn,
  fingersOn,
  frames,
  SCRIPT,
  SMALL,
  visitFive,
  withTouch,
} from '../support/figures.js';
import { fiveTags, SCENES } from '../support/scenes.js';
import { useSite } from '../support/site.js';

const site = useSite();
const LONG_PAGE = `${SCRIPT}${SMALL}<main style="padding: 900px 0">${fiveTags()}</main>`;

const scrollOf = (page) => page.evaluate(() => scrollY);

/** Waits for a scroll from `start` to begin and to end. */
async function scrolled(page, start, tag) {
  await eventually(async () => {
    const before = await scrollOf(page);
    await frames(page, 4);
    return before !== start && before === (await scrollOf(page));
  }, `the page to scroll over ${tag}`);
}

/** The distance on screen between the first and the last point. */
const spanOf = (figure) =>
  figure.read((element) => {
    const [from, to] = [0, -1].map((i) => element.toClient(element.points.at(i)));
    return Math.hypot(to[0] - from[0], to[1] - from[1]);
  });

test('a finger drags a handle, a cancelled touch leaves no trace, and a swipe scrolls', async () => {
  const page = await site.show(LONG_PAGE, withTouch);
  const { touch, swipe } = await fingersOn(page);
  await visitFive(page, async (figure) => {
    const [state, scroll, [x, y]] = [
      await figure.state(),
      await scrollOf(page),
      await figure.handle(),
    ];
    await swipe([x, y], [10, 40]);
    assertNear(await figure.handle(), [x + 10, y + 40], figure.tag);
    await touch('Cancel');
    assert.deepEqual(await figure.state(), state);

    await swipe([x, y], [10, 40]);
    await touch('End');
    const edited = await figure.state();
    assert.notDeepEqual(edited, state);
    assert.equal(await scrollOf(page), scroll);

    await swipe(await figure.background(), [0, -80]);
    await touch('End');
    await scrolled(page, scroll, figure.tag);
    assert.deepEqual(await figure.state(), edited);
  });
  await closeQuiet(page);
});

test('a pinch zooms the figure, not the page', async () => {
  const page = await site.show(LONG_PAGE, withTouch);
  const { touch } = await fingersOn(page);
  await visitFive(page, async (figure) => {
    const [span, [x, y]] = [await spanOf(figure), await figure.background()];
    const points = () => figure.read((element) => element.points);
    const before = await points();
    await touch('Start', [x, y]);
    await touch('Start', [x, y], [x - 100, y]);
    for (const gap of [125, 150]) await touch('Move', [x, y], [x - gap, y]);
    await touch('End');
    assert.ok(Math.abs((await spanOf(figure)) / span - 1.5) < 0.1, figure.tag);
    assert.deepEqual(
      [await points(), await page.evaluate(() => visualViewport.scale)],
      [before, 1],
    );
  });
  await closeQuiet(page);
});

test('a plain wheel scrolls the page, and Ctrl+wheel zooms', async () => {
  const page = await site.show(LONG_PAGE);
  await visitFive(page, async (figure) => {
    const [span, scroll] = [await spanOf(figure), await scrollOf(page)];
    await page.mouse.move(...(await figure.background()));
    await page.keyboard.down('Control');
    await page.mouse.wheel({ deltaY: -100 });
    await page.keyboard.up('Control');
    await eventually(async () => (await spanOf(figure)) > 1.2 * span, `${figure.tag} to zoom`);
    assert.equal(await scrollOf(page), scroll);

    const zoomed = await spanOf(figure);
    await page.mouse.wheel({ deltaY: 60 });
    await scrolled(page, scroll, figure.tag);
    assert.ok(Math.abs((await spanOf(figure)) - zoomed) < 0.01, figure.tag);
  });
  await closeQuiet(page);
});

test('in reveal.js they are sharp and editable, and their keys and drags turn no slide', async () => {
  const reveal = '/node_modules/reveal.js/dist';
  const slides = SCENES.map(({ tag }) => `<section><${tag}></${tag}></section>`).join('');
  const page = await site.show(
    `<link rel="stylesheet" href="${reveal}/reveal.css">${SCRIPT}
    <body style="background: #191919"><div class="reveal" style="color: white; font-size: 42px">
      <div class="slides"><section>First</section>${slides}<section>Last</section></div>
    </div>
    <script src="${reveal}/reveal.js"></script>
    <script>Reveal.initialize({ width: 600, height: 520, viewDistance: 1, transitionSpeed: 'fast' })</script>`,
    withTouch,
  );
  const { touch, swipe } = await fingersOn(page);
  const slide = () => page.evaluate(() => Reveal.getIndices().h);
  await eventually(() => page.evaluate(() => Reveal.isReady()), 'the slides');
  assert.ok((await page.evaluate(() => Reveal.getScale())) > 1.1);
  for (const [i, { tag }] of SCENES.entries()) {
    await page.evaluate(() => document.activeElement.blur());
    await page.keyboard.press('ArrowRight');
    const figure = figureOn(page, tag);
    await figure.drawn();
    await eventually(() => page.evaluate(() => !document.getAnimations().length), 'the slide');
    await eventually(figure.isSharp, `${tag} to be sharp`);
    const look = await figure.read((element) => {
      const { fontSize, colorScheme } = getComputedStyle(
        element.shadowRoot.querySelector('[part=readout]'),
      );
      return [fontSize, colorScheme];
    });
    assert.deepEqual(look, ['14px', 'dark']);

    await figure.drag();
    await figure.nudge();
    for (const key of ['n', 'p', 'End', 'Home']) await page.keyboard.press(key);
    await swipe(await figure.handle(), [120, 0]);
    await touch('End');
    assert.equal(await slide(), i + 1, tag);
  }
  await closeQuiet(page);
});
