import '../../../src/components/bezier-patches.js';
import { evaluatePatch } from '../../../src/core/surface/evaluate.js';
import { mount } from '../../support/browser.js';

export const patches = (attributes = '') =>
  mount(`<bezier-patches style="width:640px" ${attributes}></bezier-patches>`);

export const kinds = (element) =>
  element.seams
    .map(({ continuity }) => continuity)
    .sort()
    .join(' ');

/** Where a point of a patch's surface is in the window. */
export const onPatch = (element, patch, u = 0.5, v = 0.5) =>
  element.toClient(evaluatePatch(element.patches[patch], u, v));

export const spoken = (element) => element.shadowRoot.querySelector('[aria-live]').textContent;

export const description = (element) =>
  element.shadowRoot.querySelector('#description').textContent;
