import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { TASKS } from '../../src/core/exercise/tasks/table.js';
import { shadowed } from '../support/figures.js';
import { TAGS } from '../../src/tags.js';
import { choose, fill, nudge, openAll, preview, snippet } from '../support/builder.js';
import { dragPoint, sceneIn } from '../support/embedding.js';
import { drawn, openPage, sceneOf } from '../support/pages.js';
import { ROOT, useSite } from '../support/site.js';

const site = useSite();
const TITLE = 'Yes (y) <b>& "no"</b>';

const openBuilder = (hash = '') =>
  openPage(site, `builder.html${hash}`, async (page) => {
    await page.setViewport({ width: 1200, height: 1000 });
    await page.evaluateOnNewDocument(() => localStorage.clear());
  });

const problems = (page) => page.$eval('.problems', ({ textContent }) => textContent.trim());

/** The scene that the snippet's tag makes. */
const pasted = (page) =>
  page.evaluateHandle(
    () =>
      Object.assign(document.createElement('div'), {
        innerHTML: document.querySelector('#snippet pre').textContent,
      }).lastElementChild,
  );

test('the snippet for every host reproduces the scene as edited', async () => {
  const page = await openBuilder();
  await page.select('[name=preset]', 'weights');
  const original = await sceneOf(await preview(page));
  await drawn(page, await preview(page));
  await dragPoint(page);
  await openAll(page);
  for (const name of ['show-hull', 'show-grid', 'controls-history', 'fixed-count'])
    await page.click(`[name=${name}]`);
  await fill(page, 'label', TITLE);
  await fill(page, 'snap', '0.5');
  await page.select('[name=theme]', 'dark');
  await page.select('[name=lang]', 'de');
  const edited = await sceneOf(await preview(page));
  const { state, options } = edited;
  assert.notDeepEqual(state.points, original.state.points);
  assert.deepEqual(
    [
      state.show.includes('hull'),
      state.show.includes('grid'),
      options.controls.includes('history'),
    ],
    [true, false, false],
  );
  assert.deepEqual(
    [options.fixedCount, options.snap, options.theme, options.lang],
    [true, 0.5, 'dark', 'de'],
  );

  for (const host of ['page', 'moodle', 'forum', 'canvas', 'markdown']) {
    await page.bringToFront();
    await choose(page, 'host', host);
    const siteScript = /forum|markdown/.test(host)
      ? '<script src="/dist/bezier-elements.js"></script>'
      : '';
    const target = await site.show(siteScript + (await snippet(page)));
    const frame = host === 'canvas' ? await (await target.$('iframe')).contentFrame() : target;
    const { name } = await sceneIn(frame);
    assert.equal(name.replaceAll('\u2060', ''), TITLE, host);
    assert.deepEqual(await sceneOf(await frame.$('bezier-curve')), edited, host);
    assert.deepEqual(target.complaints, [], host);
    await target.close();
  }
  assert.deepEqual([page.complaints, page.strays], [[], []]);
  await page.close();
});

for (const tag of TAGS.filter((tag) => tag !== 'bezier-exercise')) {
  test(`${tag}: edits and ticks reach the snippet, and every preset keeps its short name`, async () => {
    const page = await openBuilder();
    await choose(page, 'scene', tag);
    const original = await sceneOf(await preview(page));
    await nudge(page);
    assert.notDeepEqual((await sceneOf(await preview(page))).state, original.state);
    await openAll(page);
    await page.click('[name=controls-menu]');
    assert.deepEqual(await sceneOf(await pasted(page)), await sceneOf(await preview(page)));

    // Off screen, the figures cost no drawing.
    await page.$eval('#preview', (holder) => (holder.hidden = true));
    const presets = await page.$$eval('[name=preset] option', (all) =>
      all.map(({ value }) => value),
    );
    for (const preset of presets.slice(1)) {
      await page.select('[name=preset]', preset);
      await page.$eval('[name^=show-]', (box) => box.click());
      assert.match(await snippet(page), new RegExp(`<${tag} preset="${preset}" show="[^"]*">`));
      assert.deepEqual(
        await sceneOf(await pasted(page)),
        await sceneOf(await preview(page)),
        preset,
      );
    }
    await page.close();
  });
}

