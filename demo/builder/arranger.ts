// A small figure beneath a field, for arranging by hand what the field holds.
import { html, type TemplateResult } from 'lit';
import type { Attributes } from '../../src/embed/fragment.js';
import { toAttribute } from '../../src/scenes/fields.js';
import { LiveFigure } from './live-figure.js';
import { button } from './widgets.js';

export interface Arrangement {
  tag: string;
  /** The scene's field that holds the value. */
  field: string;
  /** How it looks, and what it starts with while the value is empty. */
  attributes: Attributes;
}

/** The helpers that are open, by their figure and attribute, each with the value that it shows. */
const helpers = new WeakMap<LiveFigure, Map<string, { helper: LiveFigure; value: string }>>();

export function arranger(
  figure: LiveFigure,
  name: string,
  { tag, field, attributes }: Arrangement,
): TemplateResult {
  if (!helpers.has(figure)) helpers.set(figure, new Map());
  const open = helpers.get(figure)!;
  const show = (): void => {
    const value = figure.get(name);
    const helper: LiveFigure = new LiveFigure(
      tag,
      { ...attributes, ...(value && { [field]: value }) },
      () => {
        const arranged = toAttribute(field, helper.element.state[field]);
        open.set(name, { helper, value: arranged });
        figure.set(name, arranged);
      },
    );
    open.set(name, { helper, value });
  };
  const toggle = (): void => {
    if (!open.delete(name)) show();
    figure.refresh();
  };
  // The field was typed into, or now belongs to another kind of figure.
  const shown = open.get(name);
  if (shown && (shown.value !== figure.get(name) || shown.helper.tag !== tag)) show();
  return html`${button(`${name}-by-hand`, shown ? 'Done' : 'Arrange by hand', toggle, 'link')}
    <div class="arranger">${open.get(name)?.helper.element}</div>`;
}
