import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { EXERCISE_TAG } from '../../src/lesson/lesson.js';
import { button } from '../builder/widgets.js';
import { nameOf, newKey, type Card } from './cards.js';
import { chapterSides, pictureSides, textSides } from './content-cards.js';
import type { LessonDraft } from './draft.js';
import { figureSides, forgetFigures } from './figure-card.js';
import { previewOf } from './preview.js';
import type { Sides } from './sides.js';

const NEW_CARDS: Record<string, (key: string) => Card> = {
  Text: (key) => ({ key, kind: 'text', markdown: '' }),
  Figure: (key) => ({ key, kind: 'figure', tag: 'bezier-curve', attributes: {}, content: '' }),
  Question: (key) => ({
    key,
    kind: 'figure',
    tag: EXERCISE_TAG,
    attributes: { task: 'locate' },
    content: '',
  }),
  Picture: (key) => ({ key, kind: 'picture', address: '', description: '' }),
  Chapter: (key) => ({ key, kind: 'chapter', title: '' }),
};

/** Moves the focus to a card's first field, or to the control that `selector` names. */
export function focusCard(
  { key }: Card,
  selector = '.form :is(textarea, select, input, [name=picture])',
): void {
  const card = document.getElementById(`card-${key}`)!;
  card.querySelector<HTMLElement>(selector)?.focus({ preventScroll: true });
  card.scrollIntoView({ block: 'nearest' });
}

function sidesOf(draft: LessonDraft, card: Card): Sides {
  switch (card.kind) {
    case 'chapter':
      return chapterSides(draft, card);
    case 'text':
      return textSides(draft, card);
    case 'picture':
      return pictureSides(draft, card);
    case 'figure':
      return figureSides(draft, card);
  }
}

function addButtons(draft: LessonDraft, index: number): TemplateResult[] {
  return Object.entries(NEW_CARDS).map(([name, make]) =>
    button(`add-${name.toLowerCase()}`, `+ ${name}`, ({ target }) => {
      const card = make(newKey());
      (target as Element).closest('details')?.removeAttribute('open');
      draft.insert(index, card);
      focusCard(card);
    }),
  );
}

/** The copy must not answer to the cues of its original. */
function copyOf(card: Card): Card {
  const copy = { ...structuredClone(card), key: newKey() };
  if (copy.kind === 'figure') delete copy.attributes.id;
  return copy;
}

function cardTools(draft: LessonDraft, card: Card, index: number): TemplateResult[] {
  const { cards } = draft.deck;
  const tool = (
    name: string,
    sign: string,
    label: string,
    run: () => void,
    isOff = false,
  ): TemplateResult =>
    html`<button
      type="button"
      name=${name}
      title=${label}
      aria-label="${label}: ${nameOf(draft.deck, card)}"
      aria-disabled=${isOff}
      @click=${() => isOff || run()}
    >
      ${sign}
    </button>`;
  const move = (name: string, to: number) => (): void => {
    draft.move(index, to);
    focusCard(card, `[name=${name}]`);
  };
  const copy = (): void => {
    draft.insert(index + 1, copyOf(card));
    focusCard(draft.deck.cards[index + 1]);
  };
  const remove = (): void => {
    const neighbour = cards[index + 1] ?? cards[index - 1];
    draft.replace(card.key, []);
    if (neighbour) focusCard(neighbour, '[name=up]');
    else document.querySelector<HTMLElement>('.adding button')!.focus();
  };
  return [
    tool('up', '↑', 'Move up', move('up', index - 1), !index),
    tool('down', '↓', 'Move down', move('down', index + 1), index === cards.length - 1),
    tool('copy', 'Copy', 'Copy', copy),
    tool('remove', 'Remove', 'Remove', remove),
  ];
}

function cardView(draft: LessonDraft, card: Card, index: number): TemplateResult {
  const name = nameOf(draft.deck, card);
  const { form, preview } = sidesOf(draft, card);
  const { mistake } = previewOf(card);
  return html`<details class="between">
      <summary aria-label="Add before ${name}" title="Add here">+</summary>
      <div class="row">${addButtons(draft, index)}</div>
    </details>
    <div class="card is-${card.kind}" id="card-${card.key}" role="group" aria-label=${name}>
      <header><b>${name}</b>${cardTools(draft, card, index)}</header>
      <div class="form stack">${form}</div>
      <div class="shown">
        <div role="status">${mistake && html`<p class="notice">${mistake}</p>`}</div>
        ${preview}
      </div>
    </div>`;
}

export function cardList(draft: LessonDraft): TemplateResult {
  const { cards } = draft.deck;
  forgetFigures(draft);
  return html`${repeat(
      cards,
      ({ key }) => key,
      (card, index) => cardView(draft, card, index),
    )}
    <div class="row adding">
      ${cards.length ? '' : html`<p>Add the first card, or take <a href="index.html#chapters">a chapter of the course</a> and change it.</p>`}
      ${addButtons(draft, cards.length)}
    </div>`;
}
