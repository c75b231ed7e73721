// The built exercise in each of its forms.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { divForm, iframeForm, linkForm, tagForm } from '../../src/embed/snippets.js';
import { sceneIn } from '../support/embedding.js';
import { shadowed } from '../support/figures.js';
import { useSite } from '../support/site.js';

const site = useSite();

const QUESTION = {
  tag: 'bezier-exercise',
  attributes: {
    task: 'locate',
    seed: '7',
    points: '0,0 0,4 8,4 8,0',
    t: '0.5',
    prompt: 'Find B(t) :-)',
  },
  text: 'Halfway',
  base: '/dist/',
};

test('the tag, div, link and iframe give one question, and the frame passes its score on', async () => {
  const page = await site.show(`<script src="/dist/bezier-exercise.js"></script>
    <script>onmessage = ({ data }) => data.type === 'bezier-score' && (window.heard = data)</script>
    ${[tagForm, divForm, linkForm, iframeForm].map((form) => form(QUESTION)).join('')}`);
  const frame = await page.waitForFrame((frame) => frame.url().includes('embed.html'));
  const found = [];
  for (const [where, index] of [
    [page, 0],
    [page, 1],
    [page, 2],
    [frame, 0],
  ]) {
    found.push(await sceneIn(where, QUESTION.tag, index));
  }
  assert.deepEqual(
    [found[0].name, found[0].error, found[0].state.prompt],
    ['Halfway', null, 'Find B(t) :-)'],
  );
  for (const each of found) assert.deepEqual(each, found[0]);

  const result = await frame.$eval(QUESTION.tag, (exercise) => {
    exercise.answer = [[4, 3]];
    return exercise.check();
  });
  await page.waitForFunction(() => window.heard, { polling: 50 });
  assert.equal(result.score, 1);
  assert.deepEqual(await page.evaluate(() => heard), { type: 'bezier-score', ...result });
  assert.deepEqual(page.complaints, []);
});

test('each built task draws, and shows its solution with an empty console', async () => {
  const page = await site.show(
    '<script src="/dist/bezier-exercise.js"></script><bezier-exercise preset="quiz" seed="1"></bezier-exercise>',
  );
  const push = async (selector) => (await shadowed(page, `>>> ${selector}`)).click();
  await push('.choices button');
  for (let round = 0; round < 6; round++) {
    await page.waitForFunction(() => {
      const scene = document
        .querySelector('bezier-exercise')
        .shadowRoot.querySelector('[exportparts]');
      return scene.shadowRoot.querySelector('canvas')?.width > 300;
    });
    await push('button::-p-text(Check)');
    await push('button::-p-text(Solution)');
    await push('.primary button');
  }
  assert.equal(await page.$eval('>>> [part=prompt]', (node) => node.textContent), 'Your score: 0%');
  assert.deepEqual(page.complaints, []);
});
