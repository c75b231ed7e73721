import { html } from 'lit';
import type { Words } from '../../strings/words.js';
import { iconButton, type Markup } from './buttons.js';

interface Messages {
  error: string | null;
  notice: string | null;
  report(message: null): void;
}

/** Why input was refused, or else what a reader has to say about what it took. */
export function messageCard(store: Messages, { say }: Words): Markup {
  const close = iconButton('close', say('close'), () => store.report(null));
  if (store.error)
    return html`<div class="card" part="error" role="alert">${store.error}${close}</div>`;
  return store.notice
    ? html`<div class="card" part="notice" role="status">${store.notice}${close}</div>`
    : '';
}
