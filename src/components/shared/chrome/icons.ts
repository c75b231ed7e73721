import { html, type TemplateResult } from 'lit';

/** Stroked paths on a 24 × 24 grid. */
export const icon = (path: string): TemplateResult =>
  html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;

export const UNDO = 'M9 6 5 10l4 4M5 10h9.5a4.5 4.5 0 0 1 0 9H11';
export const REDO = 'm15 6 4 4-4 4m4-4H9.5a4.5 4.5 0 0 0 0 9H13';
export const MORE = 'M5 11.5v1h1v-1zm6.5 0v1h1v-1zm6.5 0v1h1v-1z';
export const CLOSE = 'm7 7 10 10M17 7 7 17';
export const PLAY = 'M9 7v10l8-5z';
export const PAUSE = 'M8.5 7v10h1V7zm6 0v10h1V7z';
export const PLUS = 'M6 12h12M12 6v12';
export const MINUS = 'M6 12h12';
export const BIN = 'M5 7h14M10 4h4M7 7l1 13h8l1-13';
