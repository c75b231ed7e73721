// Finds, reads and drags the scenes of a whole page, in Chromium or in Firefox.
import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import { SCENES } from './scenes.js';

export const SCRIPT = '<script src="/dist/bezier-elements.js"></script>';

/** Small figures, so that software rendering is quick. */
export const SMALL = '<style>body { width: 440px; --bezier-height: 240px }</style>';

/** Polls from outside the page, so that it also works under a content security policy. */
export async function eventually(read, what) {
  for (const end = Date.now() + 90_000; Date.now() < end; await pause(25)) {
    const value = await read();
    if (value) return value;
  }
  assert.fail(`Gave up waiting for ${what}.`);
}

/** Puppeteer's own wait looks again only when the light DOM changes, and so misses shadow roots. */
export const shadowed = (frame, selector) => eventually(() => frame.$(selector), selector);

export const frames = (page, count = 2) =>
  page.evaluate(async (count) => {
    while (count--) await new Promise(requestAnimationFrame);
  }, count);

/** The share of an element's canvas that differs from its corner. Runs in the page. */
function inkOf(element) {
  const canvas = element.shadowRoot?.querySelector('canvas');
  if (!canvas) return 0;
  const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
  copy.drawImage(canvas, 0, 0);
  const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
  let count = 0;
  for (let i = 0; i < data.length; i += 4) count += +(Math.abs(data[i] - data[0]) > 60);
  return count / (data.length / 4);
}

export function figureOn(page, selector) {
  const read = (reader, ...values) => page.$eval(selector, reader, ...values);
  const boxOf = (part, index = 0) =>
    read(
      (element, part, index) => {
        const parts = element.shadowRoot.querySelectorAll(`[part~=${part}]`);
        return parts[index].getBoundingClientRect().toJSON();
      },
      part,
      index,
    );
  const figure = {
    tag: selector,
    read,
    boxOf,
    ink: () => read(inkOf),
    state: () => read((element) => element.state),
    /** A shaded surface covers far more than the handles, which show even without it. */
    drawn: () =>
      eventually(
        async () => (await figure.ink()) > (/surface|patches/.test(selector) ? 0.05 : 0.003),
        `${selector} to draw`,
      ),

    async visit() {
      await read((element) => element.scrollIntoView({ block: 'center' }));
      await frames(page);
      await figure.drawn();
    },

    async handle() {
      const { x, y, width, height } = await boxOf('handle', 1);
      return [x + width / 2, y + height / 2];
    },

    /** A place on the stage where no bare tag has a handle. */
    async background() {
      const { right, bottom } = await boxOf('stage');
      return [right - 12, bottom - 40];
    },

    /** Whether the canvas has one pixel for each device pixel that it covers. */
    isSharp: () =>
      read((element) => {
        const canvas = element.shadowRoot.querySelector('canvas');
        const box = canvas.getBoundingClientRect();
        const gaps = ['width', 'height'].map((side) => canvas[side] - box[side] * devicePixelRatio);
        return box.width > 0 && gaps.every((gap) => Math.abs(gap) <= 3);
      }),

    /** Checks that the handle stays under the mouse, and that the scene and its picture follow. */
    async drag() {
      const [state, ink, [x, y]] = [
        await figure.state(),
        await figure.ink(),
        await figure.handle(),
      ];
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x + 26, y + 18);
      await frames(page, 1);
      assertNear(await figure.handle(), [x + 26, y + 18], `the handle of ${selector}`);
      assert.notEqual(await figure.ink(), ink, `the picture of ${selector}`);
      await page.mouse.up();
      assert.notDeepEqual(await figure.state(), state, selector);
    },

    async nudge() {
      const state = await figure.state();
      await read((element) => element.shadowRoot.querySelectorAll('[part~=handle]')[1].focus());
      await page.keyboard.press('ArrowRight');
      assert.notDeepEqual(await figure.state(), state, selector);
    },
  };
  return figure;
}

export function assertNear(found, wanted, what) {
  const gap = Math.hypot(found[0] - wanted[0], found[1] - wanted[1]);
  assert.ok(gap < 2, `${what} is at ${found}, not ${wanted}`);
}

export const fiveOn = (page) => SCENES.map(({ tag }) => figureOn(page, tag));

/** Scrolls to each of the five in turn, and waits for its drawing before running `check`. */
export async function visitFive(page, check) {
  for (const figure of fiveOn(page)) {
    await figure.visit();
    await check(figure);
  }
}

/** Closes a page that must have logged nothing. */
export async function closeQuiet(page) {
  assert.deepEqual(page.complaints, []);
  await page.close();
}

/** Real touches. Each call is given the position of every finger that is down. */
export async function fingersOn(page) {
  const session = await page.createCDPSession();
  const touch = async (type, ...fingers) => {
    const touchPoints = fingers.map(([x, y], id) => ({ x, y, id }));
    await session.send('Input.dispatchTouchEvent', { type: `touch${type}`, touchPoints });
    await frames(page, 1);
  };
  /** Leaves the finger down. */
  const swipe = async ([x, y], [right, down]) => {
    await touch('Start', [x, y]);
    for (const share of [0.5, 1]) await touch('Move', [x + right * share, y + down * share]);
  };
  return { touch, swipe };
}

export const withTouch = (page) => page.setViewport({ width: 900, height: 700, hasTouch: true });
