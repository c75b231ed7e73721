// A cold load on a slow phone, against JSXGraph: 1.6 Mbit/s, 150 ms, a CPU four times slower, gzip.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { launchChromium } from '../scripts/browser.mjs';
import { serve } from '../scripts/static-server.mjs';
import { lessonPage } from '../src/lesson/page/document.js';
import { parseLesson } from '../src/lesson/parse.js';
import { addProbes, requireBuild } from './support/browser.mjs';
import { FIGURES, POINTS } from './support/cubic.mjs';
import { interleave } from './support/measure.mjs';
import { reportSpeed } from './support/report.mjs';

const NETWORK = { download: 1.6e6 / 8, upload: 750e3 / 8, latency: 150 };
const PEER_STYLES = '/node_modules/jsxgraph/distrib/jsxgraph.css';

const figurePage = ({ script, make }, head = '') => `<!doctype html><html lang="en">
<meta name="viewport" content="width=device-width"><title>Benchmark</title>${head}
<p>A cubic.</p><div id="box" style="height: 380px; position: relative"></div>
<script src="${script}"></script><script>(${make})(${JSON.stringify(POINTS)})</script>`;

const LESSON = `# A lesson\n\nA cubic.\n\n<bezier-curve points="${POINTS.join(' ')}"></bezier-curve>\n`;

function routes() {
  const lesson = '<script defer src="/dist/bezier-elements.js"></script>';
  const pages = {
    '/ours.html': figurePage(FIGURES.ours),
    '/peer.html': figurePage(FIGURES.peer, `<link rel="stylesheet" href="${PEER_STYLES}">`),
    '/lesson.html': lessonPage(parseLesson(LESSON), { lang: 'en' }, lesson),
  };
  const files = [FIGURES.ours.script, FIGURES.peer.script, PEER_STYLES, '/dist/bezier-elements.js'];
  const types = { html: 'text/html; charset=utf-8', css: 'text/css', js: 'text/javascript' };
  const bodies = [
    ...Object.entries(pages),
    ...files.map((path) => [path, readFileSync(new URL(`..${path}`, import.meta.url))]),
  ];
  return Object.fromEntries(
    bodies.map(([path, body]) => {
      const headers = { 'content-type': types[path.split('.').at(-1)], 'content-encoding': 'gzip' };
      const zipped = gzipSync(body);
      return [path, (_, response) => response.writeHead(200, headers).end(zipped)];
    }),
  );
}

export default async function phone() {
  requireBuild();
  const server = await serve('.', { routes: routes() });
  const browser = await launchChromium();

  /** Milliseconds from the start of the navigation to the end of the frame in which `isDrawn` holds. */
  async function load(path, isDrawn) {
    const context = await browser.createBrowserContext();
    try {
      const page = await context.newPage();
      await page.setViewport({ width: 390, height: 800, deviceScaleFactor: 2, isMobile: true });
      await page.evaluateOnNewDocument(addProbes);
      await page.evaluateOnNewDocument(`window.drawn = (async () => {
        do await afterFrame(); while (!(${isDrawn}));
        return performance.now();
      })()`);
      await page.emulateNetworkConditions(NETWORK);
      await page.emulateCPUThrottling(4);
      await page.goto(server.origin + path, { timeout: 0 });
      return await page.evaluate('drawn');
    } finally {
      await context.close();
    }
  }

  try {
    const { ours, lesson, peer } = await interleave(
      {
        ours: () => load('/ours.html', FIGURES.ours.isDrawn),
        lesson: () =>
          load('/lesson.html', `document.querySelector('.bezier-picture img')?.naturalWidth`),
        peer: () => load('/peer.html', FIGURES.peer.isDrawn),
      },
      5,
    );
    reportSpeed('cold load to a working cubic, against JSXGraph', { ours, peer }, 2.5);
    reportSpeed("cold load to a lesson's first picture, against it", { ours: lesson, peer }, 6);
  } finally {
    await browser.close();
    server.close();
  }
}
