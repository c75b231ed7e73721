// Pages in Chromium, for the benchmarks of the built scripts.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { launchChromium } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/static-server.mjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export function requireBuild() {
  if (!existsSync(`${ROOT}dist/bezier-curve.js`)) throw new Error('Run `npm run build` first.');
}

/** Runs in each page before its own scripts. */
export function addProbes() {
  /** Resolves when the next frame's work on the main thread is done. */
  window.afterFrame = () =>
    new Promise((resolve) =>
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = resolve;
        port2.postMessage(null);
      }),
    );

  /** The elements whose canvas has been painted, and how many times any was. */
  window.painted = new Set();
  window.paints = 0;
  const { clearRect } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.clearRect = function (...rect) {
    const { host } = this.canvas.getRootNode?.() ?? {};
    if (host) window.painted.add(host);
    window.paints++;
    clearRect.apply(this, rect);
  };
}

/**
 * Calls `job` with `inPage(body, read)`, which opens `body` in a fresh profile, so that no cache
 * or compiled code carries over, and resolves to `read(page)`.
 */
export async function withBrowser(job) {
  requireBuild();
  const routes = {};
  const server = await serve(ROOT, { routes });
  const browser = await launchChromium();
  async function inPage(body, read) {
    routes['/'] = `<!doctype html><html lang="en"><title>Benchmark</title>${body}`;
    const context = await browser.createBrowserContext();
    try {
      const page = await context.newPage();
      await page.setViewport({ width: 900, height: 800 });
      await page.evaluateOnNewDocument(addProbes);
      await page.goto(server.origin, { timeout: 0 });
      return await read(page);
    } finally {
      await context.close();
    }
  }
  try {
    return await job(inPage);
  } finally {
    await browser.close();
    server.close();
  }
}

/** Milliseconds of CPU time that the page's main thread spends during `action`. */
export async function mainThreadTime(page, action) {
  const session = await page.createCDPSession();
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const spent = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
  };
  const before = await spent();
  await action();
  await page.evaluate('afterFrame()');
  return (await spent()) - before;
}

/**
 * Fetches a script, then times it from its first byte being compiled to the end of the frame in
 * which `isDrawn` first holds. `make` runs straight after the script. Both are code, as text.
 */
export function timeToDraw(page, script, make, isDrawn) {
  return page.evaluate(`(async () => {
    const text = await (await fetch('${script}')).text();
    await afterFrame();
    const start = performance.now();
    document.head.append(Object.assign(document.createElement('script'), { text }));
    ${make};
    do await afterFrame(); while (!(${isDrawn}));
    return performance.now() - start;
  })()`);
}
