// The author's own question: its solution, its feedback, and the figure that it is set over.
import { html, type TemplateResult } from 'lit';
import { arranger } from './arranger.js';
import { choicesForm } from './choices-form.js';
import { attributeField, attributeTicks } from './common-form.js';
import { POINTS_BY_HAND } from './givens-form.js';
import type { LiveFigure } from './live-figure.js';
import { modelOf } from '../../src/lesson/models.js';
import { choicesOf, SCENE_KINDS } from './models.js';
import { field, group, menu, type Choice } from './widgets.js';

/** What each of these tasks starts with, so that it works before anything is typed. */
export const OWN_STARTS: Record<string, Record<string, string>> = {
  place: { solution: '3,2' },
  number: { solution: '1/2' },
  choice: { choices: 'Yes|No', solution: 'Yes' },
};

export const OWN_NAMES = [
  'solution',
  'choices',
  'unknowns',
  'feedback',
  'explanation',
  'figure',
  'show',
];

const SOLUTION_LABELS: Record<string, string> = {
  place: 'The right points, such as 3,2 5,1',
  number: 'The right numbers, such as 1/8 0.75',
};

const SOLUTION_BY_HAND = {
  ...POINTS_BY_HAND,
  attributes: { ...POINTS_BY_HAND.attributes, show: 'grid labels', view: '-1 -1 9 6' },
};

function solutionForm(figure: LiveFigure, task: string): TemplateResult {
  const setNames = (typed: string): void =>
    figure.set('unknowns', typed.replaceAll(';', '|') || null);
  return html`<div>
      ${attributeField(figure, 'solution', SOLUTION_LABELS[task])}
      ${task === 'place' ? arranger(figure, 'solution', SOLUTION_BY_HAND) : ''}
    </div>
    ${field('unknowns', 'What each is called, with ; between', figure.get('unknowns').replaceAll('|', ';'), setNames, 'No names')}
    ${attributeField(figure, 'feedback', 'Feedback on a wrong answer', 'Only that it is wrong')}`;
}

function figureForm(figure: LiveFigure): TemplateResult {
  const [written, preset = ''] = figure.get('figure').split(/\s+/);
  const tag = SCENE_KINDS.find(
    ([kind]) => kind === (written || (figure.get('points') && 'bezier-curve')),
  )?.[0];
  const choose = (name: string): void =>
    figure.setAll({ figure: name.trim() || null, points: null, show: null });
  const kinds = menu('figure', 'Figure', [['', 'None'], ...SCENE_KINDS], tag ?? '', choose);
  if (!tag) return kinds;
  const { presets, layers, fields } = modelOf(tag);
  const examples: Choice[] = [
    ['', 'The standard example'],
    ...choicesOf(tag, Object.keys(presets)),
  ];
  const byHand = {
    tag,
    field: 'points',
    attributes: { ...(preset && { preset }), controls: 'history' },
  };
  return html`<div class="pair">
      ${kinds}
      ${menu('figure-preset', 'Start from', examples, preset, (name) => choose(`${tag} ${name}`))}
    </div>
    <div>
      ${attributeField(figure, 'points', 'Its points, in any notation', 'Those of the example')}
      ${'points' in fields ? arranger(figure, 'points', byHand) : ''}
    </div>
    <details>
      <summary>Its layers</summary>
      ${group('Layers that are on', attributeTicks(figure, 'show', choicesOf(tag, layers), figure.value<string[]>('show')))}
      ${'t' in fields ? attributeField(figure, 't', 't', 'That of the example') : ''}
    </details>`;
}

export const ownForm = (figure: LiveFigure, task: string): TemplateResult =>
  html`${task === 'choice' ? choicesForm(figure) : solutionForm(figure, task)}
  ${attributeField(figure, 'explanation', 'Explanation, shown with the solution', 'None. It takes plain text, not TeX')}
  ${figureForm(figure)}`;
