import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { ThemeController } from '../../controllers/theme.js';
import { isTextField } from '../../controllers/transfer.js';
import { fail } from '../../core/error.js';
import type { TaskName } from '../../core/exercise/question.js';
import type { Answer } from '../../core/exercise/task.js';
import type { Curve, Net, Point } from '../../core/types.js';
import { frameStyles } from '../shared/chrome/frame.styles.js';
import { CLOSE } from '../shared/chrome/icons.js';
import { themeStyles } from '../shared/chrome/theme.styles.js';
import { iconButton } from '../shared/chrome/tools.js';
import { toolStyles } from '../shared/chrome/tools.styles.js';
import { runKey } from '../shared/keys.js';
import { toState } from '../shared/scene/state.js';
import { StatefulElement } from '../shared/stateful-element.js';
import type { Hosted } from './hosted.js';
import { model } from './model.js';
import { geometryOf } from './pose.js';
import {
  checked,
  isLastRound,
  roundOf,
  scoreOf,
  started,
  withProgress,
  type Quiz,
  type Round,
} from './quiz.js';
import { exerciseStyles } from './styles.js';
import { feedbackOf, promptOf } from './text.js';
import { heading, summary, toolbar, type Actions } from './view.js';

export interface ExerciseResult {
  /** From 0 to 1. Only a right answer gets 1. */
  score: number;
  feedback: string;
}

/**
 * A question about curves or surfaces, or a quiz of them, marked from the student's own geometry.
 *
 * @tag bezier-exercise
 * @attr {string} task - One or more of `identify`, `match`, `locate`, `elevate`, `continuity` and `seam`. Default `match`.
 * @attr {string} seed - Any text. The same seed gives the same questions; with none, each visit gets new ones.
 * @attr {number} rounds - The number of questions, from 1 to 100, taking the tasks in turn. By default one for each task.
 * @attr {number} tries - How often each question may be checked. By default there is no limit.
 * @attr {string} prompt - Replaces the text of every question.
 * @attr {string} target - For `match`, the control points of the target. For `continuity`, `g1` or `c1`. For `identify`, `degree`, `kind`, or the kind to draw: `bezier`, `b-spline`, `natural` or `linear`.
 * @attr {number} tolerance - How far a right answer may be off, in scene units.
 * @attr {number} t - For `locate`, the parameter of the point to find.
 * @attr {string} pieces - For `continuity`, two Bézier pieces as SVG path data or JSON.
 * @attr {string} patches - For `seam`, two patches as JSON or in any patch format.
 * @fires bezier-score - An answer was checked. `detail` is what `check()` returns.
 * @csspart prompt - The question.
 * @csspart feedback - What is right or wrong with the answer.
 * @csspart summary - The list of scores at the end of a quiz.
 * @csspart toolbar - The choices, the feedback and the buttons.
 * @csspart error - The message shown for bad input.
 * @csspart stage - The drawing and its handles.
 * @csspart handle - The focusable element over each point.
 * @csspart readout - What the scene measures, once the answer is known.
 */
export class BezierExercise extends StatefulElement<Quiz> {
  /** @internal */
  static override model = model;
  /** @internal */
  static override styles: CSSResultGroup = [themeStyles, frameStyles, toolStyles, exerciseStyles];

  declare task: TaskName[];
  declare seed: string;
  declare rounds: number | null;
  declare tries: number | null;
  declare prompt: string;
  declare points: Point[] | null;
  declare pieces: Curve[] | null;
  declare patches: Net[] | null;
  declare target: Curve | string | null;
  declare tolerance: number | null;
  declare t: number | null;

  #colors = new ThemeController(this, () => this.scene.theme);
  #last?: [Quiz, Round];
  /** The scene on show, and the question that it was made for. */
  #hosted?: [Hosted, string];
  #announcement = '';
  #keyRepeats = false;

  constructor() {
    super();
    // A bare tag has no attribute to make it settle, and so draw its seed.
    this.give('seed', undefined);
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    // Progress comes from the student's work, not from markup or a link.
    return super.observedAttributes.filter((name) => name !== 'progress');
  }

