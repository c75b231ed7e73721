import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import {
  divForm,
  iframeForm,
  linkForm,
  scriptTag,
  tagForm,
  viewerLink,
} from '../../src/embed/snippets.js';
import { arch, awkward, dragPoint, everyTag, sceneIn } from '../support/embedding.js';
import { shadowed } from '../support/figures.js';
import { ROOT, useSite } from '../support/site.js';

const site = useSite();
const LISTEN = '<script>heard = []; onmessage = ({ data }) => heard.push(data)</script>';
const frameOf = async (page) => (await page.waitForSelector('iframe')).contentFrame();
const alertIn = (page) => page.$eval('main > [role=alert]', (node) => node.textContent);

for (const scene of everyTag('/dist')) {
  test(`the four forms of ${scene.tag} give the same scene`, async () => {
    const forms = [tagForm, divForm, linkForm, iframeForm].map((form) => form(scene));
    const page = await site.show(scriptTag('/dist', `${scene.tag}.js`) + forms.join(''));
    const first = await sceneIn(page, scene.tag);
    assert.deepEqual([first.name, first.error], [scene.text, null]);
    for (const index of [1, 2]) assert.deepEqual(await sceneIn(page, scene.tag, index), first);
    await page.$eval('iframe', (frame) => frame.scrollIntoView());
    assert.deepEqual(await sceneIn(await frameOf(page), scene.tag), first);
    await page.close();
  });
}

test('it fills its window and follows the fragment, from disk', async () => {
  const page = await site.visit(viewerLink(arch(pathToFileURL(join(ROOT, 'dist')).href)));
  assert.equal((await sceneIn(page)).points, '0,0 1,2 3,0');
  for (const [width, height] of [
    [900, 700],
    [320, 360],
  ]) {
    await page.setViewport({ width, height });
    const sizes = await page.$eval('bezier-curve', (scene) => [
      scene.offsetWidth,
      scene.offsetHeight,
      document.documentElement.scrollHeight,
    ]);
    assert.deepEqual(sizes, [width, height, height]);
  }
  await page.evaluate(() => (location.hash = 'spline-compare?points=0,0+1,1+2,0'));
  assert.equal((await sceneIn(page, 'spline-compare')).points, '0,0 1,1 2,0');
  assert.equal(await page.$('bezier-curve'), null);
  assert.deepEqual(page.complaints, []);
  await page.close();
});

test('it draws and edits under a strict Content-Security-Policy', async () => {
  site.routes['/dist/strict.html'] = (_, response) =>
    response
      .writeHead(200, {
        'content-type': 'text/html',
        'content-security-policy': "default-src 'self'",
      })
      .end(readFileSync(join(ROOT, 'dist/embed.html')));
  const page = await site.visit('/dist/strict.html#bezier-curve?points=0,0+1,2+3,0');
  await dragPoint(page);
  assert.notEqual((await sceneIn(page)).points, '0,0 1,2 3,0');
  assert.equal(await page.$eval('bezier-curve', (scene) => scene.offsetHeight), 700);
  assert.deepEqual(page.complaints, []);
  await page.close();
});

test('a bad fragment gets a message, as text', async () => {
  const page = await site.visit('/dist/embed.html');
  assert.match(await alertIn(page), /names no scene/);
  for (const [hash, message] of [
    ['script?src=a.js', /"script" is not a scene.*bezier-curve/],
    ['%E0%', /is not a scene/],
    ['bezier-curve?src=data:,0', /same site/],
    ['bezier-curve?image=data:,0', /^image: .*same site/],
    ['bezier-curve?<b>pionts=1', /"<b>pionts" was ignored.*points/],
    ['bezier-curve?storage-key=a', /"storage-key" was ignored/],
  ]) {
    await page.evaluate(
      (hash) => new Promise((done) => ((onhashchange = () => done()), (location.hash = hash))),
      hash,
    );
    assert.match(await alertIn(page), message);
  }
  await page.goto(`${site.origin}/dist/embed.html?#bezier-curve?points=1,two`);
  assert.match((await sceneIn(page)).error, /"two" is not a number/);
  await page.close();
});

