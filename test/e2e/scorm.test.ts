import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { makeQuestion } from '../../src/core/exercise/index.js';
import { scormPackage } from '../../src/embed/scorm/package.js';
import { shadowed } from '../support/figures.js';
import { launch, push, servePackage, solve } from '../support/lms.js';
import { ROOT, useSite } from '../support/site.js';

const site = useSite();
const read = (path) => readFileSync(join(ROOT, path), 'utf8');

const QUIZ = { task: 'locate', rounds: '2' };

function publish(attributes, { tag = 'bezier-exercise', ...more } = {}) {
  const [script, runtime] = [tag, 'scorm'].map((name) => read(`dist/${name}.js`));
  const source = { tag, attributes, title: 'Week 3', script, runtime, ...more };
  return servePackage(site, scormPackage(source));
}

test('the manifest is XML with one SCO that lists the files, and text stays text', async () => {
  const title = 'A & B <script>"</script>\u0007';
  const { files, address } = publish(
    { ...QUIZ, prompt: title, 'storage-key': 'k' },
    { title, passMark: 75 },
  );
  const page = await site.visit(address);
  const found = await page.evaluate((xml) => {
    const manifest = new DOMParser().parseFromString(xml, 'application/xml');
    const all = (name) => [...manifest.getElementsByTagName(name)];
    const { prompt, storageKey } = document.querySelector('bezier-exercise');
    return {
      counts: ['parsererror', 'organization', 'item', 'resource'].map((name) => all(name).length),
      type: all('resource')[0].getAttributeNS(
        'http://www.adlnet.org/xsd/adlcp_rootv1p2',
        'scormtype',
      ),
      texts: ['schemaversion', 'title'].map((name) => all(name)[0].textContent),
      files: all('file').map((file) => file.getAttribute('href')),
      figure: [prompt.slice(0, 24), storageKey],
    };
  }, files['imsmanifest.xml']);
  found.texts[1] = found.texts[1].slice(0, 24);
  assert.deepEqual(found, {
    counts: [0, 1, 1, 1],
    type: 'sco',
    texts: ['1.2', title.slice(0, 24)],
    files: Object.keys(files).filter((name) => name !== 'imsmanifest.xml'),
    figure: [title.slice(0, 24), null],
  });
  await page.close();
});

test('a quiz with no seed reports its score, and resumes with the same questions', async () => {
  const quiz = publish(QUIZ);
  let visit = await launch(quiz);
  assert.deepEqual(await visit.result(), ['incomplete', '']);
  await solve(visit.frame);
  assert.deepEqual(await visit.result(), ['incomplete', '50']);
  await push(visit.frame, 'Next');
  await visit.frame.page().keyboard.press('ArrowUp');
  const state = await visit.figure((quiz) => quiz.state);
  assert.ok(state.progress.answer);

  visit = await launch(quiz, await visit.leave());
  assert.deepEqual(await visit.figure((quiz) => quiz.state), state);
  await shadowed(visit.frame, '>>> [part~=handle]');
  await visit.figure(
    (quiz, seed) => (quiz.answer = seed),
    makeQuestion('locate', `${state.progress.seed}/1`).start,
  );
  await solve(visit.frame);
  assert.deepEqual(await visit.result(), ['completed', '100']);
  await visit.leave();
});

test('a pass mark decides the status, and starting again takes nothing away', async () => {
  const visit = await launch(publish(QUIZ, { passMark: 50 }));
  await push(visit.frame, 'Skip');
  await push(visit.frame, 'Skip');
  await visit.figure((quiz) => quiz.check());
  assert.deepEqual(await visit.result(), ['failed', '0']);
  await push(visit.frame, 'Start again');
  await solve(visit.frame);
  assert.deepEqual(await visit.result(), ['passed', '50']);
  await visit.figure((quiz) => (quiz.reset(), quiz.check()));
  assert.deepEqual((await visit.leave()).core.lesson_status, 'passed');
});

test('a paused quiz stays incomplete and keeps its score, whatever the pass mark', async () => {
  for (const passMark of [50, 75]) {
    const visit = await launch(publish(QUIZ, { passMark }));
    await solve(visit.frame);
    const { core } = await visit.leave();
    assert.deepEqual([core.lesson_status, core.score.raw], ['incomplete', '50']);
  }
});

test('under a mastery score that the LMS sets, the score waits for the end of the quiz', async () => {
  const quiz = publish(QUIZ);
  let visit = await launch(quiz, { student_data: { mastery_score: '75' } });
  await solve(visit.frame);
  const kept = await visit.leave();
  assert.deepEqual([kept.core.lesson_status, kept.core.score.raw], ['incomplete', '']);
  visit = await launch(quiz, kept);
  await push(visit.frame, 'Next');
  await solve(visit.frame);
  const { core } = await visit.leave();
  assert.deepEqual([core.lesson_status, core.score.raw], ['passed', '100']);
});

