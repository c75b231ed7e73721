// Runs the contents of real zips in a frame under scorm-again, an independent SCORM run time.
import assert from 'node:assert/strict';
import { strFromU8, unzipSync } from 'fflate';
import { makeQuestion } from '../../src/core/exercise/index.js';
import { shadowed } from './figures.js';

const PLAYER = '<script src="/node_modules/scorm-again/dist/scorm12.min.js"></script>';
const TYPES = { js: 'text/javascript', svg: 'image/svg+xml', png: 'image/png' };

let zips = 0;

/** Serves the files of a zip. Returns their texts, and their folder. */
export function serveZip(site, zip) {
  const folder = `/zip-${zips++}/`;
  const files = {};
  for (const [name, bytes] of Object.entries(unzipSync(zip))) {
    files[name] = strFromU8(bytes);
    site.routes[folder + name] = (_, response) =>
      response.setHeader('content-type', TYPES[name.split('.').at(-1)] ?? 'text/html').end(bytes);
  }
  return { files, folder };
}

/** Returns a package's files, the address to launch, and the mastery score that an LMS would read. */
export function servePackage(site, zip) {
  const { files, folder } = serveZip(site, zip);
  const manifest = files['imsmanifest.xml'];
  const mastery = /masteryscore>(\d+)/.exec(manifest)?.[1];
  return { site, files, mastery, address: folder + /href="(.*?)"/.exec(manifest)[1] };
}

/**
 * Starts the run time with the habits of Moodle 4.5: a mastery score overrides the status, and a
 * commit sends to the `server` only what changed since the last one, even if that one failed.
 */
function startLms(address, kept) {
  const api = (window.API = new Scorm12API({ logLevel: 5, mastery_override: true }));
  api.loadFromJSON({ cmi: kept });
  Object.assign(window, { refused: [], server: {}, isDown: false });
  const [values, sent] = [{}, {}];
  const set = api.LMSSetValue.bind(api);
  api.LMSSetValue = (name, value) => {
    const result = set(name, value);
    if (result === 'true') values[name] = name.includes('.score.') ? +value : value;
    else refused.push([name, value]);
    return result;
  };
  api.LMSCommit = () => {
    for (const name in values) {
      if (!isDown && sent[name] !== values[name]) server[name] = values[name];
      sent[name] = values[name];
    }
    return `${!isDown}`;
  };
  document.querySelector('iframe').src = address;
}

/** Opens a package as an LMS would, with what it has kept of the student. */
export async function launch({ site, address, mastery }, kept = {}) {
  const page = await site.show(`${PLAYER}<iframe width="600" height="640"></iframe>`);
  const given = mastery && { student_data: { mastery_score: mastery } };
  await page.evaluate(startLms, address, { ...given, ...kept });
  const frame = await page.waitForFrame((frame) => frame.url().endsWith('index.html'));
  await page.waitForFunction(() => API.isInitialized(), { polling: 50 });
  const record = () => page.evaluate(() => API.renderCMIToJSONObject().cmi);
  return {
    page,
    frame,
    server: () => page.evaluate(() => server),
    figure: (reader, ...values) => frame.$eval('main > *', reader, ...values),
    notice: () => frame.$eval('.lesson-notice', (node) => node.textContent),
    async result() {
      const { score, lesson_status } = (await record()).core;
      return [lesson_status, score.raw];
    },
    /** Leaves the package. Returns what an LMS hands back at the next launch. */
    async leave() {
      await page.$eval('iframe', (node) => (node.src = 'about:blank'));
      await page.waitForFunction(() => API.isTerminated(), { polling: 50 });
      // With `true` it gives the record as it is sent at the end, after any mastery override.
      const { core, suspend_data } = await page.evaluate(() => API.renderCommitCMI(true).cmi);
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

export async function push(frame, label) {
  await (await shadowed(frame, `>>> button::-p-text(${label})`)).click();
}

/** Drags B to its place in the current round with the mouse, and checks. */
export async function solve(frame) {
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
