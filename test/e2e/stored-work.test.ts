// What a release has stored must open whole in every later one. Never edit the fixtures.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { sceneIn } from '../support/embedding.js';
import { closeQuiet, SCRIPT, SMALL, shadowed } from '../support/figures.js';
import { SCENES } from '../support/scenes.js';
import { ROOT, useSite } from '../support/site.js';

const site = useSite();

const pathOf = (name) => join(ROOT, 'test/fixtures/state-v1', `${name}.json`);
const LINKS = JSON.parse(readFileSync(pathOf('links'), 'utf8'));

for (const { tag } of SCENES) {
  const saved = readFileSync(pathOf(tag), 'utf8');

  /** A later release may add fields. It may not lose or change one. */
  async function assertWhole(page) {
    const { error, state } = await sceneIn(page, tag);
    assert.equal(error, null);
    assert.deepEqual({ ...state, ...JSON.parse(saved) }, state);
    await closeQuiet(page);
  }

  test(`${tag}: a version 1 file opens from the menu`, async () => {
    const page = await site.show(`${SCRIPT}${SMALL}<${tag}></${tag}>`);
    await (await shadowed(page, `${tag} >>> .more`)).click();
    const [chooser] = await Promise.all([
      page.waitForFileChooser(),
      page.click(`${tag} >>> button::-p-text(Open)`),
    ]);
    await page.evaluate(() => addEventListener('bezier-change', () => (window.opened = true)));
    await chooser.accept([pathOf(tag)]);
    await page.waitForFunction(() => window.opened);
    await assertWhole(page);
  });

  test(`${tag}: version 1 in localStorage opens, and is submitted with a form`, async () => {
    const page = await site.show(
      `<script>localStorage.setItem('${tag}', ${JSON.stringify(saved)})</script>
      ${SCRIPT}${SMALL}<form><${tag} storage-key="${tag}" name="work"></${tag}></form>`,
    );
    const { state } = await sceneIn(page, tag);
    const submitted = await page.$eval('form', (form) => new FormData(form).get('work'));
    assert.deepEqual(JSON.parse(submitted), state);
    await assertWhole(page);
  });

  test(`${tag}: a copied version 1 link opens in the viewer`, async () => {
    await assertWhole(await site.visit(`/dist/embed.html${LINKS[tag]}`));
  });
}
