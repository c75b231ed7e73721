import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { EXPORTS } from '../../src/lesson/exports/table.js';
import { figuresOf } from '../../src/lesson/lesson.js';
import { parseLesson } from '../../src/lesson/parse.js';
import { fill } from '../support/builder.js';
import { shadowed } from '../support/figures.js';
import { axeViolations, openPage } from '../support/pages.js';
import { ROOT, useSite } from '../support/site.js';

const site = useSite();
const folder = mkdtempSync(join(tmpdir(), 'bezier-editor-'));
after(() => rmSync(folder, { recursive: true }));

const ICON = join(ROOT, 'demo/icon.svg');

/** Storage is emptied once, so that a reload finds the draft. */
const prepare = (width) => async (page) => {
  await page.setViewport({ width, height: 1000 });
  await page.evaluateOnNewDocument(() => {
    if (window === top) window.name ||= (localStorage.clear(), 'used');
  });
};

async function openEditor(hash = '#lesson', width = 1200) {
  const page = await openPage(site, `builder.html${hash}`, prepare(width));
  await page.waitForSelector('[name=lesson-title]');
  return page;
}

const card = (name) => `.card[aria-label="${name}"]`;
const cardNames = (page) => page.$$eval('.card', (all) => all.map(({ ariaLabel }) => ariaLabel));
const add = (page, kind) => page.click(`.adding [name=add-${kind}]`);

/** A press that the editor's sticky bar cannot be in the way of. */
async function press(page, selector) {
  await page.focus(selector);
  await page.keyboard.press('Enter');
}

async function download(page, button, name) {
  const path = join(folder, name);
  rmSync(path, { force: true });
  const session = await page.createCDPSession();
  await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: folder });
  await press(page, `[name=${button}]`);
  for (let tries = 0; tries < 1200 && !existsSync(path); tries++) {
    assert.equal(await page.$('.result ::-p-text(Nothing was made)'), null, name);
    await sleep(50);
  }
  return readFileSync(path, 'utf8');
}

test('a teacher writes a lesson with no Markdown, and it outlasts a reload', async () => {
  const page = await openEditor();
  await fill(page, 'lesson-title', 'Week 3');
  await add(page, 'text');
  await page.keyboard.type('Look here');
  await add(page, 'figure');
  await (
    await shadowed(page, `${card('Figure 1')} bezier-curve >>> [part~=handle][tabindex="0"]`)
  ).focus();
  await page.keyboard.press('ArrowUp');
  await page.$eval('textarea', (area) => area.setSelectionRange(4, 9));
  await press(page, '[name=cue]');
  await fill(page, 'cue-t', '1/3');
  await press(page, '[name=cue-insert]');
  await press(page, '[name=bold]');
  assert.equal(
    await page.$eval('.shown a.bezier-cue[data-t="1/3"] strong', (e) => e.textContent),
    'here',
  );
  await press(page, '.shown a.bezier-cue');
  await page.waitForFunction(() => document.querySelector('.card bezier-curve').t === 1 / 3);
  await add(page, 'picture');
  await (await page.$('[name=picture-file]')).uploadFile(ICON);
  await page.waitForSelector('.is-picture img');
  for (const [name, points] of [
    ['Question 1', '0,0 1,2 3,0'],
    ['Question 2', '0,0 2,2 4,0'],
  ]) {
    await add(page, 'question');
    await page.$$eval(`${card(name)} details`, (all) =>
      all.forEach((details) => (details.open = true)),
    );
    await page.type(`${card(name)} [name=points]`, points);
  }
  const { points } = await page.$eval('.card bezier-curve', ({ state }) => state);

  await page.reload();
  await page.waitForSelector('.card');
  const source = await download(page, 'save', 'week-3.md');
  const [curve, ...questions] = figuresOf(parseLesson(source));
  assert.deepEqual([curve.attributes.points, curve.attributes.t], [points.join(' '), undefined]);
  assert.ok(source.includes(`Look [**here**](#${curve.attributes.id}?t=1/3)`), source);
  assert.match(source, /^!\[\]\(data:image\/svg\+xml;base64,/m);
  assert.deepEqual(
    questions.map(({ attributes }) => attributes.points),
    ['0,0 1,2 3,0', '0,0 2,2 4,0'],
  );
  assert.deepEqual([page.complaints, page.strays], [[], []]);
  await page.close();
});

test('cards move and go, and Undo brings back their order and a figure’s settings', async () => {
  const page = await openEditor();
  for (const kind of ['chapter', 'text', 'figure']) await add(page, kind);
  await page.click('.card [name=show-hull]');
  await press(page, `${card('Figure 1')} [name=up]`);
  await page.keyboard.press('Enter');
  await press(page, `${card('Text 1')} [name=remove]`);
  assert.deepEqual(await cardNames(page), ['Figure 1', 'Chapter 1']);
  const hasHull = () => page.$eval('.card bezier-curve', ({ show }) => show.includes('hull'));
  for (let step = 0; step < 3; step++) await press(page, '[name=undo]');
  assert.deepEqual(
    [await cardNames(page), await hasHull()],
    [['Chapter 1', 'Text 1', 'Figure 1'], true],
  );
  await press(page, '[name=undo]');
  assert.equal(await hasHull(), false);
  await press(page, '[name=redo]');
  assert.equal(await hasHull(), true);
  await page.close();
});

test('a single figure joins the lesson as it stands, once', async () => {
  const page = await openPage(
    site,
    'builder.html#bezier-curve?preset=cusp&label=A+cusp',
    prepare(1200),
  );
  await press(page, '[name=to-lesson]');
  await page.waitForSelector('.card bezier-curve[preset=cusp]');
  await page.reload();
  await page.waitForSelector('.card');
  assert.equal(
    await download(page, 'save', 'lesson.md'),
    '<bezier-curve preset="cusp">A cusp</bezier-curve>\n',
  );
  await page.close();
});

test('a large photograph is made smaller, and a file that is no picture is named', async () => {
  const page = await openEditor();
  const photograph = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 3200, height: 2400 });
    canvas.getContext('2d').fillRect(0, 0, 900, 900);
    return canvas.toDataURL('image/jpeg').split(',')[1];
  });
  writeFileSync(join(folder, 'photo.jpg'), Buffer.from(photograph, 'base64'));
  writeFileSync(join(folder, 'words.png'), 'words');
  await add(page, 'picture');
  await (await page.$('[name=picture-file]')).uploadFile(join(folder, 'words.png'));
  await page.waitForSelector('.card ::-p-text(words.png cannot be read)');
  await (await page.$('[name=picture-file]')).uploadFile(join(folder, 'photo.jpg'));
  const picture = await page.waitForSelector('.is-picture img');
  assert.equal(await picture.evaluate((img) => img.decode().then(() => img.naturalWidth)), 1600);
  await page.close();
});