  /** The points that the student has placed, or the name of their choice. */
  get answer(): Point[] | string {
    return structuredClone(this.#round.answer);
  }

  set answer(answer: Point[] | string) {
    this.store.attempt(() => {
      if (this.#round.isOver) fail('This question takes no more answers.');
      const progress = model.fields.progress.read(this.#answered(answer).progress);
      this.store.commit(model.settle({ ...this.scene, progress }, {}), { fromCode: true });
    });
  }

  /** The mean of each round's best check, from 0 to 1. Rounds still to come count as 0. */
  get score(): number {
    return scoreOf(this.scene);
  }

  /** Whether the last question is over. */
  get finished(): boolean {
    return isLastRound(this.scene) && this.#round.isOver;
  }

  /** Marks the current answer, shows the feedback and fires `bezier-score`. */
  check(): ExerciseResult {
    return this.#check(true);
  }

  /** Where a point of the scene is in the browser's window, as `[clientX, clientY]`. */
  toClient(point: Point): Point {
    this.performUpdate();
    return this.#scene().toClient(point);
  }

  protected sceneChanged(): void {
    this.requestUpdate();
  }

  /** A paste or a drop would replace the question, or the marks. */
  protected override acceptsContent(): boolean {
    return false;
  }

  protected override willUpdate(): void {
    this.store.flush();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const done = await super.getUpdateComplete();
    const [scene] = this.#hosted ?? [];
    return done && (!scene?.isConnected || (await scene.updateComplete));
  }

  protected override render(): TemplateResult {
    const { scene: quiz, store, words } = this;
    const round = this.#round;
    const name = quiz.label || this.textContent!.replace(/\s+/g, ' ').trim() || words.say('name');
    const content = store.loading
      ? html`<div class="hint">${words.say('loading')}</div>`
      : quiz.progress.phase === 'summary'
        ? summary(quiz, words)
        : this.#scene();
    return html`<div
      class="frame ${this.#theme}"
      role="group"
      aria-label=${name}
      @keydown=${this.#onKey}
    >
      ${store.loading ? '' : heading(quiz, round, words)}
      <div class="scene">
        ${content}
        ${store.error && html`<div class="card" part="error" role="alert">${store.error}${iconButton(CLOSE, words.say('close'), () => store.report(null))}</div>`}
      </div>
      ${store.loading ? '' : toolbar(quiz, round, words, this.#actions)}
      <div class="unseen" aria-live="polite">${this.#announcement}</div>
    </div>`;
  }

  get #round(): Round {
    const quiz = this.scene;
    if (this.#last?.[0] !== quiz) this.#last = [quiz, roundOf(quiz)];
    return this.#last[1];
  }

  get #theme(): 'light' | 'dark' {
    return this.#colors.isDark ? 'dark' : 'light';
  }

  get #actions(): Actions {
    const { past, future } = this.store.history;
    return {
      check: (): void => {
        this.#check();
        this.#focus();
      },
      answer: (answer) => this.store.commit(this.#answered(answer)),
      step: (next) => this.#step(next),
      // Stored work may be on questions that the author has since changed.
      restart: () => this.#step(started(this.storageKey ? this.store.authored : this.scene)),
      undo: past.length > 0 && (() => this.store.travel('undo')),
      redo: future.length > 0 && (() => this.store.travel('redo')),
    };
  }

  /** Each question gets a scene of its own, so that no zoom or selection is carried over. */
  #scene(): Hosted {
    const { scene: quiz, words } = this;
    const round = this.#round;
    const { progress } = quiz;
    const key = `${progress.quiz} ${progress.seed} ${progress.scores.length}`;
    if (this.#hosted?.[1] !== key) {
      const scene = document.createElement(`bezier-exercise-${geometryOf(round)}`) as Hosted;
      scene.setAttribute('exportparts', 'stage,handle,readout');
      for (const type of ['input', 'change', 'view', 'error'])
        scene.addEventListener(`bezier-${type}`, (event) => this.#onSceneEvent(event, scene));
      this.#hosted = [scene, key];
    }
    const [scene] = this.#hosted;
    scene.pose = { ...round, quiz, words, theme: this.#theme, announce: this.#announce };
    return scene;
  }

  #answered(answer: Answer): Quiz {
    return withProgress(this.scene, { answer, phase: 'open' });
  }

  /** The page hears of the exercise's state, never of the scene's. */
  #onSceneEvent(event: Event, scene: Hosted): void {
    if (event.type === 'bezier-error') return;
    event.stopPropagation();
    if (event.type === 'bezier-view' || this.#round.isOver) return;
    const next = this.#answered(scene.placed());
    if (event.type === 'bezier-change') this.store.commit(next, { merge: this.#keyRepeats });
    else this.#emit(event.type, { state: structuredClone(toState(model, next)) });
  }

  #emit(type: string, detail: object): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  #check(fromCode?: boolean): ExerciseResult {
    this.#commitForGood(checked(this.scene), fromCode);
    const { scene: quiz, words } = this;
    const round = this.#round;
    const result =
      quiz.progress.phase === 'summary'
        ? { score: this.score, feedback: promptOf(quiz, round, words) }
        : { score: round.grade!.score, feedback: feedbackOf(quiz, round, words) };
    this.#announce(result.feedback);
    this.#emit('bezier-score', { ...result });
    return result;
  }

  /** Undo takes back moves, but never a check or the sight of a solution. */
  #commitForGood(next: Quiz, fromCode?: boolean): void {
    this.store.commit(next, { fromCode });
    this.store.history.clear();
  }

  #step(next: Quiz): void {
    this.#commitForGood(next);
    const { scene: quiz, words } = this;
    const round = this.#round;
    const say = quiz.progress.phase === 'solution' ? feedbackOf : promptOf;
    this.#announce(say(quiz, round, words));
    this.#focus();
  }

  /** The button that was pressed may be gone, so the focus goes to what comes next. */
  #focus(): void {
    const { grade, question } = this.#round;
    const find = (selector: string): HTMLElement | null => this.renderRoot.querySelector(selector);
    this.performUpdate();
    if (!grade && !question.choices) return this.#scene().focusHandle();
    const target = find(grade ? '.primary button' : '.choices button') ?? find('[tabindex]');
    target?.focus({ preventScroll: true });
  }

  #announce = (message: string): void => {
    // A live region is read only when its text changes.
    this.#announcement = message === this.#announcement ? `${message}\u00a0` : message;
    this.requestUpdate();
  };

  /** Listens on the way down, so that the scene's own history stays out of it. */
  #onKey = {
    capture: true,
    handleEvent: (event: KeyboardEvent): void => {
      this.#keyRepeats = event.repeat;
      setTimeout(() => (this.#keyRepeats = false));
      if (isTextField(event)) return;
      const travel = (key: string): unknown =>
        this.store.travel(key === 'Ctrl+Y' || event.shiftKey ? 'redo' : 'undo');
      runKey([['Ctrl+Z Ctrl+Y', 'undo', travel]], event);
      // Space works the button that has the focus, and must not turn a slide as well.
      if (event.key === ' ') event.stopPropagation();
    },
  };
}
