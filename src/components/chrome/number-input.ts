import { html } from 'lit';
import { toNumber } from '../../core/formats/number.js';
import { fractionOf } from '../../core/fraction.js';
import type { Action } from '../../scenes/tools.js';
import type { Words } from '../../strings/words.js';
import type { Markup } from './buttons.js';

/** A longer number would be cut off by its field. */
const LONGEST_FRACTION = 5;

/** Six digits, or a short fraction where that is exact and they are not. */
export function typedForm(value: number, { decimalSign }: Words): string {
  const rounded = +value.toPrecision(6);
  const fraction = rounded !== +value.toPrecision(13) && fractionOf(value);
  const text = fraction && `${fraction.numerator}/${fraction.denominator}`;
  return text && text.length <= LONGEST_FRACTION ? text : `${rounded}`.replace('.', decimalSign);
}

/** Takes a number as people type it: 0.5, 0,5 or 1/2. Typing replaces it, and Escape brings it back. */
export function numberInput(
  words: Words,
  shown: string,
  set: Action<[number]>,
  name?: string,
): Markup {
  const inputOf = ({ target }: Event): HTMLInputElement => target as HTMLInputElement;
  // What was typed may be refused or rounded, and the next render writes only a value that changed.
  const restore = (event: Event): void => {
    inputOf(event).value = shown;
    inputOf(event).setCustomValidity('');
  };
  const onChange = (event: Event): void => {
    const input = inputOf(event);
    if (input.value === shown) return;
    const typed = toNumber(input.value.trim().replace('−', '-'));
    input.setCustomValidity(Number.isFinite(typed) ? '' : words.say('notANumber'));
    if (!input.reportValidity() || !set) return;
    restore(event);
    set(typed);
  };
  return html`<input
    type="text"
    autocomplete="off"
    .ariaLabel=${name ?? null}
    ?readonly=${!set}
    .value=${shown}
    @focus=${(event: Event) => inputOf(event).select()}
    @keydown=${(event: KeyboardEvent) => event.key === 'Escape' && restore(event)}
    @change=${onChange}
    @blur=${restore}
  />`;
}
