// The cards for a chapter's title, for text and for a picture.
import { html } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { figuresOf } from '../../src/lesson/lesson.js';
import { parseLesson } from '../../src/lesson/parse.js';
import { field, pictureButton } from '../builder/widgets.js';
import { deckOf, type Card, type ChapterCard, type PictureCard, type TextCard } from './cards.js';
import type { LessonDraft } from './draft.js';
import { parseCard, previewOf } from './preview.js';
import { proseField } from './prose-field.js';
import type { Sides } from './sides.js';

/** The renderer leaves no markup of the author's but cues and the kit's tags. */
const shown = (card: Card): unknown => unsafeHTML(previewOf(card).html);

export const chapterSides = (draft: LessonDraft, card: ChapterCard): Sides => ({
  form: field('chapter', 'Title of the chapter', card.title, (title) =>
    draft.edit(card, { title }),
  ),
  preview: card.title.trim() && html`<h3 class="chapter-title">${shown(card)}</h3>`,
});

/** Markdown that was pasted whole, with chapters or figures in it, becomes cards of their own. */
function unfold(draft: LessonDraft, card: TextCard): void {
  if (previewOf(card).mistake) return;
  const { title, settings } = draft.deck;
  const lesson = title ? parseCard(card) : parseLesson(card.markdown);
  if (!figuresOf(lesson).length && !lesson.chapters.some((chapter) => chapter.title)) return;
  const cards = draft.deck.cards.flatMap((other) =>
    other.key === card.key ? deckOf(lesson).cards : other,
  );
  draft.change({
    title: title || lesson.title,
    settings: { ...lesson.settings, ...settings },
    cards,
  });
}

export const textSides = (draft: LessonDraft, card: TextCard): Sides => ({
  form: html`<div class="stack" @change=${() => unfold(draft, card)}>
    ${proseField(draft, card, 'Text', card.markdown, (markdown) => draft.edit(card, { markdown }), 'Write here. An empty line starts a new paragraph.')}
  </div>`,
  preview: html`<div class="prose">${shown(card)}</div>`,
});

export const pictureSides = (draft: LessonDraft, card: PictureCard): Sides => ({
  form: html`${pictureButton('picture', 'Choose a picture…', (address) => draft.edit(card, { address }))}
  ${field('description', 'What it shows, for those who cannot see it', card.description, (description) => draft.edit(card, { description }))}`,
  preview: shown(card),
});
