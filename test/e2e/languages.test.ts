import assert from 'node:assert/strict';
import { test } from 'node:test';
import { TAGS } from '../../src/tags.js';
import * as sections from '../../src/strings/sections.js';
import { closeQuiet, figureOn, frames, SCRIPT, SMALL } from '../support/figures.js';
import { drawn } from '../support/pages.js';
import { fiveTags } from '../support/scenes.js';
import { useSite } from '../support/site.js';

const site = useSite();

/** All that an element shows or says, through its shadow roots. */
const textOf = (page, tag) =>
  page.$$eval(`${tag} >>> *`, (nodes) =>
    nodes
      .map((node) => `${node.ariaLabel ?? ''} ${node.firstElementChild ? '' : node.textContent}`)
      .join(' '),
  );

const readout = (page) => page.$eval('bezier-curve >>> [part=readout]', (node) => node.textContent);

const wordsIn = (text) => text.toLowerCase().match(/[a-zé]{4,}/g) ?? [];
const ENGLISH = new Set(
  wordsIn(
    Object.values(sections)
      .flatMap(({ en }) => Object.values(en))
      .join(' '),
  ).filter(
    // Names of people, formats and keys are the same in Greek.
    (word) =>
      !/^(bézier|nurbs|martin|newell|casteljau|bernstein|hermite|catmull|spline|splines|json|shift|enter|runge|boor|chaikin|loop)$/.test(
        word,
      ),
  ),
);

for (const tag of TAGS) {
  test(`${tag}.js alone speaks Greek on a Greek page, with no English left`, async () => {
    const page = await site.show(
      `${SMALL}<script src="/dist/${tag}.js"></script><div lang="el"><${tag}></${tag}></div>`,
    );
    await drawn(page, await page.$(tag));
    if (tag !== 'bezier-exercise') await page.click(`${tag} >>> .more`);
    const text = await textOf(page, tag);
    assert.match(text, /Αναίρεση/);
    assert.deepEqual(
      wordsIn(text).filter((word) => ENGLISH.has(word)),
      [],
    );
    await closeQuiet(page);
  });
}

test('the strings and the decimal sign follow a change of the page’s language', async () => {
  const page = await site.show(
    `${SCRIPT}<bezier-curve points="0,0 1,2 3,0" t="0.5"></bezier-curve>`,
  );
  await figureOn(page, 'bezier-curve').visit();
  const expected = {
    de: /Quadratisch.*\(1,25; 1,00\)/s,
    es: /Cuadrática.*\(1,25; 1,00\)/s,
    fi: /Quadratic.*\(1,25; 1,00\)/s,
    en: /Quadratic.*\(1\.25, 1\.00\)/s,
  };
  for (const [language, pattern] of Object.entries(expected)) {
    await page.evaluate((language) => (document.documentElement.lang = language), language);
    await frames(page);
    assert.match(await readout(page), pattern);
  }
  await closeQuiet(page);
});

test('a language registered late reaches the figures, and stays text', async () => {
  const page = await site.show(`${SCRIPT}<bezier-curve lang="fr"></bezier-curve>`);
  await figureOn(page, 'bezier-curve').visit();
  await page.evaluate(() =>
    BezierElements.registerLanguage('fr', { curve: { cubic: '<i>Cubique' } }),
  );
  await frames(page);
  assert.match(await readout(page), /<i>Cubique.*degree 3/s);
  await closeQuiet(page);
});

test('at 320 px no control is cut off, in any language', async () => {
  const page = await site.show(
    `${SCRIPT}<body style="width:304px">${fiveTags()}<bezier-fit method="least-squares"></bezier-fit>
    <subdivision-surface></subdivision-surface>
    <bezier-curve controls="grid hull bounds basis table split history"></bezier-curve>`,
  );
  for (const figure of await page.$$('body > *')) await drawn(page, figure);
  for (const language of ['en', 'de', 'el', 'es']) {
    await page.evaluate((language) => (document.documentElement.lang = language), language);
    await frames(page);
    const cut = await page.$$eval('>>> [part=toolbar] :is(button, select, input)', (controls) =>
      controls
        .filter((control) => {
          const { width, right } = control.getBoundingClientRect();
          return width && right > control.closest('.chips, .row').getBoundingClientRect().right + 1;
        })
        .map((control) => control.ariaLabel ?? control.textContent),
    );
    assert.deepEqual(cut, [], language);
  }
  await closeQuiet(page);
});

test('a coordinate can be typed with a decimal comma', async () => {
  const page = await site.show(
    `${SCRIPT}<bezier-curve lang="de" points="0,0 1,2 3,0"></bezier-curve>`,
  );
  const figure = figureOn(page, 'bezier-curve');
  await figure.visit();
  await page.mouse.click(...(await figure.handle()));
  await page.click('bezier-curve >>> .editor input', { count: 3 });
  await page.keyboard.type('1,75\n');
  assert.deepEqual((await figure.state()).points[1], [1.75, 2]);
  await closeQuiet(page);
});