test('names, locks, marks, a picture and the aspect are set with no syntax', async () => {
  const page = await openBuilder();
  await openAll(page);
  const enter = async (name, text) => {
    await fill(page, name, text);
    await page.keyboard.press('Enter');
  };
  await enter('name-1', 'B');
  for (const name of [
    'locked-3',
    'locked-0',
    'mark-add-circle',
    'mark-add-line',
    'mark-longer',
    'aspect',
  ]) {
    await page.click(`[name=${name}]`);
  }
  await enter('mark-y', '-1.5');
  await enter('mark-radius', '2');
  await enter('mark-text', 'unit; or not');
  await (await page.$('[name=image-upload-file]')).uploadFile(join(ROOT, 'demo/icon.svg'));
  await (await page.waitForSelector('[name=image-placed]')).click();
  await enter('image-right', '6');
  const { image, ...made } = await (
    await pasted(page)
  ).evaluate(({ names, locked, marks, aspect, image, imageBox, error }) => ({
    names,
    locked,
    marks,
    aspect,
    image,
    imageBox,
    error,
  }));
  assert.deepEqual(made, {
    names: ['_', 'B'],
    locked: [0, 3],
    marks: 'circle 2,-1.5 2 unit, or not; line 0,0 4,2 5,2',
    aspect: 'free',
    imageBox: [0, 0, 6, 5],
    error: null,
  });
  assert.match(image, /^data:image\/svg\+xml;base64,/);
  await choose(page, 'host', 'canvas');
  assert.match(await problems(page), /a picture only from the site of embed.html/);
  await page.close();
});

test('work outlasts another scene, another example and a reload', async () => {
  const page = await openBuilder();
  await nudge(page);
  const edited = await snippet(page);
  assert.match(edited, /points=/);
  await choose(page, 'scene', 'bezier-fit');
  await choose(page, 'scene', 'bezier-curve');
  assert.equal(await snippet(page), edited);
  await page.select('[name=preset]', 'cusp');
  await page.goBack();
  await page.waitForSelector('#preview > :not([preset])');
  assert.equal(await snippet(page), edited);

  await page.click('[name=show-hull]');
  await page.waitForFunction(() => location.hash.includes('hull'));
  const ticked = await snippet(page);
  await page.reload();
  assert.equal(await snippet(page), ticked);
  await page.close();
});

test('an address that is still to be written does not overwrite the step that Back returns to', async () => {
  const page = await openBuilder();
  await nudge(page);
  const edited = await snippet(page);
  await page.select('[name=preset]', 'cusp');
  // Timers come due at the worst moment: after the address has changed, and before `hashchange`.
  await page.evaluate(() => {
    const due = new Map();
    let count = 0;
    window.setTimeout = (run) => due.set(++count, run) && count;
    window.clearTimeout = (timer) => due.delete(timer);
    addEventListener('popstate', () => [...due.values()].forEach((run) => run()));
    window.returned = new Promise((resolve) => addEventListener('hashchange', resolve));
  });
  await page.click('[name=show-hull]');
  await page.evaluate(async () => {
    history.back();
    await window.returned;
  });
  assert.equal(await snippet(page), edited);
  await page.close();
});

test('a quiz outlasts another kind with a reload, and a visit to the course', async () => {
  const builder = await openPage(site, 'builder.html');
  await choose(builder, 'scene', 'bezier-exercise');
  await fill(builder, 'seed', 'week 3');
  const quiz = await snippet(builder);
  await choose(builder, 'scene', 'bezier-fit');
  await builder.reload();
  await choose(builder, 'scene', 'bezier-exercise');
  assert.equal(await snippet(builder), quiz);

  // The page is left before the address has caught up, and another exercise is looked at.
  await fill(builder, 'tries', '2');
  const changed = await snippet(builder);
  for (const path of [
    'scenes.html',
    'builder.html#bezier-exercise?task=seam',
    'scenes.html',
    'builder.html',
  ]) {
    await builder.goto(new URL(path, builder.url()).href);
  }
  assert.equal(await snippet(builder), changed);
  await builder.click('[name=afresh]');
  assert.doesNotMatch(await snippet(builder), /seed/);
  await builder.close();
});

test('a quiz takes a curve made by hand, and a mistake shows until it is mended', async () => {
  const page = await openBuilder();
  await nudge(page);
  const { points } = (await sceneOf(await preview(page))).state;
  await choose(page, 'scene', 'bezier-exercise');
  await openAll(page);
  await fill(page, 'address', 'https://example.org/kit/');
  await page.click('[name=task-locate]');
  await page.click('[name=target-from-bezier-curve]');
  await fill(page, 'rounds', 'many');
  await fill(page, 'seed', 'week 3');
  assert.match(await problems(page), /^rounds: "many" is not a number/);
  await fill(page, 'rounds', '4');
  assert.equal(await problems(page), '');
  const { state, error } = await sceneOf(await pasted(page));
  assert.deepEqual(
    [state.task, state.target, state.rounds, state.seed, error],
    [['match', 'locate'], points, 4, 'week 3', null],
  );
  assert.deepEqual(state, (await sceneOf(await preview(page))).state);
  await page.close();
});

