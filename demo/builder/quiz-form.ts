import { html, type TemplateResult } from 'lit';
import { TASK_NAMES } from '../../src/scenes/exercise/model.js';
import { toAttribute } from '../../src/scenes/fields.js';
import { attributeField, attributeTicks, commonFields } from './common-form.js';
import type { LiveFigure } from './live-figure.js';
import { choicesOf } from './models.js';
import { group, type Choice } from './widgets.js';

const BUTTONS: Choice[] = [
  ['check', 'Check'],
  ['solution', 'Solution'],
  ['skip', 'Skip'],
  ['restart', 'Start again'],
  ['history', 'Undo and redo'],
];

type Left = (tag: string) => LiveFigure | undefined;

/** Fills an attribute with geometry that was arranged by hand as another kind of figure. */
function borrow(
  figure: LiveFigure,
  left: Left,
  attribute: string,
  tag: string,
  key: string,
  label: string,
): unknown {
  const source = left(tag);
  const take = (): void => figure.set(attribute, toAttribute(key, source!.element.state[key]));
  return (
    source &&
    html`<button type="button" class="link" name="${attribute}-from-${tag}" @click=${take}>
      ${label}
    </button>`
  );
}

export function quizForm(
  figure: LiveFigure,
  { left = () => undefined, prompt }: { left?: Left; prompt?: TemplateResult },
): TemplateResult {
  const quiz = figure.element as unknown as { task: string[]; controls: string[] | null };
  const { controls } = quiz;
  // The ticks show what the author chose, also while the exercise refuses it.
  const written = figure.get('task').split(/[\s,]+/);
  const task = written[0] ? written.filter((name) => name !== 'none') : quiz.task;
  return html`${group('Tasks', attributeTicks(figure, 'task', choicesOf(figure.tag, TASK_NAMES), task))}
    <div class="pair">
      ${attributeField(figure, 'rounds', 'Questions', 'One of each')}
      ${attributeField(figure, 'tries', 'Tries at each', 'No limit')}
    </div>
    ${attributeField(figure, 'seed', 'Seed, to give everyone the same questions', 'New questions each time')}
    <details>
      <summary>Your own question</summary>
      ${prompt ?? attributeField(figure, 'prompt', 'Prompt', 'The task’s own words')}
      <div>
        ${attributeField(figure, 'points', 'Points that the student is given', 'Random, or such as 0,0 1,3 4,3 6,0')}
        ${borrow(figure, left, 'points', 'bezier-curve', 'points', 'Use my curve')}
        ${borrow(figure, left, 'points', 'bezier-patches', 'patches', 'Use my patches')}
      </div>
      <div>
        ${attributeField(figure, 'target', 'Target', 'Points to match, g1, c1, degree or kind')}
        ${borrow(figure, left, 'target', 'bezier-curve', 'points', 'Use my curve as the target')}
      </div>
      <div class="pair">
        ${attributeField(figure, 't', 't of the point to find', 'Random')}
        ${attributeField(figure, 'tolerance', 'Tolerance', 'Automatic')}
      </div>
      <p class="aside">
        To arrange points by hand, do so under Curve or Patches and come back here.
      </p>
    </details>
    <details>
      <summary>Buttons and appearance</summary>
      ${group('Buttons', attributeTicks(figure, 'controls', BUTTONS, controls ?? BUTTONS.map(([name]) => name)))}
      ${commonFields(figure)}
    </details>`;
}
