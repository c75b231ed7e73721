// Every public name that has been released is still in the built product. The fixture is frozen:
// a release adds a fixture of its own, and nothing is ever taken out of one.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { ROOT, useSite } from '../support/site.js';
import { typeErrors } from '../support/types.js';

const site = useSite();
const released = JSON.parse(readFileSync(join(ROOT, 'test/fixtures/released-names.json'), 'utf8'));

const listOf = (names: string) => names.split(' ');

function assertHas(found: string[], names: string) {
  const missing = listOf(names).filter((name) => !found.includes(name));
  assert.deepEqual(missing, []);
}

test('the files in dist', () => {
  const built = listOf(released.files).filter((file) => existsSync(join(ROOT, 'dist', file)));
  assertHas(built, released.files);
});

test("each module's exports", async () => {
  for (const [name, { values }] of Object.entries(released.modules)) {
    assertHas(Object.keys(await import(name)), values);
  }
});

test('the types of the exports, the members and the string keys', () => {
  const imports = Object.entries(released.modules).map(([name, { values, types }], index) => {
    const names = listOf(`${values} ${types}`).map((name) => `${name} as ${name}${index}`);
    return `import type { ${names.join()} } from '${name}';`;
  });
  const members = Object.entries(released.elements).flatMap(([tag, { properties, methods }]) =>
    listOf(`${properties} ${methods}`).map((name) => `document.createElement('${tag}').${name};`),
  );
  const strings = Object.entries(released.strings).flatMap(([section, keys]) =>
    listOf(keys).map((key) => `({ ${section}: { '${key}': '' } }) satisfies Translation0;`),
  );
  assert.deepEqual(typeErrors([...imports, ...members, ...strings].join('\n')), []);
});

test("each classic script's global", async () => {
  for (const [script, { names, core }] of Object.entries(released.globals)) {
    const page = await site.show(`<script src="/dist/${script}.js"></script>`);
    assertHas(await page.evaluate(() => Object.keys(BezierElements)), names);
    assertHas(await page.evaluate(() => Object.keys(BezierElements.core)), core);
    await page.close();
  }
});

/** Runs in the page. */
function addHelpers() {
  globalThis.deep = (root) =>
    [...root.querySelectorAll('*')].flatMap((node) => [
      node,
      ...(node.shadowRoot ? deep(node.shadowRoot) : []),
    ]);
  globalThis.place = async (tag, attributes = {}) => {
    const element = document.createElement(tag);
    for (const name in attributes) element.setAttribute(name, attributes[name]);
    document.querySelector('main').replaceChildren(element);
    await element.updateComplete;
    return element;
  };
}

describe('the running elements', () => {
  let page;
  before(async () => {
    page = await site.show('<script src="/dist/bezier-elements.js"></script><main></main>');
    await page.evaluate(addHelpers);
  });
  after(() => page.close());

  for (const [tag, names] of Object.entries(released.elements)) {
    const isExercise = tag === 'bezier-exercise';

    test(`${tag}: attributes and members`, async () => {
      const found = await page.evaluate(
        (tag, className, members) => {
          const element = document.createElement(tag);
          return {
            isItsClass: element instanceof BezierElements[className],
            attributes: element.constructor.observedAttributes,
            properties: members.filter((name) => element[name] !== undefined),
            methods: members.filter((name) => typeof element[name] === 'function'),
          };
        },
        tag,
        names.class,
        listOf(`${names.properties} ${names.methods}`),
      );
      assert.ok(found.isItsClass);
      for (const kind of ['attributes', 'properties', 'methods']) {
        assertHas(found[kind], names[kind]);
      }
    });

    test(`${tag}: presets, layers, controls and other words`, async () => {
      const pairs = Object.entries(names.words).flatMap(([name, words]) =>
        listOf(words).map((word) => [name, word]),
      );
      const isRefused = (tag, pairs) =>
        pairs.filter(([name, word]) => {
          const element = document.createElement(tag);
          element.setAttribute(name, word);
          // A known word may still not suit a bare tag.
          return name === 'preset' ? element.error : /unknown/.test(element.error);
        });
      assert.deepEqual(await page.evaluate(isRefused, tag, pairs), []);
      assert.equal((await page.evaluate(isRefused, tag, [['theme', 'sepia']])).length, 1);
    });

    for (const [query, controls] of Object.entries(names.controls)) {
      test(`${tag} ${query}: each name in controls brings a control`, async () => {
        const offered = await page.evaluate(
          async (tag, query, names) => {
            const attributes = { ...Object.fromEntries(new URLSearchParams(query)), hidden: '' };
            const countWith = async (controls) => {
              const element = await place(tag, { ...attributes, controls });
              element.shadowRoot.querySelector('[aria-haspopup]')?.click();
              await element.updateComplete;
              return element.shadowRoot.querySelectorAll('button, input, select').length;
            };
            const menuAlone = await countWith('menu');
            const offered = menuAlone > (await countWith('none')) ? ['menu'] : [];
            for (const name of names) {
              // `menu` brings some controls of its own, so those are tried beside the layers.
              const adds =
                (await countWith(`menu ${name}`)) > menuAlone ||
                (await countWith(`layers ${name}`)) > (await countWith('layers'));
              if (adds) offered.push(name);
            }
            return offered;
          },
          tag,
          query,
          listOf(controls),
        );
        assertHas(offered, controls);
      });
    }

    test(`${tag}: events, parts and variables`, async () => {
      const layer = isExercise ? '' : listOf(names.words.show)[0];
      await page.evaluate(
        async (tag, attributes, events, parts) => {
          const element = await place(tag, attributes);
          const style = document.body.appendChild(document.createElement('style'));
          style.textContent = parts.map((part) => `${tag}::part(${part}){--${part}:1}`).join('');
          globalThis.seen = [];
          for (const type of events) element.addEventListener(type, () => seen.push(type));
          globalThis.look = async () => {
            await element.updateComplete;
            const styles = deep(element.shadowRoot).map((node) => getComputedStyle(node));
            seen.push(
              ...parts.filter((part) => styles.some((s) => s.getPropertyValue(`--${part}`))),
            );
          };
        },
        tag,
        isExercise ? { task: 'match', seed: '1', rounds: '2' } : { controls: layer },
        listOf(names.events),
        listOf(names.parts),
      );
      const handle = await page.waitForFunction(
        () => deep(document).find((node) => node.matches('[part~=handle][tabindex="0"]')),
        { polling: 50 },
      );
      await handle.focus();
      await page.keyboard.press('ArrowUp');
      const state = await page.$eval(tag, (element) => JSON.stringify(element.state));
      site.routes['/state.json'] = state;

      const seen = await page.$eval(tag, async (element) => {
        if (element.check) element.check();
        else element.shadowRoot.querySelector('[part~=toolbar] button').click();
        await look();
        element.src = '/state.json';
        await new Promise((resolve) => {
          for (const type of ['bezier-load', 'bezier-error'])
            element.addEventListener(type, resolve);
        });
        if (element.check) {
          const { state } = element;
          const progress = { ...state.progress, scores: [0, 0], answer: null, phase: 'summary' };
          element.state = { ...state, progress };
        }
        element.setAttribute('theme', 'sepia');
        await look();
        return seen;
      });
      // An exercise has no setting for a student to change.
      assertHas(
        [...seen, ...(isExercise ? ['bezier-view'] : [])],
        `${names.events} ${names.parts}`,
      );

      const css = await page.$eval(tag, (element) => element.constructor.elementStyles.join());
      assertHas(css.match(/(?<=var\( ?)--bezier-[\w-]+/g), released.variables);
    });
  }
});
