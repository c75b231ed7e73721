// What ten times the input costs, in the core and in whole elements.
import { bSpline, catmullRomSpline, naturalSpline, parsePoints } from '../src/core/index.js';
import { mainThreadTime, timeToDraw, withBrowser } from './support/browser.mjs';
import { interleave, memory, time } from './support/measure.mjs';
import { report, reportGrowth } from './support/report.mjs';

const wave = (count) => Array.from({ length: count }, (_, i) => [i / 7, 9 * Math.sin(i / 11)]);

/** Bicubic patches, 20 to a row, that join into one rippled sheet. */
const sheet = (count) =>
  Array.from({ length: count }, (_, patch) =>
    [0, 1, 2, 3].map((row) =>
      [0, 1, 2, 3].map((column) => {
        const [x, y] = [3 * (patch % 20) + column, 3 * Math.floor(patch / 20) + row];
        return [x, y, Math.sin(x / 5) * Math.cos(y / 5)];
      }),
    ),
  );

const reportMemory = (name, { small, large }) =>
  report(`${name}: memory`, large / small, { atMost: 12 });

async function measureCore() {
  const [few, many] = [500, 5000].map(wave);
  const [short, long] = [few, many].map((points) => points.join('\n'));
  const jobs = {
    naturalSpline: { small: () => naturalSpline(few), large: () => naturalSpline(many) },
    catmullRomSpline: { small: () => catmullRomSpline(few), large: () => catmullRomSpline(many) },
    bSpline: { small: () => bSpline(few), large: () => bSpline(many) },
    parsePoints: { small: () => parsePoints(short), large: () => parsePoints(long) },
  };
  for (const [name, pair] of Object.entries(jobs)) {
    reportGrowth(`${name}, 500 to 5,000 points: time`, await time(pair));
    reportMemory(`${name}, 500 to 5,000 points`, await memory(pair, { copies: 20 }));
  }
}

const ELEMENTS = [
  ['bezier-curve', 'points', 'points', wave, 50],
  ['spline-compare', 'points', 'points', wave, 500],
  ['bezier-fit', 'points', 'samples', wave, 10_000],
  ['bezier-patches', 'patches', 'patches', sheet, 200],
];

async function heapOf(page) {
  const session = await page.createCDPSession();
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
  return usedSize + backingStorageSize;
}

/** The time and memory that it takes a figure to load and draw new geometry. */
async function costOfLoading(page, tag, property, geometry) {
  await timeToDraw(page, `/dist/${tag}.js`, '', 'painted.size');
  await page.evaluate((json) => (window.geometry = JSON.parse(json)), JSON.stringify(geometry));
  const before = await heapOf(page);
  const time = await mainThreadTime(page, () =>
    page.$eval(
      tag,
      (figure, property) => {
        figure[property] = window.geometry;
        if (figure.error) throw new Error(figure.error);
      },
      property,
    ),
  );
  return { time, bytes: (await heapOf(page)) - before };
}

async function measureElements(inPage) {
  for (const [tag, property, unit, make, count] of ELEMENTS) {
    const bytes = {};
    const probe = (size, geometry) => async () => {
      const cost = await inPage(`<${tag}></${tag}>`, (page) =>
        costOfLoading(page, tag, property, geometry),
      );
      bytes[size] = cost.bytes;
      return cost.time;
    };
    const probes = { small: probe('small', make(count)), large: probe('large', make(10 * count)) };
    const name = `<${tag}>, to ${(10 * count).toLocaleString('en')} ${unit}`;
    reportGrowth(`${name}: time`, await interleave(probes, 3));
    reportMemory(name, bytes);
  }
}

export default async function run() {
  await measureCore();
  await withBrowser(measureElements);
}
