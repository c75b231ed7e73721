import { setViewport } from '@web/test-runner-commands';
import '../../../src/components/bezier-curve.js';
import '../../../src/components/bezier-fit.js';
import '../../../src/components/bezier-patches.js';
import '../../../src/components/bezier-surface.js';
import '../../../src/components/spline-compare.js';
import '../../../src/components/subdivision-surface.js';
import {
  centreOf,
  click,
  control,
  drag,
  handles,
  mount,
  part,
  press,
  settled,
} from '../../support/browser.js';
import { SCENES, SUBDIVISION } from '../../support/scenes.js';

before(() => setViewport({ width: 800, height: 600 }));

/** Small, so that software rendering is quick. */
const SIZE = 'style="width: 460px; --bezier-height: 260px"';

/** Runs `suite` for each scene. `show` mounts the scene's first sample, `bare` only its tag. */
export function forEachScene(title, suite) {
  for (const scene of [...SCENES, SUBDIVISION]) {
    const { tag, first } = scene;
    const markup = (attributes = '') => `<${tag} ${SIZE} ${attributes}></${tag}>`;
    const bare = (attributes?) => mount(markup(attributes));
    const show = (attributes = '') => bare(`points="${first.text}" ${attributes}`);
    describe(`${tag}: ${title}`, () => suite({ ...scene, markup, bare, show }));
  }
}

export const offset = (target, right, down) =>
  centreOf(target).map((at, i) => at + [right, down][i]);

/** The stage's top left corner, where no sample has a handle. */
export function background(element) {
  const { x, y } = part(element, 'stage').getBoundingClientRect();
  return [x + 14, y + 14];
}

export const dragHandle = (element) =>
  drag(handles(element)[1], offset(handles(element)[1], 24, 18));

export function pressOnHandle(element, ...keys) {
  handles(element)[1].focus();
  return press(...keys);
}

export async function chooseInMenu(element, name) {
  await click(control(element, 'More'));
  await click(control(element, name));
  await settled(element);
}

/** Returns whether the element took the drop. */
export function drop(element, content) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([content], 'no-extension'));
  const options = { dataTransfer, bubbles: true, composed: true, cancelable: true };
  return !part(element, 'stage').dispatchEvent(new DragEvent('drop', options));
}

/** Copies `text` and pastes it on a handle, both with the real keys. */
export async function paste(element, text) {
  const field = document.body.appendChild(document.createElement('textarea'));
  field.value = text;
  field.focus({ preventScroll: true });
  field.select();
  const modifier = navigator.platform.startsWith('Mac') ? 'Meta' : 'Control';
  await press(`${modifier}+c`);
  field.remove();
  await pressOnHandle(element, `${modifier}+v`);
}

/** Replaces a method until the test ends. */
const restores = [];
afterEach(() => restores.splice(0).forEach((restore) => restore()));
export function replaceMethod(owner, name, replacement) {
  const original = owner[name];
  restores.unshift(() => (owner[name] = original));
  owner[name] = function (...values) {
    return replacement.call(this, () => original.apply(this, values), ...values);
  };
}

/** The types of the kit's events that reach the document, until the test ends. */
export function heard() {
  const types = [];
  const listener = ({ type }) => types.push(type.replace('bezier-', ''));
  for (const type of ['input', 'change', 'view', 'load', 'error']) {
    document.addEventListener(`bezier-${type}`, listener);
    restores.push(() => document.removeEventListener(`bezier-${type}`, listener));
  }
  return types;
}
