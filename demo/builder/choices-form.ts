// The choices of an author's own question, with the right one and what each wrong one is told.
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { LiveFigure } from './live-figure.js';
import { button, field } from './widgets.js';

interface Row {
  text: string;
  feedback: string;
  isRight: boolean;
}

const joined = (texts: string[]): string =>
  texts.map((text) => text.replaceAll('|', '\\|')).join('|');

/** Unlike the exercise's own reader, it keeps the space that is being typed. */
const parted = (list: string): string[] =>
  list.split(/(?<!\\)\|/).map((text) => text.replaceAll('\\|', '|'));

function rowsOf(figure: LiveFigure): Row[] {
  const texts = parted(figure.get('choices'));
  const feedback = parted(figure.get('feedback'));
  const solution = figure.get('solution').trim();
  const named = texts.findIndex((text) => text.trim() === solution);
  return texts.map((text, index) => ({
    text,
    feedback: feedback[feedback.length > 1 ? index : 0] ?? '',
    isRight: index === (named < 0 ? +solution - 1 : named),
  }));
}

export function choicesForm(figure: LiveFigure): TemplateResult {
  const rows = rowsOf(figure);
  const write = (next: Row[]): void =>
    figure.setAll({
      choices: joined(next.map(({ text }) => text)),
      solution: (next.find(({ isRight }) => isRight) ?? next[0]).text,
      feedback: next.some(({ feedback }) => feedback)
        ? joined(next.map(({ feedback }) => feedback))
        : null,
    });
  const row = ({ text, feedback, isRight }: Row, index: number): TemplateResult => {
    const change = (changes: Partial<Row>): void =>
      write(rows.with(index, { ...rows[index], ...changes }));
    const makeRight = (): void =>
      write(rows.map((other, i) => ({ ...other, isRight: i === index })));
    return html`<div class="inset rows">
      ${field(`choice-${index}`, `Choice ${index + 1}`, text, (text) => change({ text }))}
      ${isRight ? '' : field(`feedback-${index}`, 'Feedback if it is chosen', feedback, (feedback) => change({ feedback }), 'None')}
      <div class="row">
        <label class="tick"
          ><input
            type="radio"
            name="right"
            value=${index}
            .checked=${live(isRight)}
            @change=${makeRight}
          />Right answer</label
        >
        ${rows.length > 2 ? button('choice-remove', 'Remove', () => write(rows.toSpliced(index, 1)), 'link') : ''}
      </div>
    </div>`;
  };
  const add = (): void =>
    write([...rows, { text: `Choice ${rows.length + 1}`, feedback: '', isRight: false }]);
  // A form of its own keeps its radio buttons apart from those of other questions.
  return html`<form class="rows" @submit=${(event: Event) => event.preventDefault()}>
    ${rows.map(row)}
    <div class="row">${button('choice-add', '+ Choice', add)}</div>
  </form>`;
}
