import { html, type TemplateResult } from 'lit';
import { TASK_NAMES } from '../../src/components/bezier-exercise/model.js';
import { toAttribute } from '../../src/components/shared/scene/fields.js';
import { attributeField, attributeTicks, commonFields } from './common-form.js';
import type { Draft } from './draft.js';
import { choicesOf } from './models.js';
import { group, type Choice } from './widgets.js';

const BUTTONS: Choice[] = [
  ['check', 'Check'],
  ['solution', 'Solution'],
  ['skip', 'Skip'],
  ['restart', 'Start again'],
  ['history', 'Undo and redo'],
];

/** Fills an attribute with geometry that was arranged by hand as another kind of figure. */
function borrow(draft: Draft, attribute: string, tag: string, key: string, label: string): unknown {
  const figure = draft.made.get(tag);
  const take = (): void => draft.set(attribute, toAttribute(key, figure!.state[key]));
  return (
    figure &&
    html`<button type="button" class="link" name="${attribute}-from-${tag}" @click=${take}>
      ${label}
    </button>`
  );
}

export function quizForm(draft: Draft): TemplateResult {
  const quiz = draft.element as unknown as { task: string[]; controls: string[] | null };
  const { controls } = quiz;
  // The ticks show what the author chose, also while the exercise refuses it.
  const written = draft.get('task').split(/[\s,]+/);
  const task = written[0] ? written.filter((name) => name !== 'none') : quiz.task;
  return html`${group('Tasks', attributeTicks(draft, 'task', choicesOf(draft.tag, TASK_NAMES), task))}
    <div class="pair">
      ${attributeField(draft, 'rounds', 'Questions', 'One of each')}
      ${attributeField(draft, 'tries', 'Tries at each', 'No limit')}
    </div>
    ${attributeField(draft, 'seed', 'Seed, to give everyone the same questions', 'New questions each time')}
    <details>
      <summary>Your own question</summary>
      ${attributeField(draft, 'prompt', 'Prompt', 'The task’s own words')}
      <div>
        ${attributeField(draft, 'points', 'Points that the student is given', 'Random, or such as 0,0 1,3 4,3 6,0')}
        ${borrow(draft, 'points', 'bezier-curve', 'points', 'Use my curve')}
        ${borrow(draft, 'points', 'bezier-patches', 'patches', 'Use my patches')}
      </div>
      <div>
        ${attributeField(draft, 'target', 'Target', 'Points to match, g1, c1, degree or kind')}
        ${borrow(draft, 'target', 'bezier-curve', 'points', 'Use my curve as the target')}
      </div>
      <div class="pair">
        ${attributeField(draft, 't', 't of the point to find', 'Random')}
        ${attributeField(draft, 'tolerance', 'Tolerance', 'Automatic')}
      </div>
      <p class="aside">
        To arrange points by hand, do so under Curve or Patches and come back here.
      </p>
    </details>
    <details>
      <summary>Buttons and appearance</summary>
      ${group('Buttons', attributeTicks(draft, 'controls', BUTTONS, controls ?? BUTTONS.map(([name]) => name)))}
      ${commonFields(draft)}
    </details>`;
}
