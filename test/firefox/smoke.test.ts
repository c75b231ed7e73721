import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { eventually, figureOn, SCRIPT, SMALL } from '../support/figures.js';
import { fiveTags, SCENES } from '../support/scenes.js';
import { useSite } from '../support/site.js';

// Headless Firefox has no WebGL, so this needs a display, such as the one xvfb-run gives.
const site = useSite(() =>
  puppeteer.launch({
    browser: 'firefox',
    executablePath: process.env.FIREFOX_PATH ?? '/usr/bin/firefox-esr',
    headless: false,
    timeout: 180_000,
    extraPrefsFirefox: { 'webgl.force-enabled': true },
  }),
);

describe('in Firefox', () => {
  let page;
  before(async () => {
    page = await site.show(
      `<script>
        const { drawElements } = WebGLRenderingContext.prototype;
        WebGLRenderingContext.prototype.drawElements = function (...values) {
          window.usedWebGL = true;
          drawElements.apply(this, values);
        };
      </script>${SCRIPT}${SMALL}${fiveTags()}`,
    );
  });

  for (const { tag, isPlane } of SCENES) {
    test(`${tag} draws, drags, takes keys and follows the theme`, async () => {
      const figure = figureOn(page, tag);
      await figure.visit();
      assert.ok(await figure.isSharp());
      await page.evaluate('window.usedWebGL = false');
      await figure.drag();
      await figure.nudge();
      if (!isPlane) assert.ok(await page.evaluate('usedWebGL'));

      await figure.read((element) => (element.style.color = 'white'));
      const isDark = (element) => !!element.shadowRoot.querySelector('.dark');
      await eventually(() => figure.read(isDark), 'the dark theme');
      assert.ok((await figure.read(async (element) => (await element.toPNG()).size)) > 5000);
    });
  }

  test('the console stays empty', () => assert.deepEqual(page.complaints, []));
});
