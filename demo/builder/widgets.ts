// The builder's form controls: native ones, with their labels.
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { pictureAddress } from './picture-address.js';

export type Choice = [value: string, label: string];

export const LANGUAGES: Choice[] = [
  ['en', 'English'],
  ['de', 'German'],
  ['el', 'Greek'],
  ['es', 'Spanish'],
];

const inputOf = ({ target }: Event): HTMLInputElement => target as HTMLInputElement;

export const tick = (
  name: string,
  label: string,
  on: boolean,
  set: (on: boolean) => void,
): TemplateResult =>
  html`<label class="tick"
    ><input
      type="checkbox"
      name=${name}
      .checked=${live(on)}
      @change=${(event: Event) => set(inputOf(event).checked)}
    />${label}</label
  >`;

export const group = (legend: string, content: unknown): TemplateResult =>
  html`<fieldset>
    <legend>${legend}</legend>
    <div class="ticks">${content}</div>
  </fieldset>`;

/** Any number of `choices`. What was ticked already keeps its order. */
export const ticks = (
  name: string,
  choices: Choice[],
  chosen: readonly string[],
  set: (chosen: string[]) => void,
): TemplateResult[] =>
  choices.map(([value, label]) =>
    tick(`${name}-${value}`, label, chosen.includes(value), (on) =>
      set(on ? [...chosen, value] : chosen.filter((other) => other !== value)),
    ),
  );

/** One of `choices`, as a row of pills. */
export const pills = (
  name: string,
  legend: string,
  choices: Choice[],
  chosen: string,
  set: (value: string) => void,
): TemplateResult =>
  html`<fieldset class="pills">
    <legend class="unseen">${legend}</legend>
    ${choices.map(
      ([value, label]) =>
        html`<label class=${value === chosen ? 'chosen' : ''}
          ><input
            type="radio"
            name=${name}
            value=${value}
            .checked=${live(value === chosen)}
            @change=${() => set(value)}
          />${label}</label
        >`,
    )}
  </fieldset>`;

export const menu = (
  name: string,
  label: string,
  choices: Choice[],
  chosen: string,
  set: (value: string) => void,
): TemplateResult =>
  html`<label class="field"
    >${label}<select name=${name} @change=${(event: Event) => set(inputOf(event).value)}>
      ${choices.map(([value, text]) => html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`)}
    </select></label
  >`;

/** `hint` shows while it is empty. */
export const field = (
  name: string,
  label: string,
  value: string,
  set: (value: string) => void,
  hint = '',
): TemplateResult =>
  html`<label class="field"
    >${label}<input
      name=${name}
      autocomplete="off"
      placeholder=${hint}
      .value=${live(value)}
      @input=${(event: Event) => set(inputOf(event).value)}
  /></label>`;

export const button = (
  name: string,
  label: string,
  press: (event: Event) => unknown,
  look: 'small' | 'button' | 'link' = 'small',
): TemplateResult =>
  html`<button type="button" class=${look} name=${name} @click=${press}>${label}</button>`;

/** Its file input stands in the page, since iOS may collect a detached one before it answers. */
export function fileButton(
  name: string,
  label: string,
  receive: (files: File[], input: HTMLInputElement) => unknown,
  { multiple = false, accept = '' },
): TemplateResult {
  const changed = (event: Event): void => {
    const input = inputOf(event);
    const files = [...input.files!];
    // Else the same file could not be chosen twice.
    input.value = '';
    if (files.length) receive(files, input);
  };
  const browse = ({ target }: Event): void =>
    ((target as Element).nextElementSibling as HTMLElement).click();
  return html`${button(name, label, browse)}<input
      type="file"
      name="${name}-file"
      hidden
      accept=${accept}
      ?multiple=${multiple}
      @change=${changed}
    />`;
}

/** `receive` gets the picture as a data: address. */
export function pictureButton(
  name: string,
  label: string,
  receive: (address: string) => void,
): TemplateResult {
  const read = async ([file]: File[], input: HTMLInputElement): Promise<void> => {
    const status = input.parentElement!.querySelector('[role=status]')!;
    try {
      receive(await pictureAddress(file));
      status.textContent = '';
    } catch (error) {
      status.textContent = (error as Error).message;
    }
  };
  return html`<div class="row">
    ${fileButton(name, label, read, { accept: 'image/*' })}<span role="status"></span>
  </div>`;
}

/** A small field within a row. It answers once the text is whole, on Enter or on leaving it. */
export const textBox = (
  name: string,
  label: string,
  value: string,
  set: (value: string) => void,
  hint = '',
): TemplateResult =>
  html`<input
    class="box"
    name=${name}
    aria-label=${label}
    autocomplete="off"
    placeholder=${hint}
    .value=${value}
    @change=${(event: Event) => set(inputOf(event).value)}
  />`;

/** It goes back to `value` when it is left with no number in it. */
export function numberBox(
  name: string,
  label: string,
  value: number,
  set: (value: number) => void,
): TemplateResult {
  const shown = `${+value.toPrecision(6)}`;
  const changed = (event: Event): void => {
    const input = inputOf(event);
    if (Number.isFinite(input.valueAsNumber)) set(input.valueAsNumber);
    else input.value = shown;
  };
  return html`<input
    class="box"
    type="number"
    step="any"
    name=${name}
    aria-label=${label}
    .value=${shown}
    @change=${changed}
  />`;
}