test('each question has an interaction, with its answer and result', async () => {
  const visit = await launch(publish({ ...QUIZ, rounds: '3' }));
  await push(visit.frame, 'Skip');
  await solve(visit.frame);
  const server = await visit.server();
  const column = (name) => [0, 1, 2].map((index) => server[`cmi.interactions.${index}.${name}`]);
  assert.deepEqual(column('id'), ['1-locate', '2-locate', undefined]);
  assert.deepEqual(column('result'), ['wrong', 'correct', undefined]);
  const [answer] = await visit.figure((quiz) => quiz.answer);
  const reported = column('student_response')[1].match(/-?[\d.]+/g);
  assert.ok(answer.every((value, axis) => Math.abs(value - reported[axis]) < 0.01));
  await visit.leave();
});

test('a failed commit is shown, and what it held arrives later', async () => {
  const quiz = publish({ task: 'locate' }, { passMark: 50 });
  const visit = await launch(quiz);
  await visit.page.evaluate('isDown = true');
  await solve(visit.frame);
  assert.match(await visit.notice(), /has not reached the course/);
  await visit.page.evaluate('isDown = false');
  await visit.frame.evaluate(() => dispatchEvent(new Event('online')));
  assert.equal(await visit.notice(), '');
  const server = await visit.server();
  assert.deepEqual(
    ['core.score.raw', 'core.score.max', 'core.lesson_status', 'interactions.0.result'].map(
      (name) => server[`cmi.${name}`],
    ),
    [100, 100, 'passed', 'correct'],
  );
  assert.equal(server['cmi.suspend_data'], (await visit.leave()).suspend_data);
});

test('leaving after a failed commit sends the work again, and the next visit its score', async () => {
  const quiz = publish({ task: 'locate' });
  let visit = await launch(quiz);
  await visit.page.evaluate('isDown = true');
  await solve(visit.frame);
  await visit.frame.evaluate(() => {
    parent.isDown = false;
    dispatchEvent(new PageTransitionEvent('pagehide'));
  });
  const suspend_data = (await visit.server())['cmi.suspend_data'];
  await visit.page.close();
  visit = await launch(quiz, { suspend_data });
  assert.deepEqual(await visit.result(), ['completed', '100']);
  await visit.leave();
});

test('a page that Back restores from the cache goes on saving', async () => {
  const visit = await launch(publish(QUIZ));
  // A browser may decline to cache a page, so the test plays its part.
  await visit.frame.evaluate(() => {
    for (const type of ['pagehide', 'pageshow']) {
      dispatchEvent(new PageTransitionEvent(type, { persisted: true }));
    }
  });
  await solve(visit.frame);
  assert.equal((await visit.server())['cmi.core.score.raw'], 50);
  await visit.leave();
});

test('a player that Back loads with its old values loses none of the visit’s work', async () => {
  const { address } = publish(QUIZ);
  // A message for a page puts it out of the back/forward cache.
  const page =
    await site.show(`<script src="/node_modules/scorm-again/dist/scorm12.min.js"></script>
    <script>API = new Scorm12API({ logLevel: 5 }); (channel = new BroadcastChannel('a')).onmessage = () => {}</script>
    <iframe src="${address}" width="600" height="640"></iframe>`);
  await solve(page.frames()[1]);
  await page.goto(`${site.origin}/dist/embed.html`);
  await page.evaluate(async () => {
    const heard = new Promise((done) => (new BroadcastChannel('a').onmessage = done));
    new BroadcastChannel('a').postMessage('');
    await heard;
  });
  await page.goBack();
  const found = await page.evaluate(() => [
    performance.getEntriesByType('navigation')[0].type,
    frames[0].document.querySelector('bezier-exercise').score,
    API.cmi.core.score.raw,
  ]);
  assert.deepEqual(found, ['back_forward', 0.5, '50']);
  await page.close();
});

for (const core of [
  { lesson_mode: 'review' },
  { lesson_mode: 'browse' },
  { credit: 'no-credit' },
]) {
  test(`${Object.values(core)} writes no score, status or interaction, and says so`, async () => {
    const kept = { ...core, lesson_status: 'failed', score: { raw: '10' } };
    const visit = await launch(publish(QUIZ, { passMark: 50 }), { core: kept });
    const before = await visit.server();
    await solve(visit.frame);
    assert.match(await visit.notice(), /does not change your mark/);
    const after = await visit.server();
    assert.deepEqual(
      Object.keys(after).filter((name) => /score|status|inter/.test(name)),
      [],
    );
    const isWorkSaved = after['cmi.suspend_data'] !== before['cmi.suspend_data'];
    assert.equal(isWorkSaved, !core.lesson_mode);
    await visit.leave();
  });
}

