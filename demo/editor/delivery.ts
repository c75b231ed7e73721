import { html, type TemplateResult } from 'lit';
import { download } from '../../src/components/chrome/files.js';
import type { Exported } from '../../src/lesson/exports/export.js';
import { exportLesson, EXPORTS } from '../../src/lesson/exports/table.js';
import { LessonError } from '../../src/lesson/lesson.js';
import { parseLesson } from '../../src/lesson/parse.js';
import { plainText } from '../../src/lesson/render.js';
import { fileName } from '../builder/file-name.js';
import { textOf } from '../builder/texts.js';
import { button, field } from '../builder/widgets.js';
import { focusCard } from './card-list.js';
import { cardAt, nameOf, sourceOf, type Card } from './cards.js';
import type { LessonDraft } from './draft.js';
import { GUIDES, type Guide } from './guides.js';

interface Outcome {
  /** The button that it came of. */
  of: string;
  messages: string[];
  /** The card with the mistake. */
  card?: Card;
}

/** The ways out of the editor: the Markdown, the student's view and each export. */
export class LessonDelivery {
  #draft: LessonDraft;
  #options = { variants: '', passMark: '' };
  #outcome?: Outcome;

  constructor(draft: LessonDraft) {
    this.#draft = draft;
  }

  get #name(): string {
    return fileName(plainText(this.#draft.deck.title), 'lesson');
  }

  saveMarkdown(): void {
    download(`${this.#name}.md`, sourceOf(this.#draft.deck));
  }

  /** Shows the `html` export in the page's dialog. */
  async preview(): Promise<void> {
    const exported = await this.#export('html', 'preview');
    if (!exported) return;
    const dialog = document.querySelector('dialog')!;
    const frame = Object.assign(document.createElement('iframe'), { title: 'The lesson' });
    frame.src = URL.createObjectURL(new Blob([exported.bytes as BlobPart], { type: 'text/html' }));
    dialog.append(frame);
    dialog.onclose = (): void => {
      URL.revokeObjectURL(frame.src);
      frame.remove();
    };
    dialog.showModal();
  }

  /** What came of the button `of`, if it was the last to be pressed. */
  outcome(of: string): TemplateResult {
    const { messages = [], card = undefined } = this.#outcome?.of === of ? this.#outcome : {};
    const isThere = card && this.#draft.deck.cards.some(({ key }) => key === card.key);
    return html`<div class="result" role="status">
      ${messages.map((message) => html`<p class="notice">${message}</p>`)}
      ${isThere ? button('mend', 'Go to it', () => focusCard(card), 'link') : ''}
    </div>`;
  }

  view(): TemplateResult {
    const guides = Object.entries(GUIDES).filter(([name]) => name in EXPORTS);
    return html`<div class="cards">${guides.map(([name, guide]) => this.#card(name, guide))}</div>`;
  }

  #card(name: string, { title, about, steps, option }: Guide): TemplateResult {
    const set = (value: string): string => (this.#options[option!.name] = value);
    return html`<section data-export=${name}>
      <h3>${title}</h3>
      <p>${about}</p>
      <ol class="steps">
        ${steps.map((step) => html`<li>${step}</li>`)}
      </ol>
      ${option && field(option.name, option.label, this.#options[option.name], set, option.hint)}
      ${button(`export-${name}`, `Download .${EXPORTS[name].suffix.split('.').at(-1)}`, () => this.#download(name), 'button')}
      ${this.outcome(name)}
    </section>`;
  }

  async #download(name: string): Promise<void> {
    const exported = await this.#export(name, name);
    if (!exported) return;
    const file = this.#name + EXPORTS[name].suffix;
    download(file, new Blob([exported.bytes as BlobPart]));
    this.#report({ of: name, messages: [`Downloaded ${file}.`, ...exported.notes] });
  }

  async #export(name: string, of: string): Promise<Exported | undefined> {
    const { deck } = this.#draft;
    const { option } = GUIDES[name];
    const typed = option && this.#options[option.name].trim();
    this.#report({ of, messages: ['Working…'] });
    try {
      const options = { script: textOf, ...(typed && { [option.name]: +typed }) };
      const exported = await exportLesson(parseLesson(sourceOf(deck)), name, options);
      this.#report(undefined);
      return exported;
    } catch (error) {
      const card = error instanceof LessonError ? cardAt(deck, error.line) : undefined;
      this.#report({ of, card, messages: [`Nothing was made. ${(error as Error).message}`] });
    }
  }

  /** The teacher sees cards, not lines. */
  #report(outcome?: Outcome): void {
    const { deck } = this.#draft;
    const placed = (message: string): string =>
      message.replace(/\bLine (\d+)/, (_, line: string) => {
        const card = cardAt(deck, +line);
        return card ? nameOf(deck, card) : 'The title';
      });
    this.#outcome = outcome && { ...outcome, messages: outcome.messages.map(placed) };
    this.#draft.refresh();
  }
}
