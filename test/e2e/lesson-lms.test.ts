// A lesson as a SCORM package and as a Moodle Book.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makeQuestion } from '../../src/core/exercise/index.js';
import { sceneIn } from '../support/embedding.js';
import { exported } from '../support/exports.js';
import { launch, servePackage, serveZip } from '../support/lms.js';
import { useSite } from '../support/site.js';

const site = useSite();

const LESSON = `# Week 3

Look at B(n) [at a third](#arch?t=1/3&label=f(y)), and at [the surface](#hill?u=0).

<bezier-curve id="arch" points="0,0 1,2 3,0" storage-key="a">An arch</bezier-curve>

## A & B: charset=x

<bezier-surface id="hill"></bezier-surface>

<bezier-exercise task="locate" seed="a" rounds="3"></bezier-exercise>

<bezier-exercise task="locate" seed="b">
Where is **B**?
</bezier-exercise>
`;

const answer = (frame, index, seed) =>
  frame.evaluate(
    (index, solution) => {
      const quiz = document.querySelectorAll('bezier-exercise')[index];
      quiz.answer = solution;
      quiz.check();
    },
    index,
    makeQuestion('locate', seed).solution,
  );

test('SCORM has one score and an interaction for each question, and resumes after a revision', async () => {
  const publish = async (source) =>
    servePackage(site, (await exported(source, 'scorm', { passMark: 50 })).bytes);
  let visit = await launch(await publish(LESSON));
  await answer(visit.frame, 1, 'b');
  assert.deepEqual(await visit.result(), ['incomplete', '25']);
  await visit.frame.$eval('bezier-curve', (curve) => (curve.points = '0,0 5,5'));
  await answer(visit.frame, 0, 'a');
  const server = await visit.server();
  assert.deepEqual(
    [0, 1, 2, 3].map((index) => server[`cmi.interactions.${index}.result`]),
    ['correct', 'neutral', 'neutral', 'correct'],
  );

  const revised = LESSON.replace('Look', '<spline-compare></spline-compare>\n\nLook');
  visit = await launch(await publish(revised), await visit.leave());
  assert.deepEqual(await visit.result(), ['incomplete', '50']);
  assert.equal((await sceneIn(visit.frame)).points, '0,0 5,5');
  assert.match(await visit.frame.$eval('.lesson-score', (line) => line.textContent), /50/);
  assert.equal(await visit.frame.evaluate(() => localStorage.length), 0);
  await visit.leave();
});

test('a Book has a page for each chapter, which runs as Moodle imports it', async () => {
  const { bytes, notes } = await exported(LESSON, 'moodle-book');
  assert.match(notes.join(), /records no marks/);
  const { files, folder } = serveZip(site, bytes);
  const names = Object.keys(files).filter((name) => name.endsWith('.html'));
  // Moodle reads these parts with regular expressions, and keeps only the files that they name.
  const titles = names.map((name) => /<title>([^<]+)<\/title>/.exec(files[name])[1]);
  assert.deepEqual(titles, ['Week 3', 'A &#38; B: charset&#61;x']);
  const bodies = names.map((name) => /<body>(.+)<\/body>/s.exec(files[name])[1]);
  const named = [...bodies.join().matchAll(/(?:src|href)="([^"#]+)"/g)].map(([, name]) => name);
  assert.deepEqual(new Set([...named, names[0], 'lesson.css']), new Set(Object.keys(files)));
  assert.doesNotMatch(bodies.join(), /<bezier-|\([ny]\)/);

  const page = await site.visit(folder + names[0]);
  assert.equal((await sceneIn(page)).name, 'An arch');
  await page.click('.bezier-cue');
  await page.waitForFunction(() => document.querySelector('bezier-curve').t === 1 / 3);
  assert.equal((await sceneIn(page)).name, 'f(y)');
  await Promise.all([page.waitForNavigation(), page.click('::-p-text(the surface)')]);
  assert.equal((await sceneIn(page, 'bezier-surface')).error, null);
  assert.equal(await page.$eval('bezier-exercise strong', (node) => node.textContent), 'B');
  assert.deepEqual(page.complaints, []);
  await page.close();
});

test('on a phone, tall workings do not take the room of the drawing', async () => {
  const source = '<spline-compare preset="forms"></spline-compare>';
  const { bytes } = await exported(source, 'html');
  site.routes['/forms.html'] = new TextDecoder().decode(bytes);
  const page = await site.visit('/forms.html', (page) =>
    page.setViewport({ width: 360, height: 800 }),
  );
  await sceneIn(page, 'spline-compare');
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  const height = await page.$eval('spline-compare >>> [part=stage]', (stage) => stage.offsetHeight);
  assert.ok(height >= 240, `${height} px`);
  await page.close();
});

test('a Book’s pictures give way to the figures without moving the page', async () => {
  const source = `${LESSON}\n<bezier-curve show="basis"></bezier-curve>\n\nThe end.`;
  const { files, folder } = serveZip(site, (await exported(source, 'moodle-book')).bytes);
  for (const width of [800, 340]) {
    site.routes[`${folder}still.html`] = files['chapter-002.html'].replace(
      /<script.*?\/script>/,
      '',
    );
    const page = await site.visit(`${folder}still.html`, (page) =>
      page.setViewport({ width, height: 700 }),
    );
    const heights = () =>
      page.$$eval('div[class^=bezier-]', (divs) => divs.map((div) => div.offsetHeight));
    const before = await heights();
    await page.addScriptTag({ url: 'bezier-elements.js' });
    for (const tag of ['bezier-surface', 'bezier-exercise', 'bezier-curve'])
      await sceneIn(page, tag);
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    const after = await heights();
    assert.ok(
      after.every((height, i) => Math.abs(height - before[i]) <= 1),
      `${before} → ${after}`,
    );
    await page.close();
  }
});
