// The built command, and the page that it writes.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { dragPoint } from '../support/embedding.js';
import { axeViolations, drawn } from '../support/pages.js';
import { ROOT, useSite } from '../support/site.js';

const site = useSite();
const outer = mkdtempSync(join(tmpdir(), 'bezier-lesson-'));
const folder = join(outer, 'week 3');
after(() => rmSync(outer, { recursive: true }));

mkdirSync(folder);
cpSync(join(ROOT, 'demo/icon.svg'), join(folder, 'the icon.svg'));
cpSync(join(ROOT, 'demo/icon.svg'), join(outer, 'private.svg'));
writeFileSync(join(folder, 'arch.csv'), 'x,y\n0,0\n1,3\n4,3\n6,0\n');

const LESSON = `# Week </title> 3

<bezier-curve id="arch" src="arch.csv">An arch</bezier-curve>

![The icon](the%20icon.svg) and $B(t)$ [at a third](#arch?t=1/3). <script>window.ran = true</script>

## Questions

<bezier-exercise task="identify" target="natural">
Which kind is $S(u)$?
</bezier-exercise>

<bezier-exercise task="locate" rounds="3" seed="a"></bezier-exercise>

<bezier-exercise task="choice" choices="Yes|No" solution="No">
Is it a circle?
</bezier-exercise>
`;

function build(source: string, ...options: string[]) {
  writeFileSync(join(folder, 'lesson.md'), source);
  const command = [join(ROOT, 'dist/cli.js'), 'build', 'lesson.md', ...options];
  return spawnSync(process.execPath, command, { cwd: folder, encoding: 'utf8' });
}

function open(name: string, prepare?) {
  assert.equal(build(LESSON, '-o', name).stderr, '');
  return site.visit(pathToFileURL(join(folder, name)).href, prepare);
}

const scoreOn = (page) => page.$eval('.lesson-score', ({ textContent }) => textContent);
const pointsOn = (page) => page.$eval('bezier-curve', ({ points }) => points.join(' '));

test('the page needs no network, keeps the work, adds up the score and can be erased', async () => {
  const page = await open('out/page.html', (page) => page.setOfflineMode(true));
  assert.deepEqual(
    await page.evaluate(() => [
      document.title,
      window.ran,
      document.querySelector('p img').naturalWidth > 0,
    ]),
    ['Week </title> 3', null, true],
  );
  assert.equal(await pointsOn(page), '0,0 1,3 4,3 6,0');
  assert.equal(await scoreOn(page), 'Score: 0 of 5 (0%)');
  await drawn(page, await page.$('bezier-curve'));
  await dragPoint(page);
  const moved = await pointsOn(page);
  assert.notEqual(moved, '0,0 1,3 4,3 6,0');
  await drawn(page, await page.$('bezier-exercise'));
  await page.click('bezier-exercise >>> button::-p-text(Natural spline)');
  await page.click('bezier-exercise >>> button::-p-text(Check)');
  assert.equal(await scoreOn(page), 'Score: 1 of 5 (20%)');
  assert.deepEqual(await axeViolations(page), []);

  await page.reload();
  assert.deepEqual([await pointsOn(page), await scoreOn(page)], [moved, 'Score: 1 of 5 (20%)']);
  page.once('dialog', (dialog) => dialog.accept());
  await Promise.all([page.waitForNavigation(), page.click('footer button')]);
  assert.deepEqual(
    [await pointsOn(page), await scoreOn(page)],
    ['0,0 1,3 4,3 6,0', 'Score: 0 of 5 (0%)'],
  );
  assert.deepEqual(page.complaints, []);
  await page.close();
});

test('printed, it is a worksheet with every round, the choices and no buttons', async () => {
  const page = await open('sheet.html', (page) => page.emulateMediaType('print'));
  await drawn(page, await page.$('bezier-exercise'));
  const shown = (selector) =>
    page.$$eval(selector, (all) =>
      all.filter((each) => each.checkVisibility()).map((each) => each.textContent.trim()),
    );
  assert.equal((await shown('.round')).length, 2);
  assert.equal((await shown('.room')).length, 5);
  const buttons = await shown('bezier-exercise >>> button');
  assert.ok(buttons.includes('Natural spline') && !buttons.includes('Check'), `${buttons}`);
  assert.deepEqual([await shown('footer'), await shown('bezier-curve >>> button')], [[], []]);
  await page.close();
});

for (const width of [900, 360]) {
  test(`at ${width} px, pictures show with no script, and the live figures take their very room`, async () => {
    const page = await open('still.html', async (page) => {
      await page.setViewport({ width, height: 2000 });
      await page.setJavaScriptEnabled(false);
    });
    const heights = () =>
      page.$$eval('figure', (all) => all.map(({ offsetHeight }) => offsetHeight));
    const pictured = await page.$$eval('figure', (all) =>
      all.map((figure) => figure.querySelector('img')?.naturalWidth > 0),
    );
    assert.deepEqual(pictured, [true, true, true, false]);
    const still = await heights();
    await page.setJavaScriptEnabled(true);
    await page.reload();
    for (const figure of await page.$$('figure > :has(img)')) await drawn(page, figure);
    assert.deepEqual(await heights(), still);
    await page.close();
  });
}

for (const [source, options, message] of [
  ['a\n\n![b](gone.png)', [], /^Line 3: There is no file "gone.png"/],
  ['![b](../private.svg)', [], /^Line 1: .* is outside the lesson's folder/],
  ['![b](arch.csv)', [], /^Line 1: "arch.csv" is not a PNG/],
  ['a\n[b](#nobody?t=1)', [], /^Line 2: .*"nobody", which no figure has/],
  ['# Only a title', [], /The lesson is empty/],
  ['a', ['--to', 'pdf'], /"pdf" is not an export. The choices are: html/],
  ['a', ['--variants', '0'], /from 1 to 100/],
  ['a', ['--pass-mark', 'half'], /from 0 to 100/],
  ['a', ['-o', 'lesson.md'], /would overwrite the lesson/],
  ['a', ['--colour'], /Unknown option '--colour'/],
]) {
  test(`the command refuses ${JSON.stringify(source)} ${options.join(' ')}`, () => {
    const { status, stderr } = build(source, ...options);
    assert.match(stderr, message);
    assert.doesNotMatch(stderr, /\n\s+at /);
    assert.deepEqual([status, existsSync(join(folder, 'lesson.html'))], [1, false]);
  });
}
