import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { ownText } from '../controllers/form.js';
import { runKey } from '../controllers/keys.js';
import { isTextField } from '../controllers/transfer.js';
import { fail } from '../core/error.js';
import type { Answer, Entry, Typed } from '../core/exercise/task.js';
import type { TaskName } from '../core/exercise/tasks/table.js';
import type { Curve, Net, Point } from '../core/types.js';
import { readProgress } from '../scenes/exercise/fields.js';
import { exerciseModel } from '../scenes/exercise/model.js';
import {
  answered,
  checked,
  isLastRound,
  isOwn,
  roundOf,
  scoreOf,
  started,
  titleOf,
  withProgress,
  type Quiz,
  type Round,
} from '../scenes/exercise/quiz.js';
import { posedFields, settingOf } from '../scenes/exercise/stage.js';
import { feedbackOf, promptOf, workingOf } from '../scenes/exercise/text.js';
import { allows } from '../scenes/model.js';
import { toState } from '../scenes/state.js';
import type { KeyPress } from '../scenes/tools.js';
import type { Markup } from './chrome/buttons.js';
import { messageCard } from './chrome/message.js';
import { define } from './define.js';
import { Board } from './exercise/board.js';
import { boxes, textsOf, type Typing } from './exercise/boxes.js';
import { DoublePress } from './exercise/double-press.js';
import { exerciseStyles } from './exercise/styles.js';
import { heading, summary, toolbar, type Actions } from './exercise/view.js';
import { working } from './exercise/working.js';
import { SceneElement } from './scene-element.js';

export interface ExerciseResult {
  /** From 0 to 1. Only a right answer gets 1. */
  score: number;
  feedback: string;
}

/** The current question and its answer, in the short text that a gradebook keeps. */
export interface Interaction {
  /** From 0. */
  round: number;
  task: TaskName;
  entry: Entry;
  prompt: string;
  response: string;
  solution: string;
}

/** These come from the student's work and from `points`, not from markup or a link. */
const UNWRITTEN = ['progress', 'geometry'];

const shortly = (answer: Answer | Typed): string =>
  typeof answer === 'string'
    ? answer
    : answer
        .map((row) =>
          row.map((cell) => (typeof cell === 'string' ? cell.replace(',', '.') : +cell.toFixed(3))),
        )
        .join(' ');

/**
 * A question about curves or surfaces, or a quiz of them, with marks, feedback and a worked solution.
 *
 * @tag bezier-exercise
 * @attr {string} task - One or more tasks, separated by spaces. Default `match`.
 * @attr {'drag' | 'type'} entry - Default `drag`. A task with only one way keeps it.
 * @attr {string} seed - The same text gives the same questions; with none, each visit gets new ones.
 * @attr {number} rounds - Up to 100 questions, taking the tasks in turn. By default one of each.
 * @attr {number} tries - Checks for each question. By default no limit.
 * @attr {string} prompt - Replaces the text of every question.
 * @attr {string} target - What to ask.
 * @attr {number} tolerance - How far a right answer may be off, in scene units.
 * @attr {number} t - The parameter on a curve.
 * @attr {number} u - The parameter on a B-spline or a patch.
 * @attr {number} v - A patch's second parameter.
 * @attr {string} tangents - The velocities at the two ends, as points.
 * @attr {number} degree - Of a B-spline.
 * @attr {string} knots - A list, `uniform` or `clamped`.
 * @attr {number} index - The point, from 0, whose support is asked for.
 * @attr {string} pieces - Two Bézier pieces, as SVG path data or JSON.
 * @attr {string} net - One patch, in any patch format, of degree 5 at most.
 * @attr {string} patches - Two patches, in any patch format.
 * @attr {string} solution - Of your own question.
 * @attr {string} choices - Up to 12, separated by `|`.
 * @attr {string} unknowns - Names for the solution's points or rows, separated by `|`.
 * @attr {string} feedback - For a wrong answer, or for each choice, separated by `|`.
 * @attr {string} explanation - Shown with the solution.
 * @attr {string} figure - A scene's tag, and optionally a preset. That scene's attributes then apply.
 * @fires bezier-score - An answer was checked. `detail` is what `check()` returns.
 * @csspart prompt - The question.
 * @csspart givens - Its numbers.
 * @csspart entries - The boxes of a typed answer.
 * @csspart working - The worked solution.
 * @csspart feedback - What is right or wrong with the answer.
 * @csspart summary - The list of scores at the end of a quiz.
 * @csspart toolbar - The choices, the feedback and the buttons.
 * @csspart error - The message shown for bad input.
 * @csspart stage - The drawing and its handles.
 * @csspart handle - The focusable element over each point.
 * @csspart readout - What the scene measures, once the answer is known.
 */
