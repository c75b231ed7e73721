// The boxes that an answer is typed into.
import { html } from 'lit';
import type { Question, Typed } from '../../core/exercise/task.js';
import type { Point } from '../../core/types.js';
import { LONGEST_ENTRY } from '../../scenes/exercise/fields.js';
import type { Quiz, Round } from '../../scenes/exercise/quiz.js';
import { columnsOf, rowNamesOf } from '../../scenes/exercise/text.js';
import { exactly } from '../../scenes/exercise/writing.js';
import type { Words } from '../../strings/words.js';
import type { Markup } from '../chrome/buttons.js';

export interface Typing {
  /** The texts that the last check found wrong. Each keeps its mark until it is changed. */
  refused?: (string | undefined)[][];
  type(texts: Typed): void;
  /** Enter was pressed with every box filled. */
  submit(): void;
}

export const textsOf = ({ progress }: Quiz, { start }: Question): string[][] =>
  (start as Point[]).map((row, i) => row.map((_, j) => `${progress.answer?.[i][j] ?? ''}`));

export function boxes(quiz: Quiz, round: Round, words: Words, typing: Typing): Markup {
  const { question, grade, isOver, isRevealed } = round;
  const texts = textsOf(quiz, question);
  const names = rowNamesOf(quiz, question, words);

  const onKey = (event: KeyboardEvent): void => {
    // Typing must not turn a slide.
    event.stopPropagation();
    if (event.key !== 'Enter' || event.repeat || event.isComposing) return;
    // Else the key would go on to press the button that takes the focus.
    event.preventDefault();
    const inputs = [...(event.currentTarget as Element).querySelectorAll('input')];
    const here = inputs.indexOf(event.target as HTMLInputElement);
    const blank = [...inputs.slice(here + 1), ...inputs].find(({ value }) => !value.trim());
    if (blank) blank.focus();
    else typing.submit();
  };

  const box = (i: number, column: string, j: number): Markup => {
    const text = texts[i][j];
    const mark = grade?.entries?.[i][j] ?? (typing.refused?.[i][j] === text ? false : undefined);
    const onInput = ({ target }: Event): void =>
      typing.type(texts.with(i, texts[i].with(j, (target as HTMLInputElement).value)));
    const solution = isRevealed && !mark && exactly((question.solution as Point[])[i][j], words);
    return html`<span class="box" data-mark=${mark === undefined ? '' : mark ? '✓' : '✗'}
      ><input
        type="text"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        maxlength=${LONGEST_ENTRY}
        placeholder=${question.isTable ? '' : column}
        aria-label=${`${names[i]} ${column}`.trim() || words.say('yours')}
        aria-invalid=${mark === false}
        ?readonly=${isOver || quiz.readonly}
        .value=${text}
        @input=${onInput}
      />${solution ? html`<ins>${solution}</ins>` : ''}</span
    >`;
  };

  return html`<div
    part="entries"
    class=${question.isTable ? 'table' : ''}
    .style=${`--_columns:${Math.max(...texts.map((row) => row.length))}`}
    @keydown=${onKey}
  >
    ${texts.map(
      (row, i) =>
        html`<div>
          <span class="name">${names[i]}</span
          >${columnsOf(question, row).map((column, j) => box(i, column, j))}
        </div>`,
    )}
  </div>`;
}
