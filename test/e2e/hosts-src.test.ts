import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { serve } from '../../scripts/static-server.mjs';
import { eventually, figureOn, frames, SCRIPT, SMALL } from '../support/figures.js';
import { SCENES } from '../support/scenes.js';
import { ROOT, useSite } from '../support/site.js';

const site = useSite();
let files = 0;

function route(answer) {
  const path = `/file-${files++}`;
  site.routes[path] = answer;
  return path;
}

/** An answer that waits until it is sent. */
function slowFile() {
  let asked;
  const request = new Promise((resolve) => (asked = resolve));
  const path = route((_, response) => asked(response));
  return { path, request, send: async (text) => (await request).end(text) };
}

describe('src', () => {
  let page;
  before(async () => (page = await site.show(`${SCRIPT}${SMALL}<main></main>`)));

  for (const { tag, first, second } of SCENES) {
    const figure = () => figureOn(page, tag);
    const set = (properties) =>
      figure().read((element, given) => void Object.assign(element, given), properties);
    const show = (attributes) =>
      page.$eval(
        'main',
        (main, markup) => {
          main.innerHTML = markup;
          globalThis.events = [];
          for (const type of ['load', 'error', 'change']) {
            main.firstChild.addEventListener(`bezier-${type}`, () => events.push(type));
          }
        },
        `<${tag} ${attributes}></${tag}>`,
      );
    const look = () =>
      figure().read(async (element) => {
        await element.updateComplete;
        const stage = element.shadowRoot.querySelector('[part=stage]');
        const loading = stage.ariaBusy === 'true' && stage.textContent.includes('Loading');
        return { loading, points: element.points, error: element.error, events };
      });
    const outcome = async () => {
      await eventually(() => page.evaluate('events.length'), `${tag} to load or fail`);
      return look();
    };
    const loaded = ({ points }) => ({ loading: false, points, error: null, events: ['load'] });

    test(`${tag} shows that it is loading, and then the file`, async () => {
      const file = slowFile();
      await show(`src="${file.path}"`);
      assert.equal((await look()).loading, true);
      await file.send(first.text);
      assert.deepEqual(await outcome(), loaded(first));
      await figure().drawn();
      await figure().nudge();
      await figure().read((element) => element.reset());
      assert.deepEqual((await look()).points, first.points);
    });

    test(`${tag} names each failure, and keeps its scene`, async (context) => {
      const other = await serve(ROOT, { routes: { '/file': second.text } });
      context.after(other.close);
      const login = route(`<!--${' '.repeat(2000)}--><html><svg></svg><form>Log in</form>`);
      await show(`points="${first.text}"`);
      for (const [src, message] of [
        ['/missing.txt', /"missing.txt".* 404/],
        [route(({ socket }) => socket.destroy()), /network/],
        [`${other.origin}/file`, /CORS/],
        [route((_, response) => response.writeHead(302, { location: login }).end()), /login page/],
        [route('<meta http-equiv="refresh" content="0; url=/login">'), /login page/],
        [route(' '), /empty/],
        [
          route((_, response) =>
            response.writeHead(200, { 'content-length': 11e6 }).write(' '.repeat(4096)),
          ),
          /10 MB/,
        ],
        [route('0 0\n1 one\n2 2\n'), /Could not load/],
        [route('{"version": 2}'), /newer format/],
      ]) {
        await page.evaluate('events.length = 0');
        await set({ src });
        const { error, ...rest } = await outcome();
        assert.match(error, message);
        assert.deepEqual(rest, { loading: false, points: first.points, events: ['error'] });
      }
    });

    test(`${tag} never lets a slow load overwrite what was set later`, async () => {
      for (const later of [{ src: route(second.text) }, { points: second.points }]) {
        const file = slowFile();
        await show(`src="${file.path}"`);
        const response = await file.request;
        const abandoned = new Promise((resolve) => response.on('close', resolve));
        await set(later);
        if (later.src) await outcome();
        await abandoned;
        await file.send(first.text);
        await frames(page);
        assert.deepEqual(await look(), { ...loaded(second), events: later.src ? ['load'] : [] });
      }
    });

    test(`${tag} prefers stored work to the file, but stores nothing while it waits`, async () => {
      const file = slowFile();
      await show(`src="${file.path}" storage-key="${tag}"`);
      await figure().drawn();
      await figure().nudge();
      assert.equal(await page.evaluate((key) => localStorage.getItem(key), tag), null);
      await file.send(first.text);
      await eventually(() => page.evaluate(() => events.includes('load')), 'the file');
      await frames(page, 1);
      await figure().nudge();
      const work = await figure().state();
      await show(`src="${route(first.text)}" storage-key="${tag}"`);
      await outcome();
      assert.deepEqual(await figure().state(), work);
    });

    test(`${tag} loads a saved state under its own attributes`, async () => {
      await show(`points="${second.text}"`);
      await show(`src="${route(JSON.stringify(await figure().state()))}" show="none"`);
      assert.deepEqual(await outcome(), loaded(second));
      assert.deepEqual((await figure().state()).show, []);
    });
  }

  test('nothing is thrown into the page', () => {
    // The browser logs failed requests itself, and no script can stop that.
    const own = page.complaints.filter(
      (line) => !/^(Failed to load resource|Access to fetch)/.test(line),
    );
    assert.deepEqual(own, []);
  });
});
