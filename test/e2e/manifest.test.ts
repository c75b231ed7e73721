// Editors and frameworks learn the elements from custom-elements.json and the JSX types.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { TAGS } from '../../src/tags.js';
import { ROOT, useSite } from '../support/site.js';
import { typeErrors } from '../support/types.js';

const site = useSite();
const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const elements = JSON.parse(read('custom-elements.json')).modules.map(
  ({ declarations }) => declarations[0],
);
const namesOf = (entries) => entries.map(({ name }) => name).sort();

/** The browser's own attributes, which an element obeys without observing them. */
const NATIVE = ['lang', 'disabled'];

test('the manifest has every tag', () => {
  assert.deepEqual(elements.map(({ tagName }) => tagName).sort(), TAGS.toSorted());
});

describe('against the running elements', () => {
  let page;
  before(async () => {
    page = await site.show('<script src="/dist/bezier-elements.js"></script>');
  });
  after(() => page.close());

  for (const { tagName, attributes, members, events, cssParts, cssProperties } of elements) {
    test(tagName, async () => {
      const found = await page.evaluate(
        (tag, members) => {
          const element = document.createElement(tag);
          const { observedAttributes, elementStyles } = element.constructor;
          const kindOf = (name) => (typeof element[name] === 'function' ? 'method' : 'field');
          return {
            attributes: observedAttributes,
            wrong: members.filter(({ name, kind }) => !(name in element) || kindOf(name) !== kind),
            css: elementStyles.join(),
          };
        },
        tagName,
        members,
      );
      assert.deepEqual(namesOf(attributes), [...new Set([...found.attributes, ...NATIVE])].sort());
      assert.deepEqual(namesOf(found.wrong), []);
      assert.deepEqual(
        namesOf(
          attributes.filter(
            ({ fieldName, description }) => !fieldName && !/^Handed on/.test(description),
          ),
        ),
        ['lang'],
      );
      assert.deepEqual(
        namesOf(cssProperties).filter((name) => !found.css.includes(name)),
        [],
      );

      // The test of the released names makes these events fire, and finds these parts.
      const released = JSON.parse(read('test/fixtures/released-names.json')).elements;
      const known = released[tagName] ?? released['bezier-surface'];
      const listed = namesOf([...events, ...cssParts, ...members]);
      const expected = `${known.events} bezier-notice ${known.parts} state undo toClient`.split(
        ' ',
      );
      assert.deepEqual(
        expected.filter((name) => !listed.includes(name)),
        [],
      );
    });
  }
});

test("React's JSX takes every attribute and event in the manifest, and refuses mistakes", () => {
  const props = elements.flatMap(({ tagName, attributes, events }) =>
    [...namesOf(attributes), ...namesOf(events).map((name) => `on${name}`)].map(
      (name) => `'${name}' satisfies keyof JSX.IntrinsicElements['${tagName}'];`,
    ),
  );
  const code = `
    import type { JSX } from 'react';
    import type { BezierCurve } from 'bezier-elements/react';
    ${props.join('\n')}
    <bezier-curve points="0,0 1,2" t={0.5} fixed-count ref={(curve: BezierCurve | null) => curve?.play()} />;
    <bezier-curve points={[[0, 0]]} onbezier-change={(event) => event.detail.state.version}>Text</bezier-curve>;
    <bezier-exercise task="match locate" onbezier-score={(event) => event.detail.score.toFixed()} />;
    // @ts-expect-error
    <bezier-curve theme="sepia" />;
    // @ts-expect-error
    <bezier-curve net="[]" />;
    // @ts-expect-error
    <bezier-curve playing />;`;
  assert.deepEqual(typeErrors(code), []);
});
