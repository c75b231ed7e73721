// WebKitGTK shares its engine with Safari.
import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { TAGS } from '../../src/tags.js';
import { eventually, SCRIPT, SMALL } from '../support/figures.js';
import { useSite } from '../support/site.js';
import { launchWebKit } from './driver.js';

const site = useSite(launchWebKit);

const ARROW_UP = '\ue013';
const LISTEN = `<script>
  complaints = [];
  onerror = (message) => complaints.push(message);
  onunhandledrejection = ({ reason }) => complaints.push(String(reason));
  /** Looks into shadow roots too. */
  find = (selector, root = document) =>
    root.querySelector(selector) ??
    [...root.querySelectorAll('*')].map((node) => node.shadowRoot && find(selector, node.shadowRoot)).find(Boolean);
</script>`;

describe('in WebKit', () => {
  let browser;
  before(() => (browser = site.browser));

  async function show(name, body) {
    site.routes[`/${name}.html`] =
      `<!doctype html><title>Test</title>${LISTEN}${SMALL}${body}${SCRIPT}`;
    await browser.visit(`${site.origin}/${name}.html`);
  }
  const until = (work, ...values) => eventually(() => browser.run(work, ...values), `${work}`);
  const centreOf = (selector) =>
    until((selector) => {
      const box = find(selector)?.getBoundingClientRect();
      return box?.width && [box.x + box.width / 2, box.y + box.height / 2];
    }, selector);
  const stateOf = (tag) => browser.run((tag) => JSON.stringify(find(tag).state), tag);

  for (const tag of TAGS) {
    test(`${tag} upgrades from a div, draws, drags and takes keys`, async () => {
      await show(tag, `<div class="${tag}" data-seed="7">A figure</div>`);
      await until(() => {
        const canvas = find('canvas');
        const pixels = canvas?.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        return new Set(new Uint32Array(pixels?.data.buffer)).size > 100;
      });
      const [x, y] = await centreOf('[part~=handle]');
      for (const edit of [
        () => browser.mouse([x, y], [x + 10, y - 8], [x + 20, y - 16]),
        () => browser.press(ARROW_UP),
      ]) {
        const before = await stateOf(tag);
        await edit();
        await eventually(async () => (await stateOf(tag)) !== before, `a change from ${edit}`);
      }
      assert.deepEqual(await browser.run(() => complaints), []);
    });
  }

  test('"⋯" opens and closes its menu, and a cue moves the figure', async () => {
    const cue = '<a class="bezier-cue" href="#a" data-t="1">The end</a>';
    await show('menu', `${cue}<bezier-curve id="a"></bezier-curve>`);
    for (const isOpen of [true, false]) {
      await browser.mouse(await centreOf('.more'));
      await until((isOpen) => !!find('.popup') === isOpen, isOpen);
    }
    await browser.mouse(await centreOf('a'));
    await until(() => find('bezier-curve').t === 1);
  });

  test('the viewer takes the browser for new enough', async () => {
    await browser.visit(`${site.origin}/dist/embed.html#bezier-curve?points=0,0+1,2`);
    const shown = await until(() => document.querySelector('main > *')?.localName);
    assert.equal(shown, 'bezier-curve');
  });
});
