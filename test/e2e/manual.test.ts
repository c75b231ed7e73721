// Runs every snippet in the README and the manual, and follows their links.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { TAGS } from '../../src/tags.js';
import { checkLesson } from '../../src/lesson/check.js';
import { parseLesson } from '../../src/lesson/parse.js';
import { renderBlocks } from '../../src/lesson/render.js';
import { sceneIn } from '../support/embedding.js';
import { blocksOf, PAGES, textOf } from '../support/manual.js';
import { ROOT, useSite } from '../support/site.js';

const site = useSite();

// The manual calls the kit's folder /kit/, and may load one of the project's own sample files.
const alias = (path, to) =>
  (site.routes[path] = (_, response) => response.writeHead(302, { location: to }).end());
for (const name of readdirSync(join(ROOT, 'dist'))) alias(`/kit/${name}`, `/dist/${name}`);
for (const folder of ['test/fixtures/curves', 'test/fixtures/patches']) {
  for (const name of readdirSync(join(ROOT, folder))) alias(`/${name}`, `/${folder}/${name}`);
}

const loadsKit = (html) => /<script[^>]* src=/.test(html);

/** Shows `html`, runs `code` as a module, and checks that every figure works. */
async function run(html, code = '') {
  const kit = loadsKit(html) ? '' : '<script src="/dist/bezier-elements.js"></script>';
  const modules = JSON.stringify({ imports: { 'bezier-elements/core': '/dist/esm/core.js' } });
  const page = await site.show(
    `<script type="importmap">${modules}</script>${kit}<body>${html}
    <script type="module">console.log = () => {};
${code}\n;window.finished = true;</script>`,
  );
  await page
    .waitForFunction(() => window.finished, { polling: 50, timeout: 30_000 })
    .catch(() => {
      assert.fail(`The code did not finish: ${page.complaints}`);
    });
  let figures = 0;
  for (const frame of page.frames()) {
    for (const tag of TAGS) {
      for (const index of (await frame.$$(tag)).keys()) {
        await frame.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
        assert.equal((await sceneIn(frame, tag, index)).error, null);
        figures++;
      }
    }
  }
  const written = html.match(
    RegExp(`<(${TAGS.join('|')}|iframe|(div|a) class="bezier(?!-cue))`, 'g'),
  );
  assert.ok(figures >= (written?.length ?? 0), `Only ${figures} figures appeared.`);
  assert.deepEqual(page.complaints, []);
  await page.close();
}

/** A line that ends in a comment which is a value must have that value, to the digits shown. */
const withChecks = (code) =>
  code.replace(
    /^(?!const|let)(\S.*); \/\/ (-?[\d.]+|\[[-\d.,[\] ]*\]|'[^']*'|true|false)$/gm,
    (_, expression, value) => `(${checkValue})(${expression}, ${value});`,
  );

function checkValue(actual, expected) {
  const agree = (got, wanted) => {
    if (Array.isArray(wanted)) {
      return got.length === wanted.length && wanted.every((item, i) => agree(got[i], item));
    }
    if (typeof wanted !== 'number') return got === wanted;
    const decimals = String(wanted).split('.')[1]?.length ?? 0;
    return Math.abs(got - wanted) <= (decimals > 1 ? 0.5 * 10 ** -decimals : 1e-9);
  };
  if (!agree(actual, expected)) throw new Error(`${JSON.stringify(actual)} is not ${expected}`);
}

/** Commands that cannot run inside a test of this checkout, and what does run each. */
const RUN_ELSEWHERE = {
  'npm install && npm start': 'test/e2e/site-start.test.ts',
  'npm install && npm run browser && npm test': '.ci/run',
  'npm install git+file:///path/to/bezier-elements': 'test/package/install.test.ts',
  'npm install /path/to/bezier-elements-0.1.0.tgz': 'test/package/install.test.ts',
};

function runCommands(code) {
  for (const line of code.trim().split('\n')) {
    const command = line.replace(/\s+#.*/, '');
    if (command in RUN_ELSEWHERE) assert.ok(existsSync(join(ROOT, RUN_ELSEWHERE[command])));
    else execSync(command, { cwd: ROOT, stdio: 'pipe' });
  }
}

const RUNNERS = {
  html: (code) => run(code),
  css: (code, html) => run(`<style>${code}</style>${html}`),
  js: (code, html) => run(html, withChecks(code)),
  json(code) {
    const { type } = JSON.parse(code);
    return run(`<${type}></${type}>`, `document.querySelector('${type}').state = ${code}`);
  },
  md(code) {
    const lesson = parseLesson(code);
    checkLesson(lesson);
    return run(lesson.chapters.map(({ blocks }) => renderBlocks(blocks, { lang: 'en' })).join(''));
  },
  sh: runCommands,
};

// The architecture page changes the source, and has a test of its own.
for (const page of PAGES.filter((page) => page !== 'docs/architecture.md')) {
  const blocks = blocksOf(page);
  blocks.forEach(({ language, code, place }, index) => {
    const html = blocks.slice(0, index).findLast((block) => block.language === 'html')?.code ?? '';
    test(`the snippet at ${place} runs`, async () => {
      assert.ok(language in RUNNERS, `Nothing runs a block in "${language}".`);
      await RUNNERS[language](code, html);
    });
  });
}

const anchorsOf = (page) =>
  [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );

test('every link and every npm script that the manual names exists', () => {
  const { scripts } = JSON.parse(textOf('package.json'));
  for (const page of PAGES) {
    const prose = textOf(page).replace(/```[^]*?```|`[^`\n]*`/g, '');
    for (const [link, file, anchor] of prose.matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)) {
      const target = file ? join(dirname(page), file) : page;
      assert.ok(existsSync(join(ROOT, target)), `${page}: ${link}`);
      assert.ok(!anchor || anchorsOf(target).includes(anchor), `${page}: ${link}`);
    }
    for (const [command, name] of textOf(page).matchAll(/npm run ([\w:-]+)/g)) {
      assert.ok(name in scripts, `${page}: ${command}`);
    }
  }
});
