// A browser and a server over the project's folder, for tests of the built scripts.
import { after, before } from 'node:test';
import { fileURLToPath } from 'node:url';
import { launchChromium } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/static-server.mjs';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Call at the top of a test file. Add to `routes` to serve more pages or mock answers. */
export function useSite(launch = launchChromium) {
  let server;
  let pages = 0;
  const site = {
    routes: {},
    origin: '',
    browser: undefined,

    /** Opens a URL or a path. `page.complaints` collects console output and uncaught errors. */
    async visit(address, prepare?) {
      const page = await site.browser.newPage();
      page.setDefaultTimeout(90_000);
      page.complaints = [];
      page.on('console', (message) => {
        // Without a graphics card, Chromium's own driver says this of any WebGL that it shows.
        if (!message.text().includes('GPU stall due to')) page.complaints.push(message.text());
      });
      page.on('pageerror', (error) => page.complaints.push(String(error)));
      await page.setViewport({ width: 900, height: 700 });
      // The TypeScript loader wraps named functions in this helper, also those sent to the page.
      await page.evaluateOnNewDocument('globalThis.__name = (value) => value');
      await prepare?.(page);
      await page.goto(address.startsWith('/') ? site.origin + address : address);
      return page;
    },

    /** Serves `body` as a page and opens it. The scripts are under /dist/. */
    show(body, prepare?) {
      const path = `/page-${pages++}.html`;
      site.routes[path] = `<!doctype html><html lang="en"><title>Test</title>${body}`;
      return site.visit(path, prepare);
    },
  };
  before(async () => {
    server = await serve(ROOT, { routes: site.routes });
    site.origin = server.origin;
    site.browser = await launch();
  });
  after(async () => {
    await site.browser?.close();
    server?.close();
  });
  return site;
}
