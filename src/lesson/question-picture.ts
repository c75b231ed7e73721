// A question as it stands on paper: in an exercise's tag until that is live, and on a worksheet.
import { escapeMarkup } from '../render/plane/svg.js';
import { sheetsOf, type Sheet } from '../scenes/exercise/sheet.js';
import type { Figure } from './lesson.js';
import { image, placeholder } from './picture.js';
import type { Target } from './target.js';

/** In pixels. With no stage to give way, the live exercise needs some to spare. */
const TOOLBAR_HEIGHTS = { underStage: 52, alone: 76 };

/** In a narrow exercise, the choices take a row of their own. */
const ROW_OF_CHOICES = 'clamp(0px,(490px - 100cqw)*999,40px)';

const line = (markup: string, style = ''): string =>
  markup &&
  `<span style="display:block;padding:4px 0;font:15px/20px system-ui,sans-serif;${style}">${markup}</span>`;

const spaced = (texts: string[], style = 'margin-right:18px'): string =>
  texts
    .map((text) => `<span style="display:inline-block;${style}">${escapeMarkup(text)}</span>`)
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
  const toolbar = TOOLBAR_HEIGHTS[drawing ? 'underStage' : 'alone'];
  return placeholder(
    line(hasPrompt ? '' : escapeMarkup(prompt), 'padding-top:14px;font-weight:600') +
      line(spaced(givens)) +
      (drawing && image(drawing, description, target)) +
      line(entry === 'type' ? spaced(blanks) : '', 'line-height:44px') +
      `<span style="display:block;min-height:calc(${toolbar}px + ${options.length ? ROW_OF_CHOICES : '0px'})">${line(spaced(options, 'min-width:9em;padding:6px 0'))}</span>`,
  );
}