test('every task is offered, and works as it is ticked', async () => {
  const page = await openBuilder('#bezier-exercise?task=none');
  await page.$eval('#preview', (holder) => (holder.hidden = true));
  for (const task of Object.keys(TASKS)) {
    await page.$eval(`[name=task-${task}]`, (box) => box.click());
    const { state, error } = await sceneOf(await pasted(page));
    assert.deepEqual([state.task, error], [[task], null]);
    await page.$eval(`[name=task-${task}]`, (box) => box.click());
  }
  assert.deepEqual(page.complaints, []);
  await page.close();
});

test('a question takes points arranged by hand, or the author’s own choices', async () => {
  const page = await openBuilder('#bezier-exercise?task=derivative');
  await openAll(page);
  await page.select('[name=entry]', 'type');
  await page.click('[name=points-by-hand]');
  await (await shadowed(page, '.arranger > * >>> [part~=handle][tabindex="0"]')).focus();
  await page.keyboard.press('ArrowUp');
  await fill(page, 't', '1/3');
  assert.match(
    await snippet(page),
    /task="derivative" entry="type" points="0,0.5 1,3 4,3 6,0" t="1\/3"/,
  );

  await page.click('[name=task-choice]');
  await page.click('[name=choice-add]');
  await fill(page, 'choice-2', '|x|');
  await page.click('[name=right][value="2"]');
  await fill(page, 'feedback-1', 'Look again');
  await page.select('[name=figure]', 'spline-compare');
  const marked = await (
    await pasted(page)
  ).evaluate((exercise) =>
    ['No', '|x|'].map((answer) => ((exercise.answer = answer), exercise.check())),
  );
  assert.deepEqual([marked[0], marked[1].score], [{ score: 0, feedback: 'Look again' }, 1]);
  await page.close();
});

test('a quiz’s only task can be unticked on the way to another', async () => {
  const page = await openBuilder();
  await choose(page, 'scene', 'bezier-exercise');
  await page.click('[name=task-match]');
  await page.click('[name=task-locate]');
  assert.match(await snippet(page), /task="locate"/);
  assert.deepEqual((await sceneOf(await preview(page))).state.task, ['locate']);
  await page.close();
});

test('it says when students could not reach the kit', async () => {
  const page = await openBuilder();
  assert.match(await problems(page), /students cannot reach it/);
  for (const [host, address, expected] of [
    ['page', '', /^$/],
    ['markdown', '/kit/', /^$/],
    ['canvas', '/kit/', /whole address/],
    ['moodle', 'localhost:8000', /whole address/],
    ['moodle', 'http://localhost:8000/', /your own computer/],
    ['page', 'file:///home/me/kit/', /your own computer/],
    ['forum', 'https://192.168.1.4/kit/', /private network/],
    ['moodle', 'https://example.org/mod/resource/view.php?id=7', /not of the file.*pluginfile/],
    ['forum', 'https://example.org/draftfile.php/5/user/draft/1/embed.html', /This is a draft/],
    ['moodle', 'https://example.org/pluginfile.php?file=/9/mod_resource/content/1/a.js', /^$/],
    ['canvas', 'http://example.org/kit/', /HTTPS/],
    ['canvas', 'https://example.org/kit', /^$/],
  ]) {
    await choose(page, 'host', host);
    await fill(page, 'address', address);
    assert.match(await problems(page), expected, `${host} ${address}`);
  }
  assert.match(await snippet(page), /src="https:\/\/example\.org\/kit\/embed\.html#bezier-curve/);
  assert.deepEqual(page.strays, []);
  await page.close();
});

test('an address sets only scene attributes, and a bad value is named', async () => {
  const page = await openBuilder('#bezier-curve?preset=nonesuch&onclick=x&storage-key=k&src=a.txt');
  const figure = await preview(page);
  assert.deepEqual(await figure.evaluate((e) => e.getAttributeNames()), ['preset']);
  assert.match((await sceneOf(figure)).error, /"nonesuch" is unknown/);
  assert.match(await snippet(page), /<bezier-curve>/);
  await page.close();
});
