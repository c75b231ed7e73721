// The contents of real zips, run in a frame under scorm-again, an independent SCORM run time.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { makeQuestion } from '../../src/core/exercise/index.js';
import { scormPackage } from '../../src/embed/scorm/package.js';
import { shadowed } from '../support/figures.js';
import { ROOT, useSite } from '../support/site.js';

const site = useSite();
const read = (path) => readFileSync(join(ROOT, path), 'utf8');

const QUIZ = { task: 'locate', rounds: '2' };
const PLAYER = '<script src="/node_modules/scorm-again/dist/scorm12.min.js"></script>';

let packages = 0;

/** Zips a figure, unzips it and serves the files. Returns them, and the address to launch. */
function publish(attributes, { tag = 'bezier-exercise', ...more } = {}) {
  const [script, runtime] = [tag, 'scorm'].map((name) => read(`dist/${name}.js`));
  const zip = scormPackage({ tag, attributes, title: 'Week 3', script, runtime, ...more });
  const folder = `/package-${packages++}/`;
  const files = {};
  for (const [name, bytes] of Object.entries(unzipSync(zip))) {
    files[name] = strFromU8(bytes);
    const type = name.endsWith('.js') ? 'text/javascript' : 'text/html';
    site.routes[folder + name] = (_, response) =>
      response.setHeader('content-type', type).end(bytes);
  }
  return { files, address: folder + /href="(.*?)"/.exec(files['imsmanifest.xml'])[1] };
}

/** Opens a package as an LMS would, with what it has kept of the student. */
async function launch({ address }, kept = {}) {
  const page = await site.show(`${PLAYER}<iframe width="600" height="560"></iframe>`);
  await page.evaluate(
    (address, kept) => {
      const api = (window.API = new Scorm12API({ logLevel: 5 }));
      api.loadFromJSON({ cmi: kept });
      window.refused = [];
      const set = api.LMSSetValue.bind(api);
      api.LMSSetValue = (name, value) => {
        const result = set(name, value);
        if (result !== 'true') refused.push([name, value]);
        return result;
      };
      document.querySelector('iframe').src = address;
    },
    address,
    kept,
  );
  const frame = await page.waitForFrame((frame) => frame.url().endsWith('index.html'));
  await page.waitForFunction(() => API.isInitialized(), { polling: 50 });
  const record = () => page.evaluate(() => API.renderCMIToJSONObject().cmi);
  return {
    frame,
    figure: (reader, ...values) => frame.$eval('main > *', reader, ...values),
    notice: () => frame.$eval('[role=status]', (node) => node.textContent),
    async result() {
      const { score, lesson_status } = (await record()).core;
      return [lesson_status, score.raw];
    },
    /** Leaves the package. Returns what an LMS hands back at the next launch. */
    async leave() {
      await page.$eval('iframe', (node) => (node.src = 'about:blank'));
      await page.waitForFunction(() => API.isTerminated(), { polling: 50 });
      const { core, suspend_data } = await record();
      assert.deepEqual([await page.evaluate(() => refused), page.complaints], [[], []]);
      assert.equal(core.exit, 'suspend');
      // scorm-again allows more than the standard does.
      assert.ok(suspend_data.length <= 4096);
      await page.close();
      const { score, lesson_status } = core;
      return { ...kept, suspend_data, core: { entry: 'resume', score, lesson_status } };
    },
  };
}

async function push(frame, label) {
  await (await shadowed(frame, `>>> button::-p-text(${label})`)).click();
}

/** Drags B to its place in the current round with the mouse, and checks. */
async function solve(frame) {
  const { seed, scores } = await frame.$eval('main > *', (quiz) => quiz.state.progress);
  const round = scores.length - 1;
  const { start, solution } = makeQuestion('locate', round ? `${seed}/${round}` : seed);
  await shadowed(frame, '>>> [part~=handle]');
  const { x = 0, y = 0 } = (await (await frame.frameElement())?.boxModel())?.content[0] ?? {};
  const [from, to] = await frame.$eval(
    'main > *',
    (quiz, points) => points.map((point) => quiz.toClient(point)),
    [...start, ...solution],
  );
  const { mouse } = frame.page();
  await mouse.move(x + from[0], y + from[1]);
  await mouse.down();
  await mouse.move(x + to[0], y + to[1], { steps: 2 });
  await mouse.up();
  await push(frame, 'Check');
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
      texts: ['schemaversion', 'title', 'adlcp:masteryscore'].map(
        (name) => all(name)[0].textContent,
      ),
      files: all('file').map((file) => file.getAttribute('href')),
      figure: [prompt.slice(0, 24), storageKey],
    };
  }, files['imsmanifest.xml']);
  found.texts[1] = found.texts[1].slice(0, 24);
  assert.deepEqual(found, {
    counts: [0, 1, 1, 1],
    type: 'sco',
    texts: ['1.2', title.slice(0, 24), '75'],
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
  const visit = await launch(publish(QUIZ), { student_data: { mastery_score: '50' } });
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
