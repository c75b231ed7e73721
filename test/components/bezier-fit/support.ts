import { expect } from '@open-wc/testing';
import '../../../src/components/bezier-fit.js';
import { colorGap, mount, pixelAt, themeColor } from '../../support/browser.js';

/** A figure in a fixed view, about 45 pixels to the unit. */
export const figure = (attributes = '') =>
  mount(`<bezier-fit view="-1 -1 11 7" style="width:700px" ${attributes}></bezier-fit>`);

/** 12 long, with its thirds at (0, 4) and (4, 4). */
export const GATE = 'points="0,0 0,4 4,4 4,0"';

export const inClient = (element, points) => points.map((point) => element.toClient(point));

export const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

export const expectNear = (point, expected, within = 0.04) =>
  expect(gap(point, expected), `(${point}) from (${expected})`).to.be.below(within);

export const isPainted = (element, point, color) =>
  colorGap(pixelAt(element, element.toClient(point)), themeColor(element, color)) < 30;

export function cubicAt(cubic, t) {
  const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
  return [0, 1].map((axis) => weights.reduce((sum, weight, i) => sum + weight * cubic[i][axis], 0));
}

export const focusedName = (element) => element.shadowRoot.activeElement.ariaLabel;

export const hintOf = (element) => element.shadowRoot.querySelector('.hint')?.textContent;
