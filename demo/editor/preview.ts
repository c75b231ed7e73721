// What one card shows to students, or what is wrong with it.
import { BezierError } from '../../src/core/error.js';
import { checkFigure } from '../../src/lesson/check.js';
import {
  blocksOf,
  figuresOf,
  isExercise,
  LessonError,
  type Lesson,
} from '../../src/lesson/lesson.js';
import { parseLesson } from '../../src/lesson/parse.js';
import { renderBlocks, renderProse, renderTitle } from '../../src/lesson/render.js';
import { sourceOfCard, type Card } from './cards.js';

export interface Preview {
  /** For a figure, only its prompt. */
  html: string;
  mistake?: string;
}

const TARGET = { lang: 'en' };

const previews = new WeakMap<Card, Preview>();

/** An empty title stands first, so that a `#` in the card stays a heading. */
export const parseCard = (card: Card): Lesson => parseLesson(`#\n${sourceOfCard(card)}`);

function rendered(card: Card): string {
  if (card.kind === 'chapter') return renderTitle(card.title, 1, TARGET);
  const lesson = parseCard(card);
  if (card.kind !== 'figure') return renderBlocks(blocksOf(lesson), TARGET);
  const [figure] = figuresOf(lesson);
  checkFigure(figure);
  return isExercise(figure) ? renderProse(figure.content, figure.contentLine, TARGET) : '';
}

function mistakeIn(card: Card, error: BezierError): string {
  if (!(error instanceof LessonError)) return error.message;
  const hasLines = card.kind === 'text' && card.markdown.includes('\n');
  return hasLines ? `Line ${error.line - 1}: ${error.reason}` : error.reason;
}

export function previewOf(card: Card): Preview {
  if (!previews.has(card)) {
    try {
      previews.set(card, { html: rendered(card) });
    } catch (error) {
      if (!(error instanceof BezierError)) throw error;
      previews.set(card, { html: '', mistake: mistakeIn(card, error) });
    }
  }
  return previews.get(card)!;
}
