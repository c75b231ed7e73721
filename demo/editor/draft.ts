import { recall, remember } from '../storage.js';
import { EMPTY_DECK, type Card, type Deck } from './cards.js';

const STORAGE_KEY = 'builder-lesson';
const MOST_UNDO_STEPS = 200;
/** Changes to one thing with shorter pauses than this are one step to undo. */
const PAUSE_MS = 1000;

function storedDeck(): Deck {
  try {
    const deck = JSON.parse(recall(STORAGE_KEY) ?? '') as Deck;
    return Array.isArray(deck.cards) ? deck : EMPTY_DECK;
  } catch {
    return EMPTY_DECK;
  }
}

/** The lesson being edited, with its undo history. The browser keeps it between visits. */
export class LessonDraft {
  deck = storedDeck();
  /** False while the browser refuses to keep it. */
  isKept = true;
  #past: Deck[] = [];
  #future: Deck[] = [];
  #last?: { subject: string; time: number };
  /** Shows the draft again, also after a change to something beside it. */
  readonly refresh: () => void;

  constructor(refresh: () => void) {
    this.refresh = refresh;
    // Two tabs edit one draft, so neither overwrites what the other has done.
    addEventListener('storage', ({ key }) => {
      if (!key?.endsWith(`:${STORAGE_KEY}`)) return;
      this.#step('another tab');
      this.deck = storedDeck();
      this.refresh();
    });
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** `subject` names what is being typed into or dragged, if anything. */
  change(changes: Partial<Deck>, subject?: string): void {
    this.#step(subject);
    this.#show({ ...this.deck, ...changes });
  }

  /** Puts `cards` in the place of the card with this key. */
  replace(key: string, cards: Card[], subject?: string): void {
    this.change(
      { cards: this.deck.cards.flatMap((card) => (card.key === key ? cards : card)) },
      subject,
    );
  }

  edit<Edited extends Card>({ key }: Edited, changes: Partial<Edited>): void {
    const current = this.deck.cards.find((card) => card.key === key);
    if (current) this.replace(key, [{ ...current, ...changes }], `${key} ${Object.keys(changes)}`);
  }

  insert(index: number, card: Card): void {
    this.change({ cards: this.deck.cards.toSpliced(index, 0, card) });
  }

  move(from: number, to: number): void {
    const { cards } = this.deck;
    this.change({ cards: cards.toSpliced(from, 1).toSpliced(to, 0, cards[from]) });
  }

  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  #travel(from: Deck[], to: Deck[]): void {
    const deck = from.pop();
    if (!deck) return;
    to.push(this.deck);
    this.#last = undefined;
    this.#show(deck);
  }

  #step(subject?: string): void {
    const time = performance.now();
    const goesOn = subject && subject === this.#last?.subject && time - this.#last.time < PAUSE_MS;
    if (!goesOn) this.#past = [...this.#past.slice(1 - MOST_UNDO_STEPS), this.deck];
    this.#future = [];
    this.#last = subject ? { subject, time } : undefined;
  }

  #show(deck: Deck): void {
    this.deck = deck;
    this.isKept = remember(STORAGE_KEY, JSON.stringify(deck));
    this.refresh();
  }
}
