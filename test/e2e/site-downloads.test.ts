import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { choose, fill, nudge, preview } from '../support/builder.js';
import { drawn, openPage, sceneOf } from '../support/pages.js';
import { ROOT, useSite } from '../support/site.js';

const site = useSite();
const folder = mkdtempSync(join(tmpdir(), 'bezier-downloads-'));
after(() => rmSync(folder, { recursive: true }));

const forget = (page) => page.evaluateOnNewDocument(() => localStorage.clear());

const OPENERS = {
  served: (hash = '') => openPage(site, `builder.html${hash}`, forget),
  disk: () => site.visit(pathToFileURL(join(ROOT, 'dist/builder.html')).href, forget),
};

/** Presses a download button, and resolves to what the page then says. */
async function press(page, button) {
  const session = await page.createCDPSession();
  await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: folder });
  await page.click(`[name=${button}]`);
  const outcome = await page.waitForFunction(() => document.querySelector('.outcome').textContent);
  return outcome.jsonValue();
}

async function download(page, button, name) {
  assert.equal(await press(page, button), `Downloaded ${name}.`);
  const path = join(folder, name);
  for (let tries = 0; tries < 1200 && !existsSync(path); tries++) await sleep(50);
  return path;
}

for (const [place, open] of Object.entries(OPENERS)) {
  test(`${place}: the HTML file shows the edited scene from disk with no network`, async () => {
    const builder = await open();
    await nudge(builder);
    await fill(builder, 'label', `My curve: ${place}`);
    const edited = await sceneOf(await preview(builder));
    const path = await download(builder, 'html', `my-curve-${place}.html`);
    assert.deepEqual(builder.complaints, []);
    await builder.close();

    assert.ok(!readFileSync(path, 'utf8').includes(site.origin), 'It names this computer.');
    const requests = [];
    const page = await site.visit(pathToFileURL(path).href, (page) => {
      page.on(
        'request',
        (request) => request.url().startsWith('data:') || requests.push(request.url()),
      );
      return page.setOfflineMode(true);
    });
    const figure = await page.$('bezier-curve');
    await drawn(page, figure);
    assert.deepEqual(await sceneOf(figure), edited);
    assert.deepEqual([requests, page.complaints], [[page.url()], []]);
    await page.close();
  });

  test(`${place}: the zip has its manifest, and its quiz reports a score to an LMS`, async () => {
    const builder = await open();
    await choose(builder, 'scene', 'bezier-exercise');
    await builder.click('[name=task-identify]');
    await builder.click('[name=task-match]');
    await builder.select('[name=target-word]', 'natural');
    await fill(builder, 'label', place);
    await fill(builder, 'pass-mark', '60');
    const files = unzipSync(readFileSync(await download(builder, 'scorm', `${place}-scorm.zip`)));
    await builder.close();

    const manifest = strFromU8(files['imsmanifest.xml']);
    const listed = [...manifest.matchAll(/<file href="(.+?)"/g)].map(([, name]) => name);
    assert.deepEqual(['imsmanifest.xml', ...listed].sort(), Object.keys(files).sort());
    for (const name of listed) {
      const type = name.endsWith('.js') ? 'text/javascript' : 'text/html';
      site.routes[`/${place}/${name}`] = (_, response) =>
        response.setHeader('content-type', type).end(files[name]);
    }
    const page = await site.show(`<script src="/node_modules/scorm-again/dist/scorm12.js"></script>
      <script>API = new Scorm12API({ logLevel: 5 })</script>
      <iframe src="/${place}/index.html" width="800" height="650"></iframe>`);
    const frame = await (await page.$('iframe')).contentFrame();
    await drawn(frame, await frame.$('bezier-exercise'));
    await frame.click('bezier-exercise >>> button::-p-text(Natural spline)');
    await frame.click('bezier-exercise >>> button::-p-text(Check)');
    await page.waitForFunction(() => API.cmi.core.score.raw === '100');
    // With no pass mark it would be "completed".
    assert.equal(await page.evaluate(() => API.cmi.core.lesson_status), 'passed');
    assert.deepEqual(page.complaints, []);
    await page.close();
  });
}

const login = (_, response) => response.end('<!doctype html><title>Log in</title>');
const missing = (_, response) => response.writeHead(404).end();

for (const [cause, hash, passMark, answer, message] of [
  ['a missing script', '', '', missing, /answered 404 for scorm\.js/],
  ['a login page', '', '', login, /perhaps a login page/],
  ['a bad pass mark', '#bezier-exercise', 'half', undefined, /pass mark must be from 0 to 100/],
  ['a bad exercise', '#bezier-exercise?rounds=0', '', undefined, /rounds: "0"/],
]) {
  test(`${cause} is named, and nothing is downloaded`, async () => {
    site.routes['/dist/scorm.js'] = answer;
    const before = readdirSync(folder);
    const page = await OPENERS.served(hash);
    if (passMark) await fill(page, 'pass-mark', passMark);
    assert.match(await press(page, 'scorm'), message);
    assert.deepEqual(readdirSync(folder), before);
    await page.close();
  });
}