test('a scene goes on saving in review, which is how Moodle reopens it', async () => {
  const curve = publish({ points: '0,0 1,1' }, { tag: 'bezier-curve' });
  let visit = await launch(curve, { core: { lesson_mode: 'review', credit: 'no-credit' } });
  await visit.figure((curve) => (curve.points = '0,0 2,2'));
  assert.equal(await visit.notice(), '');
  visit = await launch(curve, await visit.leave());
  assert.equal(await visit.figure((curve) => curve.points.join(' ')), '0,0 2,2');
  await visit.leave();
});

test('the longest quiz resumes from its last round', async () => {
  const quiz = publish({ preset: 'quiz', rounds: '100', seed: 'long' });
  let visit = await launch(quiz);
  const state = await visit.figure((quiz) => {
    const { state } = quiz;
    const scores = Array.from({ length: 100 }, (_, i) => 1 / (i + 3));
    quiz.state = { ...state, progress: { ...state.progress, scores } };
    quiz.check();
    return quiz.state;
  });
  visit = await launch(quiz, await visit.leave());
  assert.equal(state.progress.scores.length, 100);
  assert.deepEqual(await visit.figure((quiz) => quiz.state), state);
  await visit.leave();
});

test('a scene resumes too, though all of it is far more than the LMS keeps', async () => {
  const teapot = publish({ preset: 'teapot', density: '4' }, { tag: 'bezier-patches' });
  let visit = await launch(teapot);
  const state = await visit.figure((scene) => {
    scene.movePoint(4, 1, 1, [2, -1, 2]);
    return scene.state;
  });
  assert.ok(JSON.stringify(state).length > 4096);
  assert.deepEqual(await visit.result(), ['completed', '']);
  visit = await launch(teapot, await visit.leave());
  assert.deepEqual(await visit.figure((scene) => scene.state), state);
  await visit.leave();
});

test('work that cannot fit is reported, and the last that did is kept', async () => {
  const curve = publish({ points: '0,0 1,1' }, { tag: 'bezier-curve' });
  let visit = await launch(curve);
  const edit = (count) =>
    visit.figure((curve, count) => {
      curve.points = Array.from({ length: count }, (_, i) => [
        Math.tan(i) * 10 ** (i % 29),
        Math.sin(i * i),
      ]);
      curve.dispatchEvent(new Event('bezier-score'));
    }, count);
  await edit(5);
  assert.equal(await visit.notice(), '');
  await edit(500);
  assert.match(await visit.notice(), /could not keep/);
  visit = await launch(curve, await visit.leave());
  assert.equal(await visit.figure((curve) => curve.points.length), 5);
  await visit.leave();
});

test('suspend data that version 1 wrote still opens, but not in another package', async () => {
  const { attributes, suspend_data, progress } = JSON.parse(
    read('test/fixtures/state-v1/scorm-suspend.json'),
  );
  const same = await launch(publish(attributes), { suspend_data });
  assert.deepEqual(await same.figure((quiz) => quiz.state.progress), progress);
  await same.leave();
  const other = await launch(publish({ task: 'elevate' }), { suspend_data });
  assert.deepEqual(await other.figure((quiz) => [quiz.score, quiz.error]), [0, null]);
  await other.leave();
});

test('suspend data that cannot be read is reported, and left in the LMS', async () => {
  for (const suspend_data of ['2:newer', '1:damaged']) {
    const visit = await launch(publish(QUIZ), { suspend_data });
    assert.match(await visit.notice(), /could not be opened/);
    assert.equal((await visit.leave()).suspend_data, suspend_data);
  }
});

test('with no LMS the package still runs', async () => {
  const page = await site.visit(publish(QUIZ).address);
  await solve(page.mainFrame());
  assert.equal(await page.$eval('bezier-exercise', (quiz) => quiz.score), 0.5);
  assert.deepEqual(page.complaints, []);
  await page.close();
});

test('what cannot be packaged is refused with its cause', () => {
  assert.throws(() => publish({ src: 'a.txt' }), /cannot load "src"/);
  assert.throws(() => publish({ onclick: 'x' }), /"onclick" is not the name/);
  assert.throws(() => publish(QUIZ, { passMark: 101 }), /from 0 to 100/);
});
