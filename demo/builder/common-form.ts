import { html, type TemplateResult } from 'lit';
import type { Draft } from './draft.js';
import { field, menu, ticks, type Choice } from './widgets.js';

const THEMES: Choice[] = [
  ['', 'Follow the page'],
  ['light', 'Light'],
  ['dark', 'Dark'],
];

const LANGUAGES: Choice[] = [
  ['', 'Follow the page'],
  ['en', 'English'],
  ['de', 'German'],
  ['el', 'Greek'],
  ['es', 'Spanish'],
];

/** Left empty, it takes its attribute away. The figure itself names what is wrong with a value. */
export const attributeField = (
  draft: Draft,
  name: string,
  label: string,
  hint?: string,
): TemplateResult =>
  field(name, label, draft.get(name), (value) => draft.set(name, value || null), hint);

export const attributeTicks = (
  draft: Draft,
  name: string,
  choices: Choice[],
  chosen: string[],
): TemplateResult[] =>
  ticks(name, choices, chosen, (names) => draft.set(name, names.join(' ') || 'none'));

const attributeMenu = (
  draft: Draft,
  name: string,
  label: string,
  choices: Choice[],
): TemplateResult =>
  menu(name, label, choices, draft.get(name), (value) => draft.set(name, value || null));

/** What scenes and exercises both have. */
export const commonFields = (draft: Draft): TemplateResult =>
  html`${attributeField(draft, 'snap', 'Snap points to steps of', 'No snapping')}
    <div class="pair">
      ${attributeMenu(draft, 'theme', 'Theme', THEMES)}
      ${attributeMenu(draft, 'lang', 'Language', LANGUAGES)}
    </div>`;