test('an old browser is told so by the viewer', async () => {
  const age = (page) => page.evaluateOnNewDocument('delete Array.prototype.with');
  const viewer = await site.visit(viewerLink(arch('/dist')), age);
  assert.match(await alertIn(viewer), /too old.*Safari 16\.4/);
  await viewer.close();
});

test('in a sandboxed frame it passes on edits, and asks for a height that settles', async () => {
  const frame = iframeForm({ ...arch('/dist'), height: 150 }).replace(
    '<iframe',
    '$& sandbox="allow-scripts"',
  );
  const page = await site.show(LISTEN + frame);
  const heights = () =>
    page.evaluate(() =>
      heard.filter((data) => data.subject === 'lti.frameResize').map((data) => data.height),
    );
  await page.waitForFunction(() => heard.length);
  const [height] = await heights();
  assert.ok(height > 400 && height < 650, `${height}`);
  await page.$eval('iframe', (node, height) => (node.height = height), height);
  const viewer = await frameOf(page);
  await viewer.waitForFunction(
    (height) => document.querySelector('bezier-curve').offsetHeight === height,
    {},
    height,
  );
  await dragPoint(page, viewer);
  const change = await page.waitForFunction(() =>
    heard.find((data) => data.type === 'bezier-change'),
  );
  const { state, points } = await sceneIn(viewer);
  assert.notEqual(points, '0,0 1,2 3,0');
  assert.deepEqual((await change.jsonValue()).state, state);
  assert.deepEqual(await heights(), [height]);

  await page.setViewport({ width: 400, height: 700 });
  await page.waitForFunction((height) => heard.at(-1).height < height, {}, height);
  assert.deepEqual(page.complaints, []);
  await page.close();
});

test('without the script, the link form opens the viewer', async () => {
  const scene = awkward('/dist');
  const page = await site.show(linkForm(scene));
  await Promise.all([page.waitForNavigation(), page.click('a')]);
  const { points, name } = await sceneIn(page);
  assert.deepEqual([points, name], ['0,0 1,2 3,0', scene.attributes.label]);
  await page.close();
});

async function chooseFromMenu(page, frame, item) {
  await frame.click('bezier-curve >>> .more');
  await (await shadowed(frame, `bezier-curve >>> ::-p-text(${item})`)).click();
}

test('"Copy link" and "Copy embed code" reproduce the scene as edited', async () => {
  await site.browser
    .defaultBrowserContext()
    .overridePermissions(site.origin, ['clipboard-read', 'clipboard-sanitized-write']);
  const page = await site.show(scriptTag('/dist') + tagForm(arch('')));
  await dragPoint(page);
  const edited = await sceneIn(page);
  const copied = [];
  for (const [item, start] of [
    ['Copy link', 'http'],
    ['Copy embed code', '<iframe'],
  ]) {
    await chooseFromMenu(page, page, item);
    const text = await page.waitForFunction(
      async (start) => {
        const text = await navigator.clipboard.readText();
        return text.startsWith(start) && text;
      },
      {},
      start,
    );
    copied.push(await text.jsonValue());
  }
  await page.goto(copied[0]);
  assert.deepEqual(await sceneIn(page), edited);
  await page.close();
  const host = await site.show(copied[1]);
  assert.deepEqual(await sceneIn(await frameOf(host)), edited);
  await host.close();
});

test('where there is no clipboard, the link is shown to be copied by hand', async () => {
  const page = await site.show(
    iframeForm(arch('/dist')).replace(/allow=".*?"/, 'sandbox="allow-scripts"'),
  );
  const viewer = await frameOf(page);
  await dragPoint(page, viewer);
  const edited = await sceneIn(viewer);
  await chooseFromMenu(page, viewer, 'Copy link');
  const field = await shadowed(viewer, 'bezier-curve >>> textarea');
  await page.goto(await field.evaluate((node) => node.value));
  assert.deepEqual(await sceneIn(page), edited);
  await page.close();
});
