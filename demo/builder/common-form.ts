import { html, type TemplateResult } from 'lit';
import type { LiveFigure } from './live-figure.js';
import { field, LANGUAGES, menu, ticks, type Choice } from './widgets.js';

const THEMES: Choice[] = [
  ['', 'Follow the page'],
  ['light', 'Light'],
  ['dark', 'Dark'],
];

/** Left empty, it takes its attribute away. The figure itself names what is wrong with a value. */
export const attributeField = (
  figure: LiveFigure,
  name: string,
  label: string,
  hint?: string,
): TemplateResult =>
  field(name, label, figure.get(name), (value) => figure.set(name, value || null), hint);

export const attributeTicks = (
  figure: LiveFigure,
  name: string,
  choices: Choice[],
  chosen: string[],
): TemplateResult[] =>
  ticks(name, choices, chosen, (names) => figure.set(name, names.join(' ') || 'none'));

export const attributeMenu = (
  figure: LiveFigure,
  name: string,
  label: string,
  choices: Choice[],
  formName = name,
): TemplateResult =>
  menu(formName, label, choices, figure.get(name), (value) => figure.set(name, value || null));

/** What scenes and exercises both have. */
export const commonFields = (figure: LiveFigure): TemplateResult =>
  html`${attributeField(figure, 'snap', 'Snap points to steps of', 'No snapping')}
    <div class="pair">
      ${attributeMenu(figure, 'theme', 'Theme', THEMES)}
      ${attributeMenu(figure, 'lang', 'Language', [['', 'Follow the page'], ...LANGUAGES])}
    </div>`;
