import assert from 'node:assert/strict';
import { test } from 'node:test';
import { scriptTag, snippetFor, tagForm } from '../../src/embed/snippets.js';
import { arch, awkward, dragPoint, everyTag, sceneIn } from '../support/embedding.js';
import { useSite } from '../support/site.js';

const site = useSite();

const MOODLE_SETTINGS = {
  extended_valid_elements: 'script[*],p[*],i[*]',
  xss_sanitization: false,
  convert_urls: false,
  sandbox_iframes: false,
};

/** What TinyMCE saves for each markup, after a second edit, on a page that also runs the kit. */
async function saved(markups, inline = false) {
  const page = await site.show(
    `${scriptTag('/dist')}<script src="/node_modules/tinymce/tinymce.min.js"></script><div id="text"></div>`,
  );
  const results = await page.evaluate(
    async (settings, markups) => {
      const [editor] = await tinymce.init({ ...settings, selector: '#text', license_key: 'gpl' });
      const results = [];
      for (let markup of markups) {
        for (let edit = 0; edit < 2; edit++) {
          editor.setContent(markup);
          await new Promise(requestAnimationFrame);
          if (editor.getBody().querySelector('bezier-curve'))
            throw new Error('Upgraded while editable');
          markup = editor.getContent();
        }
        results.push(markup);
      }
      return results;
    },
    { ...MOODLE_SETTINGS, inline },
    markups,
  );
  await page.close();
  return results;
}

test('the editor deletes the tag form, which is why there are others', async () => {
  assert.deepEqual(await saved([tagForm(arch(''))]), ['<p>An arch</p>']);
});

for (const [where, keys] of [
  ['at the end of the text', ['End']],
  ['just after the figure', ['Home', 'ArrowRight', 'ArrowRight']],
]) {
  test(`new lines typed ${where} are prose, and copy no figure`, async () => {
    const page = await site.show(
      '<script src="/node_modules/tinymce/tinymce.min.js"></script><div id="text"></div>',
    );
    await page.evaluate(
      async (settings, markup) => {
        const [editor] = await tinymce.init({ ...settings, selector: '#text', license_key: 'gpl' });
        editor.setContent(markup);
        editor.focus();
      },
      MOODLE_SETTINGS,
      snippetFor('moodle', arch('/dist')),
    );
    await page.keyboard.down('Control');
    await page.keyboard.press(keys[0]);
    await page.keyboard.up('Control');
    for (const key of keys.slice(1)) await page.keyboard.press(key);
    await page.keyboard.type('\nOne\nTwo');
    const markup = await page.evaluate(() => tinymce.activeEditor.getContent());
    assert.deepEqual(
      markup.match(/<div.*?<\/div>/gs).map((div) => />(.*?)</s.exec(div)[1].trim()),
      ['An arch'],
    );
    assert.match(markup, /<p>One<\/p>\s*<p>Two/);
    await page.close();
  });
}

for (const inline of [false, true]) {
  test(`two blocks, a link and a frame run after ${inline ? 'an inline' : 'the'} editor saves them`, async () => {
    const scene = awkward('/dist');
    const snippets = ['moodle', 'moodle', 'forum', 'canvas'].map((host) => snippetFor(host, scene));
    const page = await site.show((await saved(snippets, inline)).join(''));
    const frame = await (await page.$('iframe')).contentFrame();
    for (const [where, index] of [
      [page, 0],
      [page, 1],
      [page, 2],
      [frame, 0],
    ]) {
      if (where === frame) await page.$eval('iframe', (node) => node.scrollIntoView());
      const { points, name, error } = await sceneIn(where, scene.tag, index);
      assert.deepEqual([points, name, error], ['0,0 1,2 3,0', scene.attributes.label, null]);
    }
    await sceneIn(page);
    await dragPoint(page);
    assert.notEqual((await sceneIn(page)).points, '0,0 1,2 3,0');
    assert.deepEqual(page.complaints, []);
    await page.close();
  });
}

test('a cue and its figure’s id survive the editor', async () => {
  const figure = snippetFor('moodle', { ...arch('/dist'), attributes: { id: 'arch' } });
  const cue = '<p><a class="bezier-cue" href="#arch" data-t="1/4">a quarter</a></p>';
  const page = await site.show((await saved([cue + figure]))[0]);
  await sceneIn(page);
  await page.click('a');
  await page.waitForFunction(() => document.querySelector('bezier-curve').t === 0.25);
  await page.close();
});

test('every tag runs after saving, each from its own script', async () => {
  const scenes = everyTag('').map((scene) => ({ ...scene, base: `/dist/${scene.tag}.js` }));
  const page = await site.show(
    (await saved(scenes.map((scene) => snippetFor('moodle', scene)))).join(''),
  );
  for (const { tag, text } of scenes) {
    const { name, error } = await sceneIn(page, tag);
    assert.deepEqual([name, error], [text, null]);
  }
  await page.close();
});
