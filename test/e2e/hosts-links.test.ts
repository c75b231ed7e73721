// Anyone can post a link, so what it costs its readers is bounded.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { linkForm, scriptTag } from '../../src/embed/snippets.js';
import { useSite } from '../support/site.js';

const site = useSite();

const link = (tag, attributes = {}) => linkForm({ tag, attributes, text: tag, base: '/dist' });
const zigzag = (count) => Array.from({ length: count }, (_, i) => `${i},${i % 2}`).join(' ');
const arcs = (count) => `M0 0${'a1 1 0 1 1 1 0'.repeat(count)}`;

/** What stands in each link's place. */
async function outcome(links) {
  site.routes['/short.txt'] = zigzag(3);
  const page = await site.show(`${scriptTag('/dist')}<main>${links.join('')}</main>`);
  await page.waitForNetworkIdle({ idleTime: 100 });
  const names = await page.$$eval('main > *', (nodes) => nodes.map((node) => node.localName));
  await page.close();
  return names;
}

test('a heavy scene stays a link, whatever makes it heavy, and a light one beside it shows', async () => {
  site.routes['/long.txt'] = `0,0 1,1${' '.repeat(20_000)}`;
  site.routes['/arcs.txt'] = arcs(10);
  const heavy = [
    link('bezier-fit', { points: arcs(300), method: 'piecewise', tolerance: '1e-4' }),
    link('bezier-fit', { src: '/arcs.txt' }),
    link('bezier-curve', { src: '/long.txt' }),
    link('bezier-curve', { points: zigzag(200) }),
    link('bezier-curve', { label: 'x'.repeat(20_000) }),
    link('spline-compare', { points: zigzag(400) }),
    link('bezier-patches', { preset: 'teapot', density: '64' }),
    link('bezier-surface', { profile: zigzag(40) }),
    link('subdivision-surface', { level: '8' }),
    link('bezier-exercise', { task: 'number', solution: '1', figure: 'subdivision-surface' }),
  ];
  for (const some of [heavy.slice(0, 4), heavy.slice(4, 7), heavy.slice(7)]) {
    const names = await outcome([...some, link('bezier-curve', { src: '/short.txt' })]);
    assert.deepEqual(names, [...some.map(() => 'a'), 'bezier-curve']);
  }
});

test('a page shows only so many links, also under two copies of the script', async () => {
  const names = await outcome([scriptTag('/dist'), ...Array(200).fill(link('bezier-curve'))]);
  const shown = names.filter((name) => name === 'bezier-curve').length;
  assert.ok(shown >= 10 && shown <= 24, `${shown}`);
  assert.equal(names[1], 'bezier-curve');
});
