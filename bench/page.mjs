// A long page of figures, against a page of only those that are in view.
import { setTimeout as sleep } from 'node:timers/promises';
import { timeToDraw, withBrowser } from './support/browser.mjs';
import { interleave } from './support/measure.mjs';
import { ms, report } from './support/report.mjs';

const TAGS = ['bezier-curve', 'bezier-surface', 'spline-compare', 'bezier-fit', 'bezier-patches'];
/** So many fit in the window, the last one in part. */
const IN_VIEW = 2;

const pageOf = (count) =>
  Array.from({ length: count }, (_, i) => TAGS[i % TAGS.length])
    .map((tag) => `<p>A figure.</p><${tag}></${tag}>`)
    .join('');

const firstPaint = (page) =>
  timeToDraw(page, '/dist/bezier-elements.js', '', `painted.size >= ${IN_VIEW}`);

async function idleFrames(page) {
  await firstPaint(page);
  await page.waitForFunction(
    `[...document.querySelectorAll('${TAGS}')].every((figure) => figure.hasUpdated)`,
    { polling: 200 },
  );
  await sleep(1000);
  await page.evaluate(() => {
    const request = requestAnimationFrame;
    window.paints = 0;
    window.requestAnimationFrame = (callback) => (window.paints++, request(callback));
  });
  await sleep(2000);
  return page.evaluate('paints');
}

export default () =>
  withBrowser(async (inPage) => {
    const { few, many } = await interleave({
      few: () => inPage(pageOf(IN_VIEW), firstPaint),
      many: () => inPage(pageOf(50), firstPaint),
    });
    report('first paint, 50 figures against those in view', many / few, {
      atMost: 1.5,
      detail: `${ms(many)} against ${ms(few)}`,
    });
    report('paints and frame requests in 2 idle seconds', await inPage(pageOf(50), idleFrames), {
      atMost: 0,
      unit: '',
    });
  });
