import { html, type TemplateResult } from 'lit';
import type { Icon } from '../../scenes/tools.js';

/** Stroked paths on a 24 × 24 grid. */
const PATHS: Record<Icon, string> = {
  undo: 'M9 6 5 10l4 4M5 10h9.5a4.5 4.5 0 0 1 0 9H11',
  redo: 'm15 6 4 4-4 4m4-4H9.5a4.5 4.5 0 0 0 0 9H13',
  more: 'M5 11.5v1h1v-1zm6.5 0v1h1v-1zm6.5 0v1h1v-1z',
  close: 'm7 7 10 10M17 7 7 17',
  play: 'M9 7v10l8-5z',
  pause: 'M8.5 7v10h1V7zm6 0v10h1V7z',
  plus: 'M6 12h12M12 6v12',
  minus: 'M6 12h12',
  bin: 'M5 7h14M10 4h4M7 7l1 13h8l1-13',
};

export const icon = (name: Icon): TemplateResult =>
  html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
