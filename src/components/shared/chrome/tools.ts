import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { toNumber } from '../../../core/formats/number.js';
import type { Words } from '../../../strings/words.js';
import { icon, MINUS, PAUSE, PLAY, PLUS } from './icons.js';

/** A control. An empty string stands for one that does not apply now. */
export type Tool = TemplateResult | '';

/** What a control does. Without an action it is disabled. */
type Action<T = void> = ((value: T) => void) | undefined | false;

/** A disabled button keeps the focus, which `disabled` would drop to the top of the page. */
const control = (
  kind: string,
  content: unknown,
  run: Action,
  name?: string,
  pressed?: boolean,
): Tool =>
  html`<button
    class=${kind}
    title=${name ?? ''}
    .ariaLabel=${name ?? null}
    .ariaPressed=${pressed === undefined ? null : `${pressed}`}
    aria-disabled=${!run}
    @click=${() => run && run()}
  >
    ${content}
  </button>`;

export const button = (label: string, run: Action): Tool => control('text', label, run);

export const iconButton = (path: string, name: string, run: Action): Tool =>
  control('icon', icon(path), run, name);

/** An on/off switch. */
export const chip = (label: unknown, on: boolean, run: Action): Tool =>
  control('chip', label, run, undefined, on);

export const playButton = (words: Words, playing: boolean, run: Action): Tool =>
  control('icon play', icon(playing ? PAUSE : PLAY), run, words.say(playing ? 'pause' : 'play'));

export const stepper = (
  label: string,
  value: string | number,
  down: [name: string, run: Action],
  up: [name: string, run: Action],
): Tool =>
  html`<span class="group"
    ><span class="roomy">${label}</span
    >${iconButton(MINUS, ...down)}<b>${value}</b>${iconButton(PLUS, ...up)}</span
  >`;

export interface SliderOptions {
  /** The accessible name. */
  name: string;
  /** Written before the slider. */
  label?: string;
  /** The value as written after it. */
  text: string;
  value: number;
  min: number;
  max: number;
  step: number;
  /** Called at each step, and with `done` on release. */
  set: ((value: number, done: boolean) => void) | false;
}

export function slider({ name, label, text, value, min, max, step, set }: SliderOptions): Tool {
  // A slider that is let go where it began fires no `change`, yet its edit has to end.
  const onChange = ({ target, type }: Event): unknown =>
    set && set(+(target as HTMLInputElement).value, type !== 'input');
  return html`<label class="slider"
    >${label}<input
      type="range"
      aria-label=${name}
      aria-valuetext=${text}
      min=${min}
      max=${max}
      step=${step}
      ?disabled=${!set}
      .value=${live(`${value}`)}
      .style=${`--_filled:${(value - min) / (max - min)}`}
      @input=${onChange}
      @change=${onChange}
      @pointerup=${onChange}
      @pointercancel=${onChange}
    /><span>${text}</span></label
  >`;
}

export const select = <T extends string>(
  name: string,
  value: string,
  options: [value: T, label: string][],
  set: Action<T>,
): Tool =>
  html`<select
    aria-label=${name}
    title=${name}
    ?disabled=${!set}
    @change=${({ target }: Event) => set && set((target as HTMLSelectElement).value as T)}
  >
    ${options.map(([choice, label]) => html`<option value=${choice} .selected=${live(choice === value)}>${label}</option>`)}
  </select>`;

/** Takes a number as people type it: 0.5, 0,5 or 1/2. */
export function numberField(words: Words, label: string, value: number, set: Action<number>): Tool {
  const shown = `${+value.toPrecision(6)}`.replace('.', words.decimalSign);
  // What was typed may be refused or rounded, and the next render writes only a value that changed.
  const restore = ({ target }: Event): void => {
    (target as HTMLInputElement).value = shown;
    (target as HTMLInputElement).setCustomValidity('');
  };
  const onChange = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    const typed = toNumber(input.value.trim().replace(',', '.').replace('−', '-'));
    input.setCustomValidity(Number.isFinite(typed) ? '' : words.say('notANumber'));
    if (!input.reportValidity() || !set) return;
    restore(event);
    set(typed);
  };
  return html`<label class="group"
    >${label}<input
      type="text"
      autocomplete="off"
      ?readonly=${!set}
      .value=${shown}
      @change=${onChange}
      @blur=${restore}
  /></label>`;
}
