import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, figureOn, SCRIPT, SMALL } from '../support/figures.js';
import { useSite } from '../support/site.js';

const site = useSite();

for (const isAsleep of [false, true]) {
  test(`a layer switched in ${isAsleep ? 'a sleeping' : 'another'} tab erases no edit`, async () => {
    const key = `tabs-${isAsleep}`;
    const deaf =
      '<script>addEventListener("storage", (e) => e.stopImmediatePropagation())</script>';
    const markup = `${isAsleep ? deaf : ''}${SCRIPT}${SMALL}<bezier-curve storage-key="${key}"></bezier-curve>`;
    const [looking, editing] = [await site.show(markup), await site.show(markup)];
    const [looker, editor] = [looking, editing].map((page) => figureOn(page, 'bezier-curve'));
    await editor.drawn();
    await editor.drag();
    const { points } = await editor.state();
    const stored = () => looking.evaluate((key) => JSON.parse(localStorage.getItem(key)), key);
    await looking.bringToFront();
    await eventually(stored, 'the edit to be stored');
    await looking.click('bezier-curve >>> ::-p-text(Hull)');
    assert.ok((await stored()).show.includes('hull'));
    assert.deepEqual((await stored()).points, points);
    assert.deepEqual((await looker.state()).points, points);
  });
}
