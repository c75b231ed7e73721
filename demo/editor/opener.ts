import { html, type TemplateResult } from 'lit';
import { fail, quote } from '../../src/core/error.js';
import { checkSize, decodeText } from '../../src/core/formats/decode.js';
import { gatherFiles } from '../../src/lesson/gather.js';
import { LessonError, type Lesson } from '../../src/lesson/lesson.js';
import { parseLesson } from '../../src/lesson/parse.js';
import { textOf } from '../builder/texts.js';
import { button } from '../builder/widgets.js';
import { deckOf, EMPTY_DECK, newKey, type Deck } from './cards.js';
import type { LessonDraft } from './draft.js';

const isLessonFile = ({ name }: File): boolean => /\.(md|markdown)$/i.test(name);

async function bytesOf(file: File): Promise<Uint8Array> {
  checkSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

/** Brings a file or a chapter of the course into the editor, and never over a draft without asking. */
export class Opener {
  #draft: LessonDraft;
  #waiting?: Deck;
  #notice = '';

  constructor(draft: LessonDraft) {
    this.#draft = draft;
  }

  openChapter(id: string): Promise<void> {
    return this.#open(async () => {
      if (!/^[\w-]+$/.test(id)) fail(`${quote(id)} is not a chapter of the course.`);
      return { ...deckOf(parseLesson(await textOf(`site/chapters/${id}.md`))), settings: {} };
    });
  }

  /** A lesson, and with it the pictures and geometry that it names. */
  openFiles(files: File[]): Promise<void> {
    return this.#open(async () => {
      const main = files.find(isLessonFile) ?? files.find(({ name }) => name.endsWith('.txt'));
      if (!main) fail('Choose a lesson, which is a .md file, along with its pictures.');
      const named = await Promise.all(
        files.map(async (file) => [file.name, await bytesOf(file)] as const),
      );
      return this.#read(main.name, new Map(named));
    });
  }

  view(): TemplateResult {
    const waiting = this.#waiting;
    const settle = (changes?: Partial<Deck>) => (): void => {
      this.#waiting = undefined;
      if (changes) this.#draft.change(changes);
      else this.#draft.refresh();
    };
    const question =
      waiting &&
      html`<div class="notice row">
        <p>You have a draft already. What shall become of “${waiting.title || 'the lesson'}”?</p>
        ${button('append', 'Add it to my draft', settle({ cards: [...this.#draft.deck.cards, ...waiting.cards] }))}
        ${button('replace', 'Replace my draft', settle(waiting))}
        ${button('cancel', 'Cancel', settle())}
      </div>`;
    return html`${question}${this.#notice && html`<p class="notice">${this.#notice}</p>`}`;
  }

  /** A lesson with a mistake opens all the same, so that it can be mended here. */
  #read(name: string, files: Map<string, Uint8Array>): Deck {
    const markdown = decodeText(files.get(name)!);
    const beside = (path: string): Uint8Array =>
      files.get(path.split('/').at(-1)!) ??
      fail(`${quote(path)} was not chosen along with the lesson.`);
    let lesson: Lesson | undefined;
    try {
      lesson = parseLesson(markdown);
      lesson = gatherFiles(lesson, beside);
    } catch (error) {
      if (!(error instanceof LessonError)) throw error;
      this.#notice = `${name}: ${error.message}`;
    }
    return lesson
      ? deckOf(lesson)
      : { ...EMPTY_DECK, cards: [{ key: newKey(), kind: 'text', markdown }] };
  }

  async #open(read: () => Promise<Deck>): Promise<void> {
    this.#notice = '';
    this.#waiting = undefined;
    try {
      const deck = await read();
      const { title, cards } = this.#draft.deck;
      if (title || cards.length) this.#waiting = deck;
      else this.#draft.change(deck);
    } catch (error) {
      this.#notice = `Nothing was opened. ${(error as Error).message}`;
    }
    this.#draft.refresh();
    document.querySelector<HTMLElement>('[name=append]')?.focus();
  }
}
