import '../../../src/components/bezier-surface.js';
import { evaluatePatch } from '../../../src/core/surface/evaluate.js';
import { colorGap, mount, pixelAt, settled } from '../../support/browser.js';

export const surface = (attributes = '') =>
  mount(`<bezier-surface style="width:640px" ${attributes}></bezier-surface>`);

export const set = (element, properties) => settled(Object.assign(element, properties));

/** Where S(u, v) is in the window. */
export const placeOf = (element, u, v) => element.toClient(evaluatePatch(element.net, u, v));

export const colorAt = (element, u, v) => pixelAt(element, placeOf(element, u, v));

export const isBlue = ([red, , blue]) => blue > red + 40;
export const isOrange = ([red, , blue]) => red > blue + 40;

export const shifted = ([x, y], right, down) => [x + right, y + down];

/** Whether a colour is drawn within a pixel of a point of the scene, as a thin line through it is. */
export const drawnAt = (element, point, color, tolerance = 40) =>
  [-1, 0, 1].some((right) =>
    [-1, 0, 1].some(
      (down) =>
        colorGap(pixelAt(element, shifted(element.toClient(point), right, down)), color) <=
        tolerance,
    ),
  );

/** The axes on which two points differ, as letters. */
export const movedAxes = (from, to) => [...'xyz'].filter((_, i) => from[i] !== to[i]).join('');

/** A flat net seen from above, on which S(u, v) is (3u, 3v, 0). */
export const FROM_ABOVE = 'preset="flat" camera="0 90"';
