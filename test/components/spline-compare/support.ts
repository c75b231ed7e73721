import { expect } from '@open-wc/testing';
import '../../../src/components/spline-compare.js';
import { continuity } from '../../../src/core/spline/index.js';
import { colorGap, mount, pixelAt, settled, themeColor } from '../../support/browser.js';

export const ZIGZAG = 'points="0,0 2,3 4,0 6,3 8,0 10,3" view="-1 -2 11 5"';

/** Two cubics that meet at (4, 2), C1 but not G2. */
export const PAIR =
  'pieces="[[[0,0],[1,0],[3,2],[4,2]],[[4,2],[5,2],[7,3],[8,0]]]" view="-1 -1 9 5"';

export const splineWith = (attributes = '') =>
  mount(`<spline-compare ${attributes}></spline-compare>`);

export const list = (text) => text.split(' ').map((pair) => pair.split(',').map(Number));

export const joinOf = ({ pieces }, point) => continuity(pieces[point - 1], pieces[point]);

/** Whether a theme colour is drawn within `reach` pixels of a point of the scene. */
export function drawnAt(spline, point, color, reach = 1) {
  const [x, y] = spline.toClient(point);
  const wanted = themeColor(spline, color);
  for (let dx = -reach; dx <= reach; dx++) {
    for (let dy = -reach; dy <= reach; dy++) {
      if (colorGap(pixelAt(spline, [x + dx, y + dy]), wanted) <= 50) return true;
    }
  }
  return false;
}

/** Whether anything but paper is drawn `below` pixels under a point of the scene. */
export function inkedAt(spline, point, below = 0) {
  const [x, y] = spline.toClient(point);
  return colorGap(pixelAt(spline, [x, y + below]), themeColor(spline, 'paper')) > 10;
}

/** The texts in the drawing, apart from the numbers on the grid. */
export const labelsOf = (spline) =>
  [...new DOMParser().parseFromString(spline.toSVG(), 'image/svg+xml').querySelectorAll('text')]
    .map((text) => text.textContent)
    .filter((text) => !/^−?[\d.]+$/.test(text));

export const handleOf = (spline, name) =>
  spline.shadowRoot.querySelector(
    `[part~=handle]:is([aria-label^="${name} "], [aria-label="${name}"])`,
  );

/** A native list cannot be opened by a test, so this does what choosing from it does. */
export async function choose(select, value) {
  select.value = value;
  select.dispatchEvent(new Event('change'));
  await settled(select.getRootNode().host);
}

export function expectClose(actual, expected, tolerance = 1e-9) {
  const [got, wanted] = [actual, expected].map((values) => values.flat(2));
  expect(got).to.have.length(wanted.length);
  got.forEach((value, i) => expect(value).to.be.closeTo(wanted[i], tolerance));
}
