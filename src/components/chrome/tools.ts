// The markup of each kind of tool.
import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Style } from '../../render/plane/marks.js';
import type { Choice, Slider, Stepper, Tool } from '../../scenes/tools.js';
import type { Words } from '../../strings/words.js';
import { button, chip, iconButton, type Markup } from './buttons.js';
import { numberInput, typedForm } from './number-input.js';

const stepper = ({ label, value, down, up }: Stepper): Markup =>
  html`<span class="group stepper" role="group" aria-label=${label}
    >${iconButton('minus', down.name, down.run)}<span><small>${label}</small><b>${value}</b></span
    >${iconButton('plus', up.name, up.run)}</span
  >`;

function slider(
  { name, label, text, typed, value, min, max, step, set }: Slider,
  words: Words,
): Markup {
  // A slider that is let go where it began fires no `change`, yet its edit has to end.
  const onChange = ({ target, type }: Event): unknown =>
    set && set(+(target as HTMLInputElement).value, type !== 'input');
  const field = (): Markup =>
    html`<label class="typed"
      >${name} =
      ${numberInput(words, text, set && ((to) => set(to, true)), words.say('typeValue', name))}</label
    >`;
  return html`<span class="slider"
    >${label}<input
      type="range"
      aria-label=${name}
      aria-valuetext=${typed ? `${name} = ${text}` : text}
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
    />${typed ? field() : html`<span>${text}</span>`}</span
  >`;
}

/** A choice that is spread has both forms, and the styles show the one that fits. */
function choice({ name, value, options, spread, set }: Choice): Markup {
  const chips = (): Markup[] =>
    options.map((option) =>
      chip(option.label, option.value === value, set && (() => set(option.value))),
    );
  return html`${spread ? html`<span class="spread">${chips()}</span>` : ''}<select
      aria-label=${name}
      title=${name}
      ?disabled=${!set}
      @change=${({ target }: Event) => set && set((target as HTMLSelectElement).value)}
    >
      ${options.map((option) => html`<option value=${option.value} .selected=${live(option.value === value)}>${option.label}</option>`)}
    </select>`;
}

function sampleOf({ color, width, dash, opacity = 1 }: Style): Markup {
  const dashes = dash?.map((length) => length * 0.8) ?? 'none';
  const style = `opacity:${opacity};stroke:var(--_${color});stroke-width:${width};stroke-dasharray:${dashes}`;
  return html`<svg class="sample" aria-hidden="true" .style=${style}><path d="M2 6h20" /></svg>`;
}

function plainMarkup(tool: Tool, words: Words): Markup {
  switch (tool.kind) {
    case 'button':
      return tool.icon ? iconButton(tool.icon, tool.label, tool.run) : button(tool.label, tool.run);
    case 'switch':
      return chip([tool.sample && sampleOf(tool.sample), tool.label], tool.on, tool.run);
    case 'slider':
      return slider(tool, words);
    case 'stepper':
      return stepper(tool);
    case 'choice':
      return choice(tool);
    case 'number':
      return html`<label class="group"
        >${tool.label}${numberInput(words, typedForm(tool.value, words), tool.set)}</label
      >`;
    case 'unseen':
      return '';
  }
}

export const toolsMarkup = (tools: Tool[], words: Words): Markup[] =>
  tools.map((tool) =>
    tool.spare
      ? html`<span class="spare">${plainMarkup(tool, words)}</span>`
      : plainMarkup(tool, words),
  );
