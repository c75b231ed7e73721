import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { scriptTag, snippetFor } from '../../src/embed/snippets.js';
import { arch, awkward, everyTag, sceneIn } from '../support/embedding.js';
import { ROOT, useSite } from '../support/site.js';

const site = useSite();
const purified = (input) =>
  execFileSync('php', [join(ROOT, 'test/purifier/purify.php')], { input, encoding: 'utf8' });

test('cleaning ruins every form but the link', () => {
  for (const host of ['page', 'moodle', 'canvas']) {
    assert.doesNotMatch(purified(snippetFor(host, arch('/dist'))), /1,2|script/);
  }
});

test('a cleaned link becomes its scene where the site loads the script', async () => {
  const scenes = everyTag(`${site.origin}/dist`);
  const post = purified(scenes.map((scene) => `<p>${snippetFor('forum', scene)}</p>`).join(''));
  const page = await site.show(scriptTag('/dist') + post);
  for (const { tag, text } of scenes) {
    const { name, error } = await sceneIn(page, tag);
    assert.deepEqual([name, error], [text, null]);
  }
  await page.close();
});

test('elsewhere it opens the viewer, with every value intact', async () => {
  const scene = awkward(`${site.origin}/dist`);
  const page = await site.show(purified(snippetFor('forum', scene)));
  await Promise.all([page.waitForNavigation(), page.click('a')]);
  const { points, name } = await sceneIn(page);
  assert.deepEqual([points, name], ['0,0 1,2 3,0', scene.attributes.label]);
  await page.close();
});
