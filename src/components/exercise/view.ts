// The parts of an exercise that lie around its scene.
import { html } from 'lit';
import type { Answer } from '../../core/exercise/task.js';
import type { StringKey } from '../../strings/table.js';
import type { Words } from '../../strings/words.js';
import {
  advanced,
  isFixed,
  isLastRound,
  questionAt,
  roundCount,
  taskAt,
  titleOf,
  withProgress,
  type Quiz,
  type Round,
} from '../../scenes/exercise/quiz.js';
import { captionsOf, feedbackOf, givensOf, percent, promptOf } from '../../scenes/exercise/text.js';
import { allows } from '../../scenes/model.js';
import { button, chip, iconButton, type Markup } from '../chrome/buttons.js';

export interface Actions {
  check(): void;
  answer(answer: Answer): void;
  /** Goes to another phase or round. There is no way back. */
  step(next: Quiz): void;
  restart(): void;
  undo: (() => void) | false;
  redo: (() => void) | false;
}

type Command = [label: StringKey, run: () => void] | false;

/** With `isSlotted`, the element's own children are the prompt. */
export function heading(quiz: Quiz, round: Round, words: Words, isSlotted: boolean): Markup {
  const count = roundCount(quiz);
  const { scores, phase } = quiz.progress;
  const isUnderWay = count > 1 && phase !== 'summary';
  const givens =
    phase === 'summary' ? [] : givensOf(quiz, round.question, words, isSlotted || !!quiz.prompt);
  const steps = Array.from(
    { length: count },
    (_, i) => html`<i class=${i < scores.length ? 'begun' : ''}></i>`,
  );
  return html`${count > 1 ? html`<div class="rounds">${steps}</div>` : ''}
    <div class="heading">
      ${isSlotted && phase !== 'summary' ? html`<div part="prompt"><slot></slot></div>` : html`<b part="prompt">${promptOf(quiz, round, words)}</b>`}
      ${isUnderWay ? html`<span class="count">${words.say('round', scores.length, count)}</span>` : ''}
    </div>
    ${givens.length ? html`<div part="givens">${givens.map((given) => html`<span>${given}</span> `)}</div>` : ''}`;
}

export const summary = (quiz: Quiz, { say }: Words): Markup =>
  html`<ol part="summary" tabindex="0">
    ${quiz.progress.scores.map(
      (score, i) =>
        html`<li>
          <span class="count">${i + 1}</span
          >${say(titleOf({ task: taskAt(quiz, i), question: questionAt(quiz, i) }))}<i
            .style=${`--_score:${percent(score)}%`}
          ></i
          ><b>${say('percent', percent(score))}</b>
        </li>`,
    )}
  </ol>`;

/** What the student can do now. The first is the likely one. */
function commandsOf(quiz: Quiz, round: Round, actions: Actions): Command[] {
  const { phase, checks } = quiz.progress;
  const isQuiz = roundCount(quiz) > 1;
  const enter = (next: typeof phase) => () => actions.step(withProgress(quiz, { phase: next }));
  const advance = (): void => actions.step(advanced(quiz));
  const isRandom = !isQuiz && !isFixed(quiz);
  // Starting again would be a way round the limit on tries.
  const restart: Command = allows(quiz, 'restart') &&
    !quiz.tries && [isRandom ? 'another' : 'restart', actions.restart];
  if (phase === 'summary') return [restart];
  const solution: Command = allows(quiz, 'solution') &&
    !round.isRevealed &&
    // Empty boxes cost no try, but a student who is stuck may still ask.
    (checks > 0 || (!!round.grade && round.question.entry === 'type')) && [
      'solution',
      enter('solution'),
    ];
  const next: Command = isQuiz ? [isLastRound(quiz) ? 'results' : 'next', advance] : restart;
  if (round.isOver) return [next, solution];
  const skip: Command =
    allows(quiz, 'skip') && (isQuiz || isRandom) && (checks ? next : isQuiz && ['skip', advance]);
  const go: Command = round.grade ? ['tryAgain', enter('open')] : ['check', actions.check];
  return [allows(quiz, 'check') && go, solution, skip];
}

function choices(quiz: Quiz, round: Round, words: Words, actions: Actions): Markup {
  const { question, answer, isOver, isRevealed } = round;
  const chosen = isRevealed ? question.solution : answer;
  const captions = captionsOf(question, words);
  const chips = question.choices!.map((name, i) =>
    chip(captions[i], name === chosen, !quiz.readonly && !isOver && (() => actions.answer(name))),
  );
  return html`<div class="chips choices" role="group" aria-label=${promptOf(quiz, round, words)}>
    ${chips}
  </div>`;
}

export function toolbar(quiz: Quiz, round: Round, words: Words, actions: Actions): Markup {
  const { question, grade, isOver } = round;
  const { phase } = quiz.progress;
  const isSummary = phase === 'summary';
  const [primary, ...others] = commandsOf(quiz, round, actions)
    .filter((command) => !!command)
    .map(([label, run]) => button(words.say(label), !quiz.readonly && run));
  const hasHistory =
    allows(quiz, 'history') && question.entry === 'drag' && !(grade || isOver || quiz.readonly);
  const verdict = phase === 'checked' ? (grade!.score === 1 ? 'right' : 'wrong') : '';
  const feedback = isSummary ? '' : feedbackOf(quiz, round, words);
  if (!(question.choices || hasHistory || feedback || primary)) return '';
  return html`<div part="toolbar">
    ${question.choices && !isSummary ? choices(quiz, round, words, actions) : ''}
    ${
      hasHistory
        ? html`<span class="group"
            >${iconButton('undo', words.say('undo'), actions.undo)}${iconButton('redo', words.say('redo'), actions.redo)}</span
          >`
        : ''
    }
    ${feedback && html`<div part="feedback" tabindex="-1" class=${verdict}>${feedback}</div>`}
    <div class="actions">${others}<span class="primary">${primary}</span></div>
  </div>`;
}
