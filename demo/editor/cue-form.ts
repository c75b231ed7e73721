// Makes the chosen words a cue, which sets a figure when it is pressed.
import { html, type TemplateResult } from 'lit';
import { modelOf } from '../../src/lesson/models.js';
import { button, field, menu, type Choice } from '../builder/widgets.js';
import { nameOf, type Card, type FigureCard } from './cards.js';
import type { LessonDraft } from './draft.js';

const SETTINGS: Choice[] = [
  ['t', 'Set t to'],
  ['u', 'Set u to'],
  ['v', 'Set v to'],
  ['level', 'Show levels up to'],
];

/** The form that is open, and what it holds so far. */
let open: { owner: string; figure: string; values: Record<string, string> } | undefined;

export const figuresToCue = ({ deck }: LessonDraft): FigureCard[] =>
  deck.cards.filter(
    (card): card is FigureCard => card.kind === 'figure' && card.tag !== 'bezier-exercise',
  );

/** It starts with the next figure below the card, which prose is usually about. */
export function openCueForm(draft: LessonDraft, owner: Card): void {
  const { cards } = draft.deck;
  const figures = figuresToCue(draft);
  const next = figures.find((figure) => cards.indexOf(figure) > cards.indexOf(owner));
  open = { owner: owner.key, figure: (next ?? figures.at(-1)!).key, values: {} };
  draft.refresh();
}

/** `insert` gets the markup that goes before and after the words. */
export function cueForm(
  draft: LessonDraft,
  owner: Card,
  insert: (before: string, after: string) => void,
): TemplateResult | undefined {
  const figures = figuresToCue(draft);
  const form = open;
  const figure = figures.find(({ key }) => key === form?.figure);
  if (form?.owner !== owner.key || !figure) return undefined;
  const settings = SETTINGS.filter(([name]) => name in modelOf(figure.tag).fields);
  const choices = figures.map((card): Choice => [
    card.key,
    `${nameOf(draft.deck, card)} ${card.content}`,
  ]);
  const valueField = (name: string, label: string, hint: string): TemplateResult =>
    field(
      `cue-${name}`,
      label,
      form.values[name] ?? '',
      (value) => (form.values[name] = value),
      hint,
    );
  const close = (): void => {
    open = undefined;
    draft.refresh();
  };
  const finish = (): void => {
    const id = figure.attributes.id ?? `figure-${figure.key.slice(0, 4)}`;
    const filled = Object.entries(form.values).filter(([, value]) => value.trim());
    const query = `${new URLSearchParams(filled)}`.replaceAll('%2F', '/');
    if (!figure.attributes.id) draft.edit(figure, { attributes: { id, ...figure.attributes } });
    close();
    insert('[', `](#${id}?${query})`);
  };
  const choose = (key: string): void => {
    open = { ...form, figure: key, values: {} };
    draft.refresh();
  };
  return html`<fieldset class="inset stack">
    <legend class="unseen">Cue</legend>
    ${menu('cue-figure', 'When students press the chosen words, change', choices, figure.key, choose)}
    <div class="pair">
      ${settings.map(([name, label]) => valueField(name, label, 'No change'))}
      ${valueField('highlight', 'Light up points', 'Such as P1 P2')}
    </div>
    <div class="row">
      ${button('cue-insert', 'Make the cue', finish)} ${button('cue-cancel', 'Cancel', close)}
    </div>
  </fieldset>`;
}
