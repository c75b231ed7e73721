import { html, render } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { attributeField } from './common-form.js';
import { Delivery } from './delivery.js';
import { Draft } from './draft.js';
import { quizForm } from './quiz-form.js';
import { sceneForm } from './scene-form.js';
import { pills, type Choice } from './widgets.js';

const KINDS: Choice[] = [
  ['bezier-curve', 'Curve'],
  ['spline-compare', 'Splines'],
  ['bezier-fit', 'Fitting'],
  ['bezier-surface', 'Surface'],
  ['bezier-patches', 'Patches'],
  ['bezier-exercise', 'Exercise or quiz'],
];

const SCENE_ADVICE =
  'Students get the figure as you leave it here. Click a point to type its coordinates, or drop or paste your own data on it.';
const EXERCISE_ADVICE = 'Try it as a student would. Your answers are not passed on.';

const draft = new Draft(update);
const delivery = new Delivery(draft, update);

const show = (id: string, content: unknown): unknown =>
  render(content, document.getElementById(id)!);

function update(): void {
  show(
    'kinds',
    pills('scene', 'Kind of figure', KINDS, draft.tag, (tag) => draft.start(tag)),
  );
  show('preview', draft.element);
  show('advice', draft.isExercise ? EXERCISE_ADVICE : SCENE_ADVICE);
  show(
    'settings',
    html`${attributeField(draft, 'label', 'Title, also read out by screen readers', draft.defaultTitle)}
    ${keyed(draft.tag, (draft.isExercise ? quizForm : sceneForm)(draft))}`,
  );
  show('snippet', delivery.snippet());
  show('files', delivery.files());
}

update();
// A frame's snippet carries the figure's height.
new ResizeObserver(() => requestAnimationFrame(update)).observe(
  document.getElementById('preview')!,
);
