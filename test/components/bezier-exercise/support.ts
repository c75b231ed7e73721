import '../../../src/components/bezier-exercise.js';
import { makeQuestion } from '../../../src/core/exercise/index.js';
import { click, control, mount, part, settled } from '../../support/browser.js';

export { makeQuestion };

export const exercise = (attributes = '', width = 520) =>
  mount(`<bezier-exercise style="width:${width}px" ${attributes}></bezier-exercise>`);

/** The scene that an exercise hosts. */
export const sceneOf = (element) => element.shadowRoot.querySelector('[exportparts]');

/** The answer's points, as that scene draws them. */
export const drawnPoints = (element) => sceneOf(element).placed;

export const textOf = (element, name) => part(element, name)?.textContent.trim() ?? '';

export const buttons = (element) =>
  [...element.shadowRoot.querySelectorAll('.actions button')].map((node) =>
    node.textContent.trim(),
  );

export async function push(element, name) {
  await click(control(element, name));
  await settled(element);
}

/** Everything in an element that can be read or heard, also through its shadow roots. */
export function allText(root) {
  return [...root.shadowRoot.querySelectorAll('*')]
    .map((node) => [
      node.shadowRoot ? allText(node) : '',
      node.ariaLabel,
      node.title,
      node.value,
      ...[...node.childNodes].map((child) => (child.nodeType === Node.TEXT_NODE ? child.data : '')),
    ])
    .flat()
    .join(' ');
}