export class BezierExercise extends SceneElement<Quiz> {
  /** @internal */
  static override model = exerciseModel;
  /** @internal */
  static override styles: CSSResultGroup = [SceneElement.styles, exerciseStyles];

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
  declare entry: 'drag' | 'type' | null;
  declare u: number | null;
  declare v: number | null;
  declare tangents: Point[] | null;
  declare degree: number | null;
  declare knots: number[] | 'uniform' | 'clamped' | null;
  declare index: number | null;
  declare net: Net | null;
  declare solution: Point[] | number[] | number | string | null;
  declare choices: string[] | null;
  declare unknowns: string[] | null;
  declare feedback: string[] | null;
  declare explanation: string | null;
  declare figure: string | null;

  /** What belongs to the question on show, and goes with it. */
  #shown: { key?: string; board?: Board; step?: number; refused?: Typing['refused'] } = {};
  #doublePress = new DoublePress();
  #announcement = '';
  #keyRepeats = false;

  constructor() {
    super();
    // A bare tag has no attribute to make it settle, and so draw its seed.
    this.give('seed', undefined);
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return super.observedAttributes.filter((name) => !UNWRITTEN.includes(name));
  }

  /** The points that the student has placed, the rows that they have typed, or their choice. A blank is NaN. */
  get answer(): Point[] | string {
    return structuredClone(this.#round.answer);
  }

  set answer(answer: Point[] | string | Typed | number[] | number) {
    this.store.attempt(() => {
      const { isOver, question } = this.#round;
      if (isOver) fail('This question takes no more answers.');
      const cell = (value: unknown): string => (Number.isNaN(value) ? '' : `${value}`);
      const rows =
        question.entry === 'type' ? [answer].flat().map((row) => [row].flat().map(cell)) : answer;
      const progress = readProgress(answered(this.#quiz, rows as Typed).progress);
      this.store.commit(exerciseModel.settle({ ...this.#quiz, progress }, {}), { fromCode: true });
    });
  }

  /** The current question and its answer as short texts, for a gradebook. */
  get interaction(): Interaction {
    const { task, question } = this.#round;
    const { scores, answer } = this.#quiz.progress;
    return {
      round: scores.length - 1,
      task,
      entry: question.entry,
      prompt: this.#prompt,
      response: shortly(answer ?? ''),
      solution: shortly(question.solution),
    };
  }

  /** The mean of each round's best check, from 0 to 1. Rounds still to come count as 0. */
  get score(): number {
    return scoreOf(this.#quiz);
  }

  /** Whether the last question is over. */
  get finished(): boolean {
    return isLastRound(this.#quiz) && this.#round.isOver;
  }

  /** Marks the current answer, shows the feedback and fires `bezier-score`. */
  check(): ExerciseResult {
    return this.#check(true);
  }

  /** Where a point of the scene is in the browser's window, as `[clientX, clientY]`. */
  toClient(point: Point): Point {
    this.performUpdate();
    return this.#shown.board?.toClient(point) ?? [NaN, NaN];
  }

  /**
   * With a limit on tries, resetting the form clears the answer but gives no try back.
   * @internal
   */
  override formResetCallback(): void {
    if (!this.#quiz.tries) return super.formResetCallback();
    if (!this.#round.isOver)
      this.#commitForGood(withProgress(this.#quiz, { answer: null, phase: 'open' }), true);
  }

  /** @internal */
  override focus(): void {
    if (this.isConnected) this.#focus();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const done = await super.getUpdateComplete();
    const stage = this.#shown.board?.element;
    return done && (!stage?.isConnected || (await stage.updateComplete));
  }

  protected override render(): TemplateResult {
    const { store, words, owner } = this;
    const [quiz, round] = [this.#quiz, this.#round];
    const isSummary = quiz.progress.phase === 'summary';
    const isDisabled = owner.isDisabled();
    const content = store.loading
      ? html`<div class="hint">${words.say('loading')}</div>`
      : isSummary
        ? summary(quiz, words)
        : this.#board()?.element;
    return html`<div
      class="frame ${this.#theme}"
      role="group"
      aria-label=${this.#isSlotted ? quiz.label || words.say('name') : owner.name()}
      .ariaDisabled=${isDisabled ? 'true' : null}
      @keydown=${this.#onKey}
      @pointerdown=${this.#doublePress}
      @click=${this.#doublePress}
    >
      ${store.loading ? '' : heading(quiz, round, words, this.#isSlotted)}
      <div class="scene ${content ? '' : 'empty'}" ?inert=${isDisabled}>
        ${content}${messageCard(store, words)}
      </div>
      <div ?inert=${isDisabled}>
        ${store.loading || isSummary ? '' : [this.#boxes(), this.#working()]}
        ${store.loading ? '' : toolbar(quiz, round, words, this.#actions)}
      </div>
      <div class="unseen" aria-live="polite">${this.#announcement}</div>
    </div>`;
  }

  get #quiz(): Quiz {
    return this.store.scene;
  }

  get #round(): Round {
    return roundOf(this.#quiz);
  }

  get #theme(): 'light' | 'dark' {
    return this.owner.colors.isDark ? 'dark' : 'light';
  }

  /** Child markup is the prompt. Plain text is the name, unless the question has no words of its own. */
  get #isSlotted(): boolean {
    const isMarkup = (child: Element): boolean =>
      !child.matches('.bezier-picture, svg, noscript, script, style') &&
      !!child.textContent!.trim();
    const hasPrompt =
      [...this.children].some(isMarkup) || (isOwn(this.#round.task) && !!ownText(this));
    return hasPrompt && !this.#quiz.prompt;
  }

  get #prompt(): string {
    return this.#isSlotted && this.#quiz.progress.phase !== 'summary'
      ? ownText(this)
      : promptOf(this.#quiz, this.#round, this.words);
  }

  get #actions(): Actions {
    const { past, future } = this.store.history;
    return {
      check: (): void => {
        this.#check();
        this.#focus();
      },
      answer: (answer) => this.store.commit(answered(this.#quiz, answer)),
      step: (next) => this.#step(next),
      // Stored work may be on questions that the author has since changed.
      restart: () => this.#step(started(this.storageKey ? this.store.authored : this.#quiz)),
      undo: past.length > 0 && (() => this.store.travel('undo')),
      redo: future.length > 0 && (() => this.store.travel('redo')),
    };
  }

  #board(): Board | undefined {
    const [quiz, round] = [this.#quiz, this.#round];
    const { progress } = quiz;
    const setting = settingOf(quiz, round);
    const key = JSON.stringify([
      progress.quiz,
      progress.seed,
      progress.scores.length,
      setting?.name,
      setting?.attributes,
    ]);
    if (this.#shown.key !== key) {
      const board = setting && new Board(setting);
      for (const type of ['input', 'change', 'view'])
        board?.element.addEventListener(`bezier-${type}`, (event) =>
          this.#onBoardEvent(event, board),
        );
      this.#shown = { key, board };
    }
    if (!round.isRevealed) this.#shown.step = undefined;
    const { board, step } = this.#shown;
    board?.show({
      ...posedFields(quiz, { ...round, step }),
      label: this.words.say(titleOf(round)),
      theme: this.#theme,
    });
    return board;
  }

  #boxes(): Markup {
    const [quiz, round, shown] = [this.#quiz, this.#round, this.#shown];
    const { question, grade } = round;
    if (question.entry !== 'type') return '';
    if (grade || !quiz.progress.checks)
      shown.refused = textsOf(quiz, question).map((row, i) =>
        row.map((text, j) => (grade?.entries![i][j] === false && text) || undefined),
      );
    return boxes(quiz, round, this.words, {
      refused: shown.refused,
      type: (texts) => this.store.commit(answered(quiz, texts), { merge: true }),
      submit: () => allows(quiz, 'check') && !quiz.readonly && !grade && this.#actions.check(),
    });
  }

  #working(): Markup {
    const [quiz, { question, isRevealed }, words] = [this.#quiz, this.#round, this.words];
    if (!isRevealed) return '';
    const steps = workingOf(quiz, question, words);
    return working(steps, quiz.progress.phase === 'solution', words, {
      step: this.#shown.step,
      go: (step) => {
        this.#shown.step = step;
        const lines = step
          ? [words.say('round', step, steps.length), ...steps[step - 1]]
          : [words.say('solution')];
        this.#announce(lines.join('; '));
      },
    });
  }

  /** The page hears of the exercise's state, never of the board's. */
  #onBoardEvent(event: Event, board: Board): void {
    event.stopPropagation();
    if (event.type === 'bezier-view' || this.#round.isOver) return;
    const next = answered(this.#quiz, board.placed);
    if (event.type === 'bezier-change') this.store.commit(next, { merge: this.#keyRepeats });
    else this.#emit(event.type, { state: structuredClone(toState(exerciseModel, next)) });
  }

  #emit(type: string, detail: object): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  #check(fromCode?: boolean): ExerciseResult {
    this.#commitForGood(checked(this.#quiz), fromCode);
    const [quiz, round, words] = [this.#quiz, this.#round, this.words];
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
    const isSolution = next.progress.phase === 'solution';
    this.#announce(
      isSolution
        ? feedbackOf(next, this.#round, this.words) || this.words.say('solution')
        : this.#prompt,
    );
    this.#focus();
  }

  /** The button that was pressed may be gone, so the focus goes to what comes next. */
  #focus(): void {
    const { grade, question } = this.#round;
    const find = (selector: string): HTMLElement | null => this.renderRoot.querySelector(selector);
    this.performUpdate();
    if (!grade && question.entry === 'drag') return this.#shown.board?.focusHandle();
    const target = grade
      ? (find('.primary button') ?? find('[part=feedback], summary, [tabindex]'))
      : (find('[aria-invalid=true]') ?? find('.choices button, input'));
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
      // A held Enter would press each button that took the last one's place.
      if (event.repeat && event.key === 'Enter') event.preventDefault();
      if (isTextField(event)) return;
      const travel = ({ key, shift }: KeyPress): unknown =>
        this.store.travel(key === 'Ctrl+Y' || shift ? 'redo' : 'undo');
      runKey([{ keys: 'Ctrl+Z Ctrl+Y', help: 'undo', run: travel }], event);
      // Space works the button that has the focus, and must not turn a slide as well.
      if (event.key === ' ') event.stopPropagation();
    },
  };
}

define('bezier-exercise', BezierExercise);

declare global {
  interface HTMLElementTagNameMap {
    'bezier-exercise': BezierExercise;
  }
  interface GlobalEventHandlersEventMap {
    'bezier-score': CustomEvent<ExerciseResult>;
  }
}