test('a file opens with its pictures, and a mistake in it is shown on its card', async () => {
  const path = join(folder, 'given.md');
  writeFileSync(path, '# Given\n\n![An icon](img/icon.svg)\n\n## One\n\nSee $\\nope$.\n');
  const page = await openEditor();
  await (await page.$('[name=open-file]')).uploadFile(path, ICON);
  await page.waitForSelector('.is-picture img[alt="An icon"]');
  assert.match(await page.$eval(`${card('Text 1')} .notice`, (e) => e.textContent), /\\nope/);
  await press(page, '[name=export-html]');
  await page.waitForSelector('[name=mend]');
  assert.match(
    await page.$eval('[data-export=html] .result', (e) => e.textContent),
    /Nothing was made. Text 1: The formula/,
  );
  await page.close();
});

test('from disk, "Use this chapter" asks before it touches a draft, and every export downloads', async () => {
  const course = pathToFileURL(join(ROOT, 'dist/index.html')).href;
  const page = await site.visit(course, prepare(1200));
  await Promise.all([page.waitForNavigation(), press(page, '#fitting .use')]);
  await page.waitForSelector('.card');
  const count = (await cardNames(page)).length;
  await page.goto(course.replace('index.html', 'builder.html#lesson?chapter=lines'));
  await page.waitForSelector('[name=append]');
  assert.equal((await cardNames(page)).length, count);
  await press(page, '[name=replace]');
  for (const [name, { suffix }] of Object.entries(EXPORTS)) {
    assert.ok(
      (await download(page, `export-${name}`, `curves-from-lines${suffix}`)).length > 1000,
      name,
    );
  }
  const written = parseLesson(await download(page, 'save', 'curves-from-lines.md'));
  const original = parseLesson(
    readFileSync(join(ROOT, 'demo/course/chapters/10-lines.md'), 'utf8'),
  );
  const contentOf = ({ chapters }) =>
    JSON.stringify(chapters, (key, value) => (/line$/i.test(key) ? 0 : value));
  assert.equal(contentOf(written), contentOf(original));

  await press(page, '[name=preview]');
  const frame = await (await page.waitForSelector('dialog[open] iframe')).contentFrame();
  await frame.waitForSelector('.lesson-score:not(:empty)');
  assert.deepEqual(page.complaints, []);
  await page.close();
});

test('the editor fits 320 px and passes axe-core', async () => {
  const page = await openEditor('#lesson?chapter=fitting', 320);
  await page.waitForSelector('.card');
  await page.$$eval('details', (all) => all.forEach((details) => (details.open = true)));
  assert.ok(await page.$eval('html', (root) => root.scrollWidth <= root.clientWidth));
  assert.deepEqual(await axeViolations(page), []);
  await page.close();
});
