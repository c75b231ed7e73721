import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { standalonePage } from '../../src/embed/snippets.js';
import { TAGS } from '../../src/tags.js';
import { awkward, dragPoint, everyTag, sceneIn } from '../support/embedding.js';
import { ROOT, useSite } from '../support/site.js';

const site = useSite();
const folder = mkdtempSync(join(tmpdir(), 'bezier-standalone-'));
after(() => rmSync(folder, { recursive: true }));

/** Opens the scene's file from disk with the network off. `page.files` lists what it asked for. */
function openFromDisk(scene, moreScript = '') {
  const file = join(folder, `${scene.tag}.html`);
  const script = readFileSync(join(ROOT, 'dist', `${scene.tag}.js`), 'utf8');
  writeFileSync(file, standalonePage(scene, script + moreScript));
  return site.visit(pathToFileURL(file).href, (page) => {
    page.files = [];
    page.on(
      'request',
      (request) => request.url().startsWith('data:') || page.files.push(request.url()),
    );
    return page.setOfflineMode(true);
  });
}

for (const scene of everyTag('')) {
  test(`${scene.tag} needs nothing but its own file`, async () => {
    const page = await openFromDisk(scene);
    const { name, error } = await sceneIn(page, scene.tag);
    assert.deepEqual([name, error, page.files], [scene.text, null, [page.url()]]);
    await page.close();
  });
}

test('markup in the values or in the script stays text, and the scene can be edited', async () => {
  const scene = { ...awkward(''), text: '</title><script>x</script>' };
  const page = await openFromDisk(scene, ';globalThis.kept = "<!--<script></SCRIPT>"');
  assert.deepEqual(await page.evaluate(() => [document.title, kept]), [
    scene.text,
    '<!--<script></SCRIPT>',
  ]);
  assert.equal((await sceneIn(page)).points, '0,0 1,2 3,0');
  await dragPoint(page);
  assert.notEqual((await sceneIn(page)).points, '0,0 1,2 3,0');
  assert.deepEqual(page.complaints, []);
  await page.close();
});

test('no style sheet is lost in the build', async () => {
  const tags = TAGS.map((tag) => `<${tag}></${tag}>`).join('');
  const page = await site.show(`<script src="/dist/bezier-elements.js"></script>${tags}`);
  for (const tag of TAGS) {
    const counts = await page.$eval(tag, ({ shadowRoot }) =>
      shadowRoot.adoptedStyleSheets.map(({ cssRules }) => cssRules.length),
    );
    assert.ok(counts.length > 0 && counts.every(Boolean), `${tag}: ${counts}`);
  }
});
