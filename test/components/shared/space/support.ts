import '../../../../src/components/bezier-patches.js';
import '../../../../src/components/bezier-surface.js';
import { evaluatePatch } from '../../../../src/core/surface/evaluate.js';
import { distance } from '../../../../src/core/vector.js';
import { drag, mount, pixelAt, settled } from '../../../support/browser.js';

export const TAGS = ['bezier-surface', 'bezier-patches'];

export const figure = (tag, attributes = '') =>
  mount(`<${tag} style="width:480px" ${attributes}></${tag}>`);

export const netsOf = (element) => element.patches ?? [element.net];

/**
 * Whether the first patch is drawn in colour where it should be. The paper and the ground are grey,
 * and so are the net and its handles, which may cover a sample or two.
 */
export function showsPatch(element) {
  const coloured = [0.15, 0.3, 0.45, 0.6, 0.8].filter((u) => {
    const color = pixelAt(element, element.toClient(evaluatePatch(netsOf(element)[0], u, 0.45)));
    return Math.max(...color) - Math.min(...color) > 60;
  });
  return coloured.length >= 3;
}

export const cornerOf = (element) => element.toClient(netsOf(element)[0][0][0]);

/** Drags the first corner upward, and returns how many pixels it ends from the pointer. */
export async function liftCorner(element) {
  const [x, y] = cornerOf(element);
  await drag([x, y], [x, y - 50]);
  return distance(cornerOf(await settled(element)), [x, y - 50]);
}
