// A lesson as the editor holds it: a flat list of cards, each of which may be half written.
import { EXERCISE_TAG, countLineEnds, type Block, type Lesson } from '../../src/lesson/lesson.js';
import { writeFigure, writeLesson } from '../../src/lesson/write.js';

/** Stays with a card through edits and moves. */
interface Keyed {
  key: string;
}

export interface ChapterCard extends Keyed {
  kind: 'chapter';
  title: string;
}

export interface TextCard extends Keyed {
  kind: 'text';
  markdown: string;
}

export interface PictureCard extends Keyed {
  kind: 'picture';
  address: string;
  description: string;
}

export interface FigureCard extends Keyed {
  kind: 'figure';
  tag: string;
  attributes: Record<string, string>;
  content: string;
}

export type Card = ChapterCard | TextCard | PictureCard | FigureCard;

export interface Deck {
  title: string;
  settings: Record<string, string>;
  cards: Card[];
}

export const EMPTY_DECK: Deck = { title: '', settings: {}, cards: [] };

export const newKey = (): string => Math.random().toString(36).slice(2);

/** A paragraph that is one picture. It gets a card, since its address may fill a megabyte. */
const LONE_PICTURE = /(?:^|\n\n)!\[((?:\\.|[^\\\]\n])*)\]\(([^\s()]*)\)(?=\n\n|$)/;

function cardsOfBlock(block: Block): Card[] {
  if (block.kind === 'figure') {
    const { tag, attributes, content } = block;
    return [{ key: newKey(), kind: 'figure', tag, attributes, content }];
  }
  // In a block of code, what looks like a picture is not one.
  const parts = /```|~~~/.test(block.markdown)
    ? [block.markdown]
    : block.markdown.split(LONE_PICTURE);
  return parts.flatMap((part, index): Card[] => {
    const key = newKey();
    if (index % 3 === 1) {
      return [
        {
          key,
          kind: 'picture',
          description: part.replace(/\\(\W)/g, '$1'),
          address: parts[index + 1],
        },
      ];
    }
    return index % 3 === 0 && part
      ? [{ key, kind: 'text', markdown: part.replace(/^\n+/, '') }]
      : [];
  });
}

export const deckOf = ({ title, settings, chapters }: Lesson): Deck => ({
  title,
  settings,
  cards: chapters.flatMap(({ title, blocks }): Card[] => [
    ...(title ? [{ key: newKey(), kind: 'chapter', title } as const] : []),
    ...blocks.flatMap(cardsOfBlock),
  ]),
});

export function sourceOfCard(card: Card): string {
  switch (card.kind) {
    case 'chapter':
      return card.title.trim() && `## ${card.title}`;
    case 'text':
      return card.markdown.trimEnd();
    case 'picture':
      return (
        card.address && `![${card.description.replace(/[\\[\]$<*_`]/g, '\\$&')}](${card.address})`
      );
    case 'figure':
      return writeFigure(card);
  }
}

const headOf = ({ title, settings }: Deck): string =>
  writeLesson({ title, titleLine: 0, settings, chapters: [] }).trim();

/** The lesson's Markdown. */
export const sourceOf = (deck: Deck): string =>
  `${[headOf(deck), ...deck.cards.map(sourceOfCard)].filter(Boolean).join('\n\n')}\n`;

/** The card that holds a line of `sourceOf(deck)`. The title has none. */
export function cardAt(deck: Deck, line: number): Card | undefined {
  const linesOf = (source: string): number => (source ? countLineEnds(source) + 2 : 0);
  let end = linesOf(headOf(deck));
  if (line <= end) return undefined;
  return deck.cards.find((card) => line <= (end += linesOf(sourceOfCard(card))));
}

const KIND_NAMES = { chapter: 'Chapter', text: 'Text', picture: 'Picture', figure: 'Figure' };

const kindName = (card: Card): string =>
  card.kind === 'figure' && card.tag === EXERCISE_TAG ? 'Question' : KIND_NAMES[card.kind];

/** Such as "Question 2". */
export function nameOf({ cards }: Deck, card: Card): string {
  const alike = cards.filter((other) => kindName(other) === kindName(card));
  return `${kindName(card)} ${alike.findIndex(({ key }) => key === card.key) + 1}`;
}
