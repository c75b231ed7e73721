// Installs the package outside the checkout, as a user would. Slow: it builds twice and needs npm's registry or cache.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { TAGS } from '../../src/tags.js';
import { dragPoint, sceneIn } from '../support/embedding.js';
import { ROOT, useSite } from '../support/site.js';

const site = useSite();
const scratch = mkdtempSync(join(tmpdir(), 'bezier-package-'));
after(() => rmSync(scratch, { recursive: true }));

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  assert.equal(status, 0, `${command} ${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

const tool = (name) => join(ROOT, 'node_modules/.bin', name);

let packed;
function tarball() {
  packed ??= run(ROOT, 'npm', 'pack', '--pack-destination', scratch).trim().split('\n').at(-1);
  return join(scratch, packed);
}

const bundle = (folder, contents) =>
  buildSync({ stdin: { contents, resolveDir: folder }, bundle: true, minify: true, write: false })
    .outputFiles[0].text;

test('publint finds nothing', () => {
  assert.match(run(ROOT, tool('publint'), 'run', tarball(), '--strict'), /All good/);
});

test('are-the-types-wrong finds nothing, given that the package is ES modules only', () => {
  run(
    ROOT,
    tool('attw'),
    tarball(),
    '--include-entrypoints',
    ...TAGS,
    'static',
    '--ignore-rules',
    'cjs-resolves-to-esm',
  );
});

// The git URL gives the last commit, not the working tree.
const sources = { 'npm pack': tarball, 'a git URL': () => `git+${pathToFileURL(ROOT)}` };

for (const [name, source] of Object.entries(sources)) {
  describe(`installed from ${name}`, () => {
    const app = mkdtempSync(join(scratch, 'app-'));
    before(() => {
      cpSync(join(ROOT, 'test/package/consumer'), app, { recursive: true });
      writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
      run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source());
    });

    test('it holds the scripts, the viewer and the manifest, and no sources', () => {
      const has = (file) => existsSync(join(app, 'node_modules/bezier-elements', file));
      const scripts = [...TAGS, 'bezier-elements', 'bezier-webgl', 'embed', 'cli'].map(
        (script) => `dist/${script}.js`,
      );
      for (const file of [...scripts, 'dist/embed.html', 'custom-elements.json'])
        assert.ok(has(file), file);
      assert.ok(!has('src') && !has('test'));
    });

    test('every entry imports in Node', () => {
      const imports = ['', ...[...TAGS, 'static', 'react'].map((name) => `/${name}`)].map(
        (entry) => `import 'bezier-elements${entry}';`,
      );
      const code = `${imports.join('')} import { evaluate } from 'bezier-elements/core';
        console.log(evaluate([[0, 0], [1, 2], [4, 0]], 0.5).join());`;
      assert.equal(run(app, process.execPath, '--input-type=module', '-e', code), '1.5,1\n');
    });

    test('a scene is drawn without a browser', () => {
      const code = `import { renderSVG } from 'bezier-elements/static';
        console.log(renderSVG('bezier-curve', { points: '0,0 1,2 3,0' }));`;
      assert.match(run(app, process.execPath, '--input-type=module', '-e', code), /^<svg[^]*<path/);
    });

    test('its command builds a lesson that runs', async () => {
      const lesson = '# Week 3\n\n$B(t)$\n\n<bezier-curve points="0,0 1,2 4,0">A</bezier-curve>\n';
      writeFileSync(join(app, 'week.md'), lesson);
      const command = join(app, 'node_modules/.bin/bezier-elements');
      for (const form of ['html', 'moodle-book'])
        run(app, command, 'build', 'week.md', '--to', form, '-o', form);
      assert.equal(readFileSync(join(app, 'moodle-book'), 'latin1').slice(0, 2), 'PK');
      const page = await site.show(readFileSync(join(app, 'html'), 'utf8'));
      assert.equal((await sceneIn(page)).points, '0,0 1,2 4,0');
      assert.deepEqual(page.complaints, []);
      await page.close();
    });

    test('tag names and events are typed', () => {
      for (const module of ['nodenext', 'preserve']) {
        run(
          app,
          tool('tsc'),
          '--noEmit',
          '--strict',
          '--target',
          'es2022',
          '--module',
          module,
          'app.ts',
        );
      }
    });

    test('a bundle of it runs', async () => {
      const script = bundle(app, "import './app.ts'");
      site.routes['/app.js'] = (_, response) =>
        response.setHeader('content-type', 'text/javascript').end(script);
      const page = await site.show(
        '<div class="bezier-fit">Fit</div><script defer src="/app.js"></script>',
      );
      assert.equal((await sceneIn(page, 'bezier-fit')).name, 'Fit');
      assert.equal((await sceneIn(page)).points, '0,0 1,2 4,0');
      await dragPoint(page);
      assert.equal(await page.title(), '1.5,1 in version 1');
      assert.deepEqual(page.complaints, []);
      await page.close();
    });

    test('a bundle takes only what it imports', () => {
      const maths = bundle(
        app,
        "import { evaluate } from 'bezier-elements/core'; console.log(evaluate)",
      );
      assert.ok(maths.length < 5000, `${maths.length} bytes`);
      const curve = bundle(app, "import 'bezier-elements/bezier-curve'");
      assert.match(curve, /customElements\.define/);
      assert.doesNotMatch(curve, /webgl/i);
    });
  });
}
