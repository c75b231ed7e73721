import { html } from 'lit';
import type { Offer } from '../../scenes/offer.js';
import type { Action } from '../../scenes/tools.js';
import type { Words } from '../../strings/words.js';
import { iconButton, type Markup } from './buttons.js';
import { icon } from './icons.js';
import { toolsMarkup } from './tools.js';

export interface ToolbarEnd {
  history: false | Record<'undo' | 'redo', Action>;
  menuIsOpen: boolean;
  toggleMenu(): void;
}

/** At most two rows: the tools, then the chips. Undo, redo and "⋯" end the last. */
export function toolbar(
  { names, row, chips, menu }: Offer,
  words: Words,
  { history, menuIsOpen, toggleMenu }: ToolbarEnd,
): Markup {
  const { say } = words;
  const hasMenu =
    menu.length > 0 || names.some((name) => /^(menu|layers|presets|fit-view)$/.test(name));
  const hasHistory = history && names.includes('history');
  if (!row.length && !chips.length && !hasMenu && !hasHistory) return '';
  const end = html`<span class="group end"
    >${hasHistory ? (['undo', 'redo'] as const).map((way) => iconButton(way, say(way), history[way])) : ''}${
      hasMenu
        ? html`<button
            class="icon more"
            title=${say('more')}
            aria-label=${say('more')}
            aria-haspopup="dialog"
            aria-expanded=${menuIsOpen}
            @click=${toggleMenu}
          >
            ${icon('more')}
          </button>`
        : ''
    }</span
  >`;
  return html`<div part="toolbar">
    ${row.length ? html`<div class="row tools">${toolsMarkup(row, words)}${chips.length ? '' : end}</div>` : ''}
    ${
      chips.length || !row.length
        ? html`<div class="row">
            <div class="chips">${toolsMarkup(chips, words)}</div>
            ${end}
          </div>`
        : ''
    }
  </div>`;
}
