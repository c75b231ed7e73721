import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { serve } from '../../scripts/static-server.mjs';
import { snippetFor, tagForm } from '../../src/embed/snippets.js';
import { arch, awkward, dragPoint, sceneIn } from '../support/embedding.js';
import { shadowed } from '../support/figures.js';
import { ROOT, useSite } from '../support/site.js';

const site = useSite();

const FILES = {
  'package.json': '{ "type": "module" }',
  '.vitepress/config.js': `export default {
    vue: { template: { compilerOptions: { isCustomElement: (tag) => /^(bezier|spline)-/.test(tag) } } },
  };`,
  // VitePress runs this in Node too, while it builds.
  '.vitepress/theme/index.js': `import 'bezier-elements/bezier-curve';
    export { default } from 'vitepress/theme';`,
  'index.md': `# One\n\n[Next](./two)\n\n${snippetFor('markdown', awkward(''))}\n`,
  'two.md': `# Two\n\n${tagForm(arch(''))}\n\n${snippetFor('markdown', arch(''))}\n`,
};

function buildSite(folder) {
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/bezier-elements'), 'junction');
  for (const name of ['vitepress', 'vue']) {
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
  }
  execFileSync(process.execPath, ['node_modules/vitepress/bin/vitepress.js', 'build'], {
    cwd: folder,
  });
}

test('a VitePress site builds, and its scenes work across navigation and a change of theme', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'bezier-vitepress-'));
  t.after(() => rmSync(folder, { recursive: true }));
  buildSite(folder);
  const server = await serve(join(folder, '.vitepress/dist'));
  t.after(() => server.close());

  const page = await site.visit(`${server.origin}/`);
  await page.waitForFunction(() => document.querySelector('#app').__vue_app__);
  const { points, name } = await sceneIn(page);
  assert.deepEqual([points, name], ['0,0 1,2 3,0', awkward('').attributes.label]);
  await dragPoint(page);
  assert.notEqual((await sceneIn(page)).points, points);

  await page.$eval('main a[href*=two]', (link) => link.click());
  for (const index of [1, 0]) {
    const scene = await sceneIn(page, 'bezier-curve', index);
    assert.deepEqual([scene.points, scene.name, scene.state.t], [points, 'An arch', 0.25]);
  }
  await page.$eval('.VPSwitchAppearance', (button) => button.click());
  await shadowed(page, 'bezier-curve >>> .frame.dark');
  assert.deepEqual(page.complaints, []);
});
