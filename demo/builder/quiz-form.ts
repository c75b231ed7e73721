import { html, type TemplateResult } from 'lit';
import type { Task } from '../../src/core/exercise/task.js';
import { TASKS } from '../../src/core/exercise/tasks/table.js';
import { attributeField, attributeMenu, attributeTicks, commonFields } from './common-form.js';
import { GIVEN_NAMES, givensForm, type Left } from './givens-form.js';
import type { LiveFigure } from './live-figure.js';
import { choicesOf } from './models.js';
import { OWN_NAMES, OWN_STARTS, ownForm } from './own-form.js';
import { planeForm } from './plane-form.js';
import { group, menu, ticks, type Choice } from './widgets.js';

const BUTTONS: Choice[] = [
  ['check', 'Check'],
  ['solution', 'Solution'],
  ['skip', 'Skip'],
  ['restart', 'Start again'],
  ['history', 'Undo and redo'],
];

const ENTRIES: Choice[] = [
  ['', 'Dragging'],
  ['type', 'Typing numbers'],
];

const TASK_TABLE: Record<string, Task> = TASKS;

const isOwn = (name: string): boolean => Object.hasOwn(OWN_STARTS, name);

const without = (names: string[]): Record<string, null> =>
  Object.fromEntries(names.map((name) => [name, null]));

/** What the author chose, also while the exercise refuses it. */
function tasksOf(figure: LiveFigure): string[] {
  const written = figure.get('task').split(/[\s,]+/);
  return written[0]
    ? written.filter((name) => Object.hasOwn(TASKS, name))
    : figure.value<string[]>('task');
}

/** An author's own question has one solution, so it cannot share an exercise with other tasks. */
function setTasks(figure: LiveFigure, names: string[]): void {
  const added = names.at(-1) ?? '';
  const next = isOwn(added) ? [added] : names.filter((name) => !isOwn(name));
  const startsAfresh = isOwn(added) || tasksOf(figure).some(isOwn);
  figure.setAll({
    ...(startsAfresh && {
      ...without([...GIVEN_NAMES, ...OWN_NAMES, 'rounds']),
      ...OWN_STARTS[added],
    }),
    task: next.join(' ') || 'none',
  });
}

/** In a lesson each question has a card, so one task is the rule. Its data would not suit the next. */
function taskMenu(figure: LiveFigure, choices: Choice[], task: string): TemplateResult {
  const choose = (name: string): void =>
    figure.setAll({
      ...without([...GIVEN_NAMES, ...OWN_NAMES, 'preset']),
      ...OWN_STARTS[name],
      task: name,
    });
  return menu('task', 'Task', choices, task, choose);
}

interface Setting {
  left?: Left;
  /** A lesson's field for the prompt, which can hold maths. */
  prompt?: TemplateResult;
}

export function quizForm(figure: LiveFigure, { left, prompt }: Setting): TemplateResult {
  const names = tasksOf(figure);
  const tasks = names.map((name) => TASK_TABLE[name]);
  const own = names.find(isOwn);
  const choices = choicesOf(figure.tag, Object.keys(TASKS)).map(([name, label]): Choice => [
    name,
    isOwn(name) ? `Your own: ${label.toLowerCase()}` : label,
  ]);
  const canType = tasks.some(({ entries }) => entries.length > 1);
  const promptField =
    prompt && !figure.get('prompt')
      ? prompt
      : attributeField(figure, 'prompt', 'Prompt', 'The task’s own words');
  const controls = figure.value<string[] | null>('controls') ?? BUTTONS.map(([name]) => name);
  const tolerance =
    own === 'choice'
      ? ''
      : attributeField(figure, 'tolerance', 'How far off an answer may be', 'Automatic');
  const tries = attributeField(figure, 'tries', 'Tries at each', 'No limit');

  return html`${
      prompt && names.length === 1
        ? taskMenu(figure, choices, names[0])
        : group(
            'Tasks',
            ticks('task', choices, names, (chosen) => setTasks(figure, chosen)),
          )
    }
    ${own || prompt ? promptField : ''}
    ${canType ? attributeMenu(figure, 'entry', 'Students answer by', ENTRIES) : ''}
    ${
      own
        ? html`${ownForm(figure, own)}
            <div class="pair">${tolerance}${tries}</div>
            ${planeForm(figure)}`
        : html`<div class="pair">
              ${attributeField(figure, 'rounds', 'Questions', 'One of each')} ${tries}
            </div>
            <details>
              <summary>Your own data</summary>
              ${prompt ? '' : promptField} ${givensForm(figure, tasks, left)} ${tolerance}
              ${attributeField(figure, 'seed', 'Seed, to give everyone the same random data', 'New data each time')}
            </details>`
    }
    <details>
      <summary>Buttons and appearance</summary>
      ${group('Buttons', attributeTicks(figure, 'controls', BUTTONS, controls))}
      ${commonFields(figure)}
    </details>`;
}
