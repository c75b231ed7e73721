// What the tests of the site's pages share. The server's root is the project, so /dist/ is a sub-path.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** Opens one of the site's pages. `page.strays` lists requests that failed or left its folder. */
export function openPage(site, file, prepare?) {
  const folder = `${site.origin}/dist/`;
  return site.visit(folder + file, (page) => {
    page.strays = [];
    page.on('request', (request) => {
      const url = request.url();
      if (!url.startsWith(folder) && !/^(data|blob):/.test(url)) page.strays.push(url);
    });
    page.on('response', (response) => response.status() < 400 || page.strays.push(response.url()));
    return prepare?.(page);
  });
}

/** Scrolls to a figure, and waits until its canvas holds a picture: many colours, not just a grid's. */
export const drawn = (page, figure) =>
  page.waitForFunction(
    (figure) => {
      figure.scrollIntoView({ block: 'center' });
      const canvasIn = ({ shadowRoot }) =>
        shadowRoot?.querySelector('canvas') ??
        [...(shadowRoot?.querySelectorAll('*') ?? [])].map(canvasIn).find(Boolean);
      const canvas = canvasIn(figure);
      if (!canvas) return false;
      const { width, height } = canvas;
      const copy = new OffscreenCanvas(width, height).getContext('2d', {
        willReadFrequently: true,
      });
      copy.drawImage(canvas, 0, 0);
      return (
        new Set(new Uint32Array(copy.getImageData(0, 0, width, height).data.buffer)).size > 100
      );
    },
    { polling: 50 },
    figure,
  );

export async function axeViolations(page) {
  await page.evaluate(
    readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'),
  );
  const { violations } = await page.evaluate(() =>
    axe.run({ preload: false, resultTypes: ['violations'] }),
  );
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}

/** The whole scene as its properties give it: the state, and the author's options. */
export const sceneOf = (figure) =>
  figure.evaluate(({ state, controls, readonly, fixedCount, snap, view, theme, lang, error }) => ({
    state,
    options: { controls, readonly, fixedCount, snap, view, theme, lang },
    error,
  }));
