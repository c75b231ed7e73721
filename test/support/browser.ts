// Real input and drawn pixels, for tests that run in the browser.
import { fixture, nextFrame, waitUntil } from '@open-wc/testing';
import { executeServerCommand, resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';

afterEach(() => resetMouse());

/** Waits until the element has drawn all that it has been told. */
export async function settled(element) {
  await nextFrame();
  while (!(await element.updateComplete));
  return element;
}

export const mount = async (markup) => settled(await fixture(markup));

export const until = (condition, message?) => waitUntil(condition, message, { timeout: 30_000 });

export const part = (element, name) => element.shadowRoot.querySelector(`[part~="${name}"]`);

export const handles = (element) => [...element.shadowRoot.querySelectorAll('[part~=handle]')];

export const readout = (element) => part(element, 'readout').textContent.trim();

/** A button, slider, select or text field, by its accessible name. */
export function control(element, name) {
  const nameOf = (node) => node.ariaLabel ?? (node.labels?.[0] ?? node).textContent.trim();
  const all = [...element.shadowRoot.querySelectorAll('button, input, select')];
  const found = all.find((node) => nameOf(node) === name);
  if (!found) throw new Error(`No control "${name}" among: ${all.map(nameOf).join(', ')}`);
  return found;
}

/** The client position of a node's middle. A position is passed through. */
export function centreOf(target) {
  if (Array.isArray(target)) return target;
  const { x, y, width, height } = target.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

export const moveMouse = (target) =>
  sendMouse({ type: 'move', position: centreOf(target).map(Math.round) });

export async function click(target) {
  target.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
  await sendMouse({ type: 'click', position: centreOf(target).map(Math.round) });
  await nextFrame();
}

/** Presses at the first stop and moves through the others. `release` ends it. */
export async function hold(...stops) {
  const [first, ...rest] = stops.map(centreOf);
  await moveMouse(first);
  await sendMouse({ type: 'down' });
  for (const stop of rest) await moveMouse(stop);
  await nextFrame();
}

export async function release() {
  await sendMouse({ type: 'up' });
  await nextFrame();
}

export async function drag(...stops) {
  await hold(...stops);
  await release();
}

/** Presses keys in turn. Each may have modifiers: `Shift+ArrowUp`. */
export async function press(...chords) {
  for (const chord of chords) {
    const keys = chord.split(/\+(?=.)/);
    const key = keys.pop();
    for (const down of keys) await sendKeys({ down });
    await sendKeys({ press: key });
    for (const up of keys) await sendKeys({ up });
  }
  await nextFrame();
}

/** Replaces the text of a field by typing, and commits it. */
export async function typeInto(input, text) {
  input.focus();
  input.select();
  await sendKeys({ type: text });
  await press('Enter');
}

export const devtools = (method, params) => executeServerCommand('devtools', { method, params });

/** `type` is touchStart, touchMove, touchEnd or touchCancel; one position for each finger down. */
export async function touch(type, ...fingers) {
  // Until a frame is presented, the compositor does not know of the page's touch listeners.
  const speck = { clip: { x: 0, y: 0, width: 1, height: 1, scale: 1 } };
  if (type === 'touchStart') await devtools('Page.captureScreenshot', speck);
  const touchPoints = fingers.map(centreOf).map(([x, y], id) => ({ x, y, id }));
  await devtools('Input.dispatchTouchEvent', { type, touchPoints });
  await nextFrame();
}

/** Collects the events of one type. */
export function record(target, type) {
  const events = [];
  target.addEventListener(type, (event) => events.push(event));
  return events;
}

const canvasOf = (element) => element.shadowRoot.querySelector('canvas');

/** The drawn [red, green, blue] at a client position. */
export function pixelAt(element, [x, y]) {
  const canvas = canvasOf(element);
  const { left, top, width, height } = canvas.getBoundingClientRect();
  const column = ((x - left) * canvas.width) / width;
  const row = ((y - top) * canvas.height) / height;
  return [...pixelsOf(canvas, Math.floor(column), Math.floor(row), 1, 1).slice(0, 3)];
}

/** Reads through a copy, so that the element's own canvas stays as it would be for a user. */
function pixelsOf(canvas, left, top, width, height) {
  const copy = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  copy.drawImage(canvas, -left, -top);
  return copy.getImageData(0, 0, width, height).data;
}

/** The whole drawing, as RGBA bytes. */
export function picture(element) {
  const canvas = canvasOf(element);
  return pixelsOf(canvas, 0, 0, canvas.width, canvas.height);
}

export const colorGap = (a, b) => Math.max(...[0, 1, 2].map((i) => Math.abs(a[i] - b[i])));

/** The [red, green, blue] of a theme colour: `accent`, `paper`, `ink`, or 0 to 7. */
export const themeColor = (element, name) =>
  element.palette(name).match(/\d+/g).slice(0, 3).map(Number);

/** How many drawn pixels are within `tolerance` of a colour. */
export function countColor(element, color, tolerance = 12) {
  const bytes = picture(element);
  let count = 0;
  for (let i = 0; i < bytes.length; i += 4) {
    if (bytes[i + 3] && colorGap(bytes.subarray(i, i + 3), color) <= tolerance) count++;
  }
  return count;
}

/** How many pixels differ visibly between two pictures of one size. */
export function countChanged(before, after) {
  let count = 0;
  for (let i = 0; i < before.length; i += 4) {
    if (colorGap(before.subarray(i, i + 3), after.subarray(i, i + 3)) > 12) count++;
  }
  return count;
}
