import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import {
  closeQuiet,
  eventually,
  figureOn,
  fiveOn,
  frames,
  SCRIPT,
  SMALL,
  visitFive,
} from '../support/figures.js';
import { fiveTags, SCENES } from '../support/scenes.js';
import { ROOT, useSite } from '../support/site.js';

const site = useSite();
const TAGS = SCENES.map(({ tag }) => tag);

test('from disk, one script and five bare tags work by pointer and keyboard', async (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'bezier-disk-'));
  context.after(() => rmSync(folder, { recursive: true }));
  const script = pathToFileURL(join(ROOT, 'dist/bezier-elements.js'));
  writeFileSync(
    join(folder, 'page.html'),
    `<!doctype html><script src="${script}"></script>${fiveTags()}`,
  );
  const page = await site.visit(pathToFileURL(join(folder, 'page.html')).href);
  await visitFive(page, (figure) => figure.drag().then(figure.nudge));
  assert.deepEqual(page.complaints, []);

  const curve = figureOn(page, 'bezier-curve');
  await curve.read((element) => (element.src = 'points.txt'));
  assert.match(await eventually(() => curve.read(({ error }) => error), 'a message'), /from disk/);
  await page.close();
});

test('they run on a page with RequireJS, which goes on working', async () => {
  const page = await site.show(
    `<script src="/node_modules/requirejs/require.js"></script>
    ${SCRIPT.replace('<script', '<script defer')}${SMALL}${fiveTags()}`,
  );
  await visitFive(page, (figure) => figure.nudge());
  // An anonymous define() left by the script would make this call throw.
  await page.evaluate(
    `define('answer', () => 42); new Promise((done) => require(['answer'], done))`,
  );
  await closeQuiet(page);
});

test('with two copies of the script, and those of single tags, both blocks work', async () => {
  const single = TAGS.map((tag) => `<script src="/dist/${tag}.js"></script>`).join('');
  const page = await site.show(
    `${SMALL}<main>${SCRIPT}${fiveTags()}</main><aside>${SCRIPT}${single}${fiveTags()}</aside>`,
  );
  for (const selector of ['main', 'aside'].flatMap((block) =>
    TAGS.map((tag) => `${block} ${tag}`),
  )) {
    const figure = figureOn(page, selector);
    await figure.visit().then(figure.nudge);
  }
  await closeQuiet(page);
});

test('properties set before the definition are kept', async () => {
  const page = await site.show(fiveTags('snap="2"') + `<form>${fiveTags()}</form>`);
  const found = await page.evaluate(async (scenes) => {
    const pairs = scenes.map(({ tag }) => [...document.querySelectorAll(tag)]);
    pairs.forEach(([one, other], i) => {
      Object.assign(one, { points: scenes[i].first.points, snap: 0.5, fixedCount: true });
      Object.assign(other, { name: scenes[i].tag, state: { version: 1, show: [] } });
    });
    const script = Object.assign(document.createElement('script'), {
      src: '/dist/bezier-elements.js',
    });
    await new Promise((loaded) => (document.head.appendChild(script).onload = loaded));
    const form = new FormData(document.forms[0]);
    return pairs.map(([one], i) => {
      const kept = [one.state.show.length > 0, one.points, one.snap, one.fixedCount];
      one.snap = 'x';
      return [...kept, !!one.error, JSON.parse(form.get(scenes[i].tag)).show];
    });
  }, SCENES);
  assert.deepEqual(
    found,
    SCENES.map(({ first }) => [true, first.points, 0.5, true, true, []]),
  );
  await closeQuiet(page);
});

test('attributes are read together, in any order, when the script is above the tag', async () => {
  const tags = SCENES.map(
    ({ tag, first }) => `<${tag} name="a" points="${first.text}" preset="" snap="1"></${tag}>`,
  );
  const rational = '<bezier-curve weights="1 2 1" points="0,0 1,1 2,0"></bezier-curve>';
  const page = await site.show(SCRIPT + tags.join('') + rational);
  const found = await page.$$eval('body > *', (all) =>
    all.map(({ points, error }) => error ?? points),
  );
  assert.deepEqual(
    found.slice(0, 5),
    SCENES.map(({ first }) => first.points),
  );
  assert.deepEqual(await page.$eval('[weights]', ({ weights }) => weights), [1, 2, 1]);
  await closeQuiet(page);
});

test('the text inside a tag names it, though the parser adds it late', async () => {
  const page = await site.show(SCRIPT + TAGS.map((tag) => `<${tag}>My ${tag}</${tag}>`).join(''));
  for (const { tag, read } of fiveOn(page)) {
    const name = await read(async (element) => {
      await element.updateComplete;
      return element.shadowRoot.querySelector('[role=group]').ariaLabel;
    });
    assert.equal(name, `My ${tag}`);
  }
  await closeQuiet(page);
});

