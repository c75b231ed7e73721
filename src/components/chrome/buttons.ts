import { html, type TemplateResult } from 'lit';
import type { Action, Icon } from '../../scenes/tools.js';
import { icon } from './icons.js';

/** A piece of the element. An empty string stands for one that does not apply now. */
export type Markup = TemplateResult | '';

/** A disabled button keeps the focus, which `disabled` would drop to the top of the page. */
const control = (
  kind: string,
  content: unknown,
  run: Action,
  name?: string,
  pressed?: boolean,
): Markup =>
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

export const button = (label: string, run: Action): Markup => control('text', label, run);

export const iconButton = (name: Icon, label: string, run: Action): Markup =>
  control(name === 'play' || name === 'pause' ? 'icon play' : 'icon', icon(name), run, label);

/** An on/off switch. */
export const chip = (label: unknown, on: boolean, run: Action): Markup =>
  control('chip', label, run, undefined, on);
