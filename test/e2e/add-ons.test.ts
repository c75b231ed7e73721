// The two scripts that fetch a part of the kit only when a figure needs it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { eventually, figureOn, SMALL } from '../support/figures.js';
import { ROOT, useSite } from '../support/site.js';

const site = useSite();

/** Shows `markup` with a script from dist/, or from a folder that holds nothing else. */
async function show(script, markup, isAlone = false) {
  const fetched = [];
  site.routes[`/only-${script}/${script}`] = (_, response) =>
    response.end(readFileSync(join(ROOT, 'dist', script)));
  const page = await site.show(
    `<script src="/${isAlone ? `only-${script}` : 'dist'}/${script}"></script>${SMALL}${markup}`,
    async (page) => {
      page.on(
        'request',
        (request) => request.url().endsWith('.js') && fetched.push(request.url().split('/').at(-1)),
      );
      await page.evaluateOnNewDocument(() => {
        globalThis.errors = [];
        addEventListener('bezier-error', ({ detail }) => errors.push(detail.message));
        const { drawElements } = WebGLRenderingContext.prototype;
        WebGLRenderingContext.prototype.drawElements = function (...values) {
          globalThis.usesWebGL = true;
          drawElements.apply(this, values);
        };
      });
    },
  );
  const figure = figureOn(page, /<([\w-]+)/.exec(markup)[1]);
  await figure.read((element) => element.updateComplete);
  await figure.drawn();
  return { page, figure, fetched };
}

const MOVED = `<svg><g transform='translate(2,0)'><path d='M0 0Q1-2 3 0'/></g></svg>`;

test('a plain curve fetches nothing more, with either script', async () => {
  for (const script of ['bezier-curve.js', 'bezier-elements.js']) {
    const { fetched } = await show(script, '<bezier-curve></bezier-curve>');
    assert.deepEqual(fetched, [script]);
  }
});

test('a surface fetches regl, and is then drawn through WebGL', async () => {
  const { page, fetched } = await show('bezier-elements.js', '<bezier-surface></bezier-surface>');
  await eventually(() => page.evaluate('globalThis.usesWebGL'), 'WebGL to draw');
  assert.deepEqual(fetched, ['bezier-elements.js', 'bezier-webgl.js']);
});

test('without that file it is drawn and edited all the same', async () => {
  const { page, figure } = await show(
    'bezier-elements.js',
    '<bezier-surface></bezier-surface>',
    true,
  );
  await figure.drag();
  assert.deepEqual(await page.evaluate('[errors, !!globalThis.usesWebGL]'), [[], false]);
});

test("the curve's script fetches the whole kit for a drawing that it cannot read", async () => {
  const { page, figure } = await show(
    'bezier-curve.js',
    `<bezier-curve points="${MOVED}"></bezier-curve>`,
  );
  assert.equal((await figure.state()).points.join(' '), '2,0 3,2 5,0');
  assert.deepEqual(await page.evaluate('errors'), []);
});

test('and for a layer that it lacks, named by the author or chosen by the student', async () => {
  const named = await show('bezier-curve.js', '<bezier-curve show="graphs"></bezier-curve>');
  const chosen = await show('bezier-curve.js', '<bezier-curve controls="graphs"></bezier-curve>');
  await chosen.page.click('bezier-curve >>> .chip');
  for (const { page, figure } of [chosen, named]) {
    await eventually(() => figure.read((curve) => curve.toSVG().includes('t → ')), 'the graphs');
    assert.deepEqual(await page.evaluate('errors'), []);
  }
});

test('alone, it says which file is missing', async () => {
  const { figure } = await show(
    'bezier-curve.js',
    '<bezier-curve show="graphs"></bezier-curve>',
    true,
  );
  assert.match(await figure.read((curve) => curve.error), /needs bezier-elements\.js/);
});