test('with no WebGL, every element draws and edits', async () => {
  const page = await site.show(SCRIPT + SMALL + fiveTags(), (page) =>
    page.evaluateOnNewDocument(() => {
      for (const { prototype } of [HTMLCanvasElement, OffscreenCanvas]) {
        const { getContext } = prototype;
        prototype.getContext = function (kind, options) {
          return kind.includes('webgl') ? null : getContext.call(this, kind, options);
        };
      }
    }),
  );
  await visitFive(page, (figure) => figure.drag());
  await closeQuiet(page);
});

test("under default-src 'self', every element draws and edits", async () => {
  site.routes['/strict.html'] = (_, response) =>
    response
      .writeHead(200, {
        'content-type': 'text/html',
        'content-security-policy': "default-src 'self'",
      })
      .end(`<!doctype html>${SCRIPT}${fiveTags()}`);
  const page = await site.visit('/strict.html', (page) =>
    page.setViewport({ width: 460, height: 700 }),
  );
  await visitFive(page, (figure) => figure.drag());
  // Only trying tells whether regl may compile, and some versions of Chromium log that one refusal.
  if (/'script-src' was not explicitly set/.test(page.complaints[0])) page.complaints.shift();
  await closeQuiet(page);
});

const STORAGE_FAULTS = {
  blocked: () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    }),
  full: () => {
    for (let size = 2 ** 22, key = 0; size >= 1; key++) {
      try {
        localStorage.setItem(`${key}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  },
};

for (const [name, fault] of Object.entries(STORAGE_FAULTS)) {
  test(`with localStorage ${name}, they work without it`, async () => {
    const body = TAGS.map((tag) => `<${tag} storage-key="${tag}"></${tag}>`).join('');
    const page = await site.show(SCRIPT + SMALL + body, (page) =>
      page.evaluateOnNewDocument(fault),
    );
    await visitFive(page, async (figure) => {
      await figure.nudge();
      assert.equal(await figure.read(({ error }) => error), null);
    });
    await assert.rejects(page.evaluate(() => localStorage.setItem('proof', 'x'.repeat(100))));
    if (name === 'full') await page.evaluate(() => localStorage.clear());
    await closeQuiet(page);
  });
}

/** Counts the WebGL buffers that are alive, as `buffers`. Runs in the page. */
function countBuffers() {
  const { prototype } = WebGLRenderingContext;
  globalThis.buffers = 0;
  for (const [name, step] of Object.entries({ createBuffer: 1, deleteBuffer: -1 })) {
    const original = prototype[name];
    prototype[name] = function (buffer) {
      buffers += step;
      return original.call(this, buffer);
    };
  }
}

test('added and removed 200 times, they leave nothing behind; moved, they keep their state', async () => {
  const page = await site.show(
    `${SCRIPT}${SMALL}<aside></aside><main>${fiveTags()}</main>`,
    (page) => page.evaluateOnNewDocument(countBuffers),
  );
  const session = await page.createCDPSession();
  const census = async () => {
    await frames(page);
    const counts = { buffers: await page.evaluate('buffers') };
    for (const expression of ['window', 'document']) {
      const { result } = await session.send('Runtime.evaluate', { expression });
      const { listeners } = await session.send('DOMDebugger.getEventListeners', {
        objectId: result.objectId,
      });
      counts[expression] = listeners.length;
    }
    return counts;
  };
  const takeOut = () => page.$eval('main', (main) => main.replaceChildren());
  await visitFive(page, (figure) => figure.nudge());
  const states = await Promise.all(fiveOn(page).map((figure) => figure.state()));
  await page.$eval('main', (main) => void (globalThis.kept = [...main.children]));
  const inUse = await census();
  await takeOut();
  const baseline = await census();
  assert.ok(inUse.buffers > baseline.buffers && inUse.window > baseline.window);

  await page.$eval('main', async (main) => {
    globalThis.dropped = [];
    for (let round = 0; round < 200; round++) {
      // Mostly the same elements again; now and then new ones, drawn and then let go.
      for (const old of kept) {
        const element = round % 50 ? old : old.cloneNode();
        main.replaceChildren(element);
        if (element === old) continue;
        await element.updateComplete;
        dropped.push(new WeakRef(element));
      }
      await Promise.resolve();
    }
  });
  await takeOut();
  assert.deepEqual(await census(), baseline);
  await eventually(async () => {
    await session.send('HeapProfiler.collectGarbage');
    return page.evaluate(() => dropped.every((element) => !element.deref()));
  }, 'the removed elements to be collected');

  await page.$eval('aside', (aside) => aside.append(...kept));
  assert.deepEqual(await Promise.all(fiveOn(page).map((figure) => figure.state())), states);
  await visitFive(page, (figure) => figure.drag());
  await closeQuiet(page);
});
