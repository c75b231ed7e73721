// One question as Moodle sets and marks it. Only `text` reaches a student during the attempt, and
// Moodle takes the answers out of its Cloze boxes.
import { BOARD_CLASS } from '../../../embed/question/board.js';
import { withoutEmoticons } from '../../../embed/snippets.js';
import type { Files } from '../../../embed/zip.js';
import { escapeMarkup } from '../../../render/plane/svg.js';
import type { Sheet } from '../../../scenes/exercise/sheet.js';
import type { Words } from '../../../strings/words.js';
import { svgFile } from '../../files.js';
import { storeIn } from '../upload.js';
import { BOARD_SIZE, layBoard } from './board.js';
import { ATTACHED, type BankQuestion, type RichText } from './xml.js';

const SCRIPT = 'moodle-question.js';

/** In characters. A surface's picture is coarser and comes only once, so that 100 questions fit in 2 MB. */
const LARGE_PICTURE = 8000;

export interface Setting {
  words: Words;
  /** The text of the drag questions' script. */
  script: string;
  /** The author's own, in place of the sheet's. */
  prompt?: RichText;
}

type Box = Sheet['rows'][number]['boxes'][number];

const paragraph = (text: string): string => text && `<p>${escapeMarkup(text)}</p>`;

/** Lines wrap between such parts rather than within them. */
const unbroken = (html: string): string =>
  `<span style="display:inline-block;margin:2px 1em 2px 0">${html}</span>`;

const formulas = (texts: string[]): string =>
  texts.length ? `<p>${texts.map(escapeMarkup).map(unbroken).join(' ')}</p>` : '';

const image = (svg: string, description: string, files: Files, style = ''): string =>
  `<img src="${storeIn(files, ATTACHED)(svgFile(svg))}" alt="${withoutEmoticons(escapeMarkup(description))}" style="max-width:100%;height:auto${style}">`;

/** How many decimal places make sure of an answer within `tolerance`. */
const placesFor = (tolerance: number): number =>
  Math.min(10, Math.max(1, Math.ceil(-Math.log10(2 * tolerance) - 1e-6)));

/** Moodle makes a box as wide as its longest answer, so a long wrong one hides the right one's length. */
function clozeBox({ value, tolerance }: Box, places: number, length: number): string {
  const written = value.toFixed(places);
  const allowed = tolerance + Math.abs(value - +written) + 1e-12;
  return `{1:NUMERICAL:=${+written === 0 ? 0 : written}:${allowed.toFixed(12)}~%0%${'9'.repeat(length)}:0}`;
}

/** A line for each point. It wraps on a phone, where a table would hide its last box. */
function boxLines(rows: Sheet['rows'], places: number): string {
  const kept = places + 2;
  const values = rows.flatMap(({ boxes }) => boxes.map(({ value }) => Math.abs(value)));
  const length = Math.max(...values, 10).toFixed(kept).length + 1;
  const text = (label: string): string => inert(escapeMarkup(label));
  const lines = rows.map(({ label, boxes }) => {
    const cells = boxes.map((box) =>
      unbroken((box.label && `${text(box.label)} = `) + clozeBox(box, kept, length)),
    );
    return `<p>${label && unbroken(`<strong>${text(label)}</strong>`)} ${unbroken(cells.join(' '))}</p>`;
  });
  return lines.join('\n');
}

/** An author's braces must not be taken for a box. */
const inert = (html: string): string => html.replaceAll('{', '&#123;');

function dragPicture(sheet: Sheet, { words, script }: Setting, files: Files): string {
  const { picture, board } = layBoard(sheet.board!, sheet.title, words);
  const data = encodeURIComponent(JSON.stringify(board)).replace(
    /[()'-]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  );
  files[SCRIPT] = script;
  return (
    `<div class="${BOARD_CLASS} mceNonEditable" data-board="${data}" style="position:relative;max-width:${BOARD_SIZE[0]}px;margin-bottom:1rem">` +
    image(picture, sheet.description, files, ';display:block;width:100%') +
    `<script defer src="${ATTACHED}${SCRIPT}"></script></div>`
  );
}

function stillPicture(svg: string, description: string, files: Files): string {
  const toWholePixels = (path: string): string =>
    path.replace(/-?\d+\.\d+/g, (value) => `${Math.round(+value)}`);
  const small = svg.length > LARGE_PICTURE ? svg.replace(/ d="[^"]*"/g, toWholePixels) : svg;
  return svg && `<p>${image(small, description, files)}</p>`;
}

function textOf(sheet: Sheet, setting: Setting): RichText {
  const { words, prompt } = setting;
  const { rows, board, description } = sheet;
  const files = { ...prompt?.files };
  const question = [
    prompt?.html ?? paragraph(sheet.prompt),
    formulas(sheet.givens),
    board
      ? dragPicture(sheet, setting, files)
      : stillPicture(sheet.picture(false), description, files),
  ].join('\n');
  if (!rows.length) return { html: question, files };
  const places = Math.max(
    ...rows.flatMap(({ boxes }) => boxes.map(({ tolerance }) => placesFor(tolerance))),
  );
  const how = board
    ? words.say('dragOrType')
    : words.say('writeDecimals', places, (-4 / 3).toFixed(places));
  return { html: `${inert(question)}\n${paragraph(how)}\n${boxLines(rows, places)}`, files };
}

function solutionOf(sheet: Sheet): RichText {
  const files = {};
  const steps = sheet.steps.map((step) => paragraph(step.text) + formulas(step.formulas));
  const answers = sheet.rows.map(({ label, boxes }) => {
    const values = boxes
      .map(({ exact }) => exact)
      .join(boxes.some(({ exact }) => exact.includes(',')) ? '; ' : ', ');
    return (label && `${label} = `) + (boxes.length > 1 ? `(${values})` : values);
  });
  const isWorked = sheet.steps.some((step) => step.formulas.length);
  const solved = sheet.picture(true);
  const picture = solved.length > LARGE_PICTURE ? '' : stillPicture(solved, sheet.title, files);
  return { html: [...steps, isWorked ? '' : formulas(answers), picture].join('\n'), files };
}

export const bankQuestion = (sheet: Sheet, setting: Setting): BankQuestion => ({
  text: textOf(sheet, setting),
  solution: solutionOf(sheet),
  choices: sheet.choices.map(({ text, isRight, feedback }) => ({
    html: escapeMarkup(text),
    isRight,
    feedback: paragraph(feedback),
  })),
});
