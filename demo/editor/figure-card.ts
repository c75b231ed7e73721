import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Attributes } from '../../src/embed/fragment.js';
import { LiveFigure } from '../builder/live-figure.js';
import { SCENE_KINDS } from '../builder/models.js';
import { quizForm } from '../builder/quiz-form.js';
import { sceneForm } from '../builder/scene-form.js';
import { field, menu } from '../builder/widgets.js';
import type { FigureCard } from './cards.js';
import type { LessonDraft } from './draft.js';
import { previewOf } from './preview.js';
import { proseField } from './prose-field.js';
import type { Sides } from './sides.js';

/** They belong to the page, so the live figure does not carry them. */
const PAGE_ATTRIBUTES = ['id', 'class', 'name', 'storage-key'];

interface Shown {
  figure: LiveFigure;
  /** The card's attributes that it stands for. Other ones, as after Undo, need a new figure. */
  source: string;
  prompt?: string;
}

const shown = new Map<string, Shown>();

/** A cue was the last thing pressed. What it does to a figure is a trial, and not an edit. */
let isTryingCue = false;
for (const type of ['pointerdown', 'keydown']) {
  const note = ({ target }: Event): unknown =>
    (isTryingCue = !!(target as Element).closest('.bezier-cue'));
  addEventListener(type, note, true);
}

function split(attributes: Attributes): { page: Attributes; scene: Attributes } {
  const parts = { page: {} as Attributes, scene: {} as Attributes };
  for (const [name, value] of Object.entries(attributes)) {
    parts[PAGE_ATTRIBUTES.includes(name) ? 'page' : 'scene'][name] = value;
  }
  return parts;
}

const sourceOf = (tag: string, attributes: Attributes): string =>
  JSON.stringify([tag, split(attributes).scene]);

function liveFigure(draft: LessonDraft, card: FigureCard): LiveFigure {
  const { key, tag } = card;
  const source = sourceOf(tag, card.attributes);
  if (shown.get(key)?.source !== source) {
    const figure: LiveFigure = new LiveFigure(tag, split(card.attributes).scene, () => {
      const current = draft.deck.cards.find((other) => other.key === key) as FigureCard | undefined;
      const entry = shown.get(key);
      if (isTryingCue || !current || entry?.figure !== figure) return;
      const attributes = { ...split(current.attributes).page, ...figure.attributes };
      if (entry.source === sourceOf(tag, attributes)) return draft.refresh();
      entry.source = sourceOf(tag, attributes);
      draft.edit(current, { attributes });
    });
    shown.set(key, { figure, source });
  }
  const entry = shown.get(key)!;
  const { element } = entry.figure;
  const prompt = previewOf(card).html;
  if (entry.prompt !== prompt || !element.isConnected) element.innerHTML = entry.prompt = prompt;
  // Cues in the preview look for it.
  if (card.attributes.id) element.id = card.attributes.id;
  return entry.figure;
}

/** Lets go of the figures whose cards are gone. */
export function forgetFigures({ deck }: LessonDraft): void {
  for (const key of shown.keys())
    if (!deck.cards.some((card) => card.key === key)) shown.delete(key);
}

export function figureSides(draft: LessonDraft, card: FigureCard): Sides {
  const figure = liveFigure(draft, card);
  const write = (content: string): void => draft.edit(card, { content });
  const restart = (attributes: Attributes, tag = card.tag): void =>
    draft.replace(card.key, [
      { ...card, tag, attributes: { ...split(card.attributes).page, ...attributes } },
    ]);
  const form = figure.isExercise
    ? quizForm(figure, {
        prompt: proseField(
          draft,
          card,
          'Prompt',
          card.content,
          write,
          'Your prompt, or else the task’s own words',
        ),
      })
    : html`<div class="pair">
          ${menu('kind', 'Kind', SCENE_KINDS, card.tag, (tag) => restart({}, tag))}
          ${field('title', 'Name, for screen readers', card.content, write, figure.defaultTitle)}
        </div>
        ${keyed(card.tag, sceneForm(figure, restart))}`;
  return {
    form,
    preview: html`<div lang=${draft.deck.settings.lang ?? 'en'}>${figure.element}</div>`,
  };
}
