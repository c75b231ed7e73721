import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { KINDS } from '../../demo/kinds.js';
import { SCENES } from '../../src/scenes/all.js';
import { TAGS } from '../../src/tags.js';
import { dragPoint } from '../support/embedding.js';
import { axeViolations, drawn, openPage, sceneOf } from '../support/pages.js';
import { ROOT, useSite } from '../support/site.js';

const site = useSite();
const FIGURES = 'figure > :first-child';

test('every figure of the course draws, under a sub-path and with an empty console', async () => {
  const page = await openPage(site, '');
  const tags = new Set();
  for (const figure of await page.$$(FIGURES)) {
    const [tag, markup, error] = await figure.evaluate((e) => [e.localName, e.outerHTML, e.error]);
    assert.equal(error, null, markup);
    const isWordsAlone = tag === 'bezier-exercise' && !markup.includes('<img');
    if (isWordsAlone) await figure.waitForSelector('>>> [part=toolbar]');
    else await drawn(page, figure).catch(() => assert.fail(`Blank: ${markup}`));
    tags.add(tag);
  }
  assert.deepEqual([...tags].sort(), [...TAGS].sort());
  assert.deepEqual([page.complaints, page.strays], [[], []]);
  await page.close();
});

test('each chapter is in the contents and ends in an exercise, and no link is dead', async () => {
  const page = await openPage(site, '');
  const chapters = await page.$$eval('.chapter', (all) =>
    all.map(({ id, lastElementChild }) => [
      `#${id}`,
      !!lastElementChild.querySelector('bezier-exercise'),
    ]),
  );
  const listed = await page.$$eval('.contents a:has(svg)', (all) =>
    all.map(({ hash }) => [hash, true]),
  );
  assert.ok(chapters.length);
  assert.deepEqual(chapters, listed);
  const dead = await page.$$eval('a', async (links) => {
    const found = await Promise.all(
      links.map(async (link) =>
        link.getAttribute('href')[0] === '#'
          ? !!document.querySelector(link.hash)
          : (await fetch(link.href, { method: 'HEAD' })).ok,
      ),
    );
    return links.filter((_, i) => !found[i]).map(({ href }) => href);
  });
  assert.deepEqual(dead, []);
  await page.close();
});

test('the markup under each figure makes that figure', async () => {
  const page = await openPage(site, '');
  const pairs = await page.$$eval('figure', (figures) =>
    figures.map((figure) => {
      const holder = document.createElement('div');
      holder.innerHTML = figure.querySelector('code').textContent;
      // An exercise with no seed draws its own.
      return [figure, holder].map(({ firstElementChild: scene }) => ({
        ...scene.state,
        progress: null,
        controls: scene.controls,
        text: scene.task ? '' : scene.textContent.replace(/\s+/g, ' ').trim(),
      }));
    }),
  );
  for (const [live, copied] of pairs) assert.deepEqual(copied, live);
  await page.close();
});

test('Copy copies the markup, or selects it where there is no clipboard', async () => {
  await site.browser
    .defaultBrowserContext()
    .overridePermissions(site.origin, ['clipboard-read', 'clipboard-sanitized-write']);
  const page = await openPage(site, 'scenes.html');
  const markup = '<bezier-curve>A Bézier curve</bezier-curve>';
  await page.click('.code button');
  await page.waitForSelector('.code [role=status]:not(:empty)');
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), markup);
  await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', {}));
  await page.click('.code button');
  assert.equal(await page.evaluate(() => `${getSelection()}`), markup);
  await page.close();
});

test('Customise opens the same figure in the builder', async () => {
  const page = await openPage(site, '');
  const figure = await page.$('[preset=hull]');
  const before = await sceneOf(figure);
  await Promise.all([
    page.waitForNavigation(),
    page.$eval('[preset=hull] + * a', (link) => link.click()),
  ]);
  assert.deepEqual(await sceneOf(await page.$('#preview > *')), before);
  await page.close();
});

test('tabs work by pointer and key, and keep each scene’s edits and history', async () => {
  const page = await openPage(site, 'scenes.html', (page) =>
    page.setViewport({ width: 1100, height: 900 }),
  );
  const points = () => page.$eval('bezier-curve', ({ points }) => points);
  const showing = () =>
    page.$$eval(`[role=tabpanel]:not([hidden]) ${FIGURES}`, (all) =>
      all.map((e) => e.localName).join(),
    );
  const original = await points();
  await drawn(page, await page.$('bezier-curve'));
  await dragPoint(page);
  const edited = await points();
  assert.notDeepEqual(edited, original);

  await page.click('#spline-compare-tab');
  for (const tag of KINDS.slice(1).map(({ tag }) => tag)) {
    assert.equal(await showing(), tag);
    await drawn(page, await page.$(tag));
    await page.keyboard.press('ArrowRight');
  }
  assert.equal(await showing(), 'bezier-curve');
  assert.deepEqual(await points(), edited);
  await page.click('bezier-curve >>> [aria-label=Undo]');
  assert.deepEqual(await points(), original);

  await page.focus('[role=tab][tabindex="0"]');
  await page.keyboard.press('End');
  await page.reload();
  assert.equal(await showing(), 'bezier-exercise');
  assert.deepEqual([page.complaints, page.strays], [[], []]);
  await page.close();
});

test('the gallery has a picture of every preset, which opens it live and at its own address', async () => {
  assert.deepEqual(KINDS.map(({ tag }) => tag).sort(), [...TAGS].sort());
  const page = await openPage(site, 'scenes.html');
  for (const { model } of SCENES) {
    const pictured = await page.$$eval(`#${model.tag}-panel .gallery a`, (links) =>
      Promise.all(links.map(async (link) => (await fetch(link.firstChild.src)).ok && link.hash)),
    );
    assert.deepEqual(
      pictured,
      Object.keys(model.presets).map((name) => `#${model.tag}?preset=${name}`),
    );
  }
  await page.click('.gallery [href$=cusp]');
  await drawn(page, await page.waitForSelector('bezier-curve[preset=cusp]'));
  await page.reload();
  assert.match(
    await page.$eval('figure code', (code) => code.textContent),
    /^<bezier-curve preset="cusp">/,
  );
  await page.close();
});

test('the course works from disk', async () => {
  const page = await site.visit(pathToFileURL(join(ROOT, 'dist/index.html')).href);
  await drawn(page, await page.$(FIGURES));
  assert.match(await page.$eval('figure code', (code) => code.textContent), /^<bezier-curve /);
  assert.deepEqual(page.complaints, []);
  await page.close();
});

for (const file of ['index.html', 'scenes.html', 'builder.html', 'builder.html#bezier-exercise']) {
  for (const [scheme, width] of [
    ['light', 1200],
    ['dark', 320],
  ]) {
    test(`${file} fits ${width} px and passes axe-core in the ${scheme} scheme`, async () => {
      const page = await openPage(site, file, async (page) => {
        await page.setViewport({ width, height: 800 });
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
      });
      await page.$$eval('details', (all) => all.forEach((details) => (details.open = true)));
      await page.$$eval(FIGURES, (all) => Promise.all(all.map((figure) => figure.updateComplete)));
      const overflow = await page.$eval('html', (root) => root.scrollWidth - root.clientWidth);
      assert.ok(overflow <= 0, `${overflow} px too wide`);
      assert.deepEqual(await axeViolations(page), []);
      await page.close();
    });
  }
}
