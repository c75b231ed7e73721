// A question as it stands on paper: in an exercise's tag until that is live, and on a worksheet.
import { escapeMarkup } from '../render/plane/svg.js';
import { sheetsOf, type Sheet } from '../scenes/exercise/sheet.js';
import type { Figure } from './lesson.js';
import { image, placeholder } from './picture.js';
import type { Target } from './target.js';

/** In pixels, for the live exercise's buttons. */
const TOOLBAR_HEIGHT = 52;

const line = (markup: string, style = ''): string =>
  markup &&
  `<span style="display:block;padding:4px 0;font:15px/20px system-ui,sans-serif;${style}">${markup}</span>`;

const spaced = (texts: string[]): string =>
  texts
    .map(
      (text) => `<span style="display:inline-block;margin-right:18px">${escapeMarkup(text)}</span>`,
    )
    .join(' ');

/** With no seed, a live exercise draws its own question. On paper, every build sets the same. */
export const sheetsFor = ({ attributes, content }: Figure, { lang }: Target): Sheet[] =>
  sheetsOf(
    { ...attributes, seed: attributes.seed || 'paper', ...(content && { prompt: '…' }) },
    lang,
  );

/** `hasPrompt` says that the author's own stands before it. */
export function questionPicture(sheet: Sheet, hasPrompt: boolean, target: Target): string {
  const { prompt, givens, entry, rows, choices, description } = sheet;
  const drawing = sheet.picture(false);
  const blanks = rows.map(({ label, boxes }) => `${label} ${boxes.map(() => '______').join(' ')}`);
  const options = choices.map(({ text }) => `○ ${text}`);
  return placeholder(
    line(hasPrompt ? '' : escapeMarkup(prompt), 'padding-top:14px;font-weight:600') +
      line(spaced(givens)) +
      (drawing && image(drawing, description, target)) +
      line(entry === 'type' ? spaced(blanks) : '', 'line-height:44px') +
      `<span style="display:block;min-height:${TOOLBAR_HEIGHT}px">${line(spaced(options))}</span>`,
  );
}
