// The worked solution, and the buttons that draw it a step at a time.
import { html } from 'lit';
import type { Words } from '../../strings/words.js';
import type { Markup } from '../chrome/buttons.js';

export interface Stepping {
  /** How many steps are drawn. Without it, the whole solution is. */
  step?: number;
  go(step?: number): void;
}

/** A line may wrap anywhere but inside a point. */
const unbroken = (line: string): unknown[] =>
  line.split(/(\([^()]*\))/).map((part, i) => (i % 2 ? html`<span>${part}</span>` : part));

/** `steps` holds the lines of each step. */
export function working(
  steps: string[][],
  isOpen: boolean,
  { say }: Words,
  { step, go }: Stepping,
): Markup {
  if (!steps.flat().length) return '';
  const count = steps.length;
  const arrow = (sign: string, name: string, to?: number): Markup =>
    html`<button class="icon" title=${name} aria-label=${name} @click=${() => go(to)}>
      ${sign}
    </button>`;
  // The steps and the whole solution form a ring, so neither button is ever dead.
  const turned = (by: number): number | undefined =>
    ((step ?? 0) + by + count + 1) % (count + 1) || undefined;
  return html`<details part="working" ?open=${isOpen} @toggle=${() => step && go()}>
    <summary>${say('stepByStep')}</summary>
    <span class="group">
      ${arrow('‹', say('stepBack'), turned(-1))}
      <span class="count">${step ? say('round', step, count) : say('solution')}</span>
      ${arrow('›', say('stepOn'), turned(1))}
    </span>
    <ol>
      ${steps.map(
        (lines, i) =>
          html`<li
            class=${i >= (step ?? count) ? 'later' : ''}
            aria-current=${i + 1 === step && 'step'}
          >
            ${lines.map((line) => html`<div>${unbroken(line)}</div>`)}
          </li>`,
      )}
    </ol>
  </details>`;
}
