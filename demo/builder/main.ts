import { html, render } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { attributeField } from './common-form.js';
import { Delivery } from './delivery.js';
import { Draft } from './draft.js';
import { EXERCISE_TAG } from '../../src/lesson/lesson.js';
import { SCENE_KINDS } from './models.js';
import { followMode } from './modes.js';
import { quizForm } from './quiz-form.js';
import { sceneForm } from './scene-form.js';
import { pills, type Choice } from './widgets.js';

const KINDS: Choice[] = [...SCENE_KINDS, [EXERCISE_TAG, 'Exercise or quiz']];

const SCENE_ADVICE =
  'Students get the figure as you leave it here. Click a point to type its coordinates, or drop or paste your own data on it.';
const EXERCISE_ADVICE = 'Try it as a student would. Your answers are not passed on.';

followMode();
const draft = new Draft(update);
const delivery = new Delivery(draft, update);

const show = (id: string, content: unknown): unknown =>
  render(content, document.getElementById(id)!);

function update(): void {
  const { figure } = draft;
  const form = figure.isExercise
    ? quizForm(figure, { left: (tag) => draft.left(tag) })
    : sceneForm(figure, (attributes) => draft.start(figure.tag, attributes));
  show(
    'kinds',
    pills('scene', 'Kind of figure', KINDS, figure.tag, (tag) => draft.start(tag)),
  );
  show('preview', figure.element);
  show('advice', figure.isExercise ? EXERCISE_ADVICE : SCENE_ADVICE);
  show(
    'settings',
    html`${attributeField(figure, 'label', 'Title, also read out by screen readers', figure.defaultTitle)}
      ${keyed(figure.tag, form)}
      <button type="button" class="link" name="afresh" @click=${() => draft.start(figure.tag, {})}>
        Start afresh (Back returns to this one)
      </button>`,
  );
  show('snippet', delivery.snippet());
  show('files', delivery.files());
}

update();
// A frame's snippet carries the figure's height.
new ResizeObserver(() => requestAnimationFrame(update)).observe(
  document.getElementById('preview')!,
);
