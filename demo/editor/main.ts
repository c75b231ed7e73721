// The builder's lesson editor. It is a script of its own, loaded when a teacher first asks for it.
import { html, render, type TemplateResult } from 'lit';
import { readFragment } from '../../src/embed/fragment.js';
import { isExercise } from '../../src/lesson/lesson.js';
import { TAGS } from '../../src/tags.js';
import { button, field, fileButton, LANGUAGES, menu } from '../builder/widgets.js';
import { cardList, focusCard } from './card-list.js';
import { EMPTY_DECK, newKey, type Card } from './cards.js';
import { LessonDelivery } from './delivery.js';
import { LessonDraft } from './draft.js';
import { Opener } from './opener.js';

const NOT_KEPT =
  'This browser cannot keep the draft: it is too large, or storage is blocked. Save it before you leave.';

const draft = new LessonDraft(update);
const opener = new Opener(draft);
const delivery = new LessonDelivery(draft);
const editor = document.getElementById('lesson-editor')!;

const historyButton = (
  name: string,
  label: string,
  isOn: boolean,
  run: () => void,
): TemplateResult =>
  html`<button type="button" class="small" name=${name} aria-disabled=${!isOn} @click=${run}>
    ${label}
  </button>`;

function heading(): TemplateResult {
  const { title, settings } = draft.deck;
  const language = settings.lang ?? 'en';
  const languages = LANGUAGES.some(([tag]) => tag === language)
    ? LANGUAGES
    : LANGUAGES.concat([[language, language]]);
  return html`<div class="heading">
    ${field('lesson-title', 'Title of the lesson', title, (title) => draft.change({ title }, 'title'))}
    ${menu('lesson-lang', 'Language', languages, language, (lang) => draft.change({ settings: { ...settings, lang } }))}
  </div>`;
}

function update(): void {
  render(
    html`<div class="bar">
        <div class="row">
          ${button('new', 'New', () => draft.change(EMPTY_DECK))}
          ${fileButton('open', 'Open…', (files) => opener.openFiles(files), { multiple: true })}
          ${button('save', 'Save .md', () => delivery.saveMarkdown())}
          ${historyButton('undo', 'Undo', draft.canUndo, () => draft.undo())}
          ${historyButton('redo', 'Redo', draft.canRedo, () => draft.redo())}
          ${button('preview', 'See it as a student', () => delivery.preview())}
        </div>
        ${delivery.outcome('preview')}
        <div role="status">${draft.isKept ? '' : html`<p class="notice">${NOT_KEPT}</p>`}</div>
      </div>
      <div class="opening" role="status">${opener.view()}</div>
      ${heading()} ${cardList(draft)}`,
    editor,
  );
  render(delivery.view(), document.getElementById('lesson-exports')!);
}

/** `fragment` is a single figure's address in the builder. */
function addFigure(fragment: string): void {
  const [tag, given] = readFragment(fragment);
  if (!TAGS.includes(tag)) return;
  const { label = '', ...attributes } = given;
  const card: Card = isExercise({ tag })
    ? { key: newKey(), kind: 'figure', tag, attributes: given, content: '' }
    : { key: newKey(), kind: 'figure', tag, attributes, content: label };
  draft.insert(draft.deck.cards.length, card);
  focusCard(card);
}

function followAddress(): void {
  const [part, { chapter, add }] = readFragment(location.hash);
  if (part !== 'lesson' || !(chapter || add)) return;
  // A reload must not bring it in again.
  history.replaceState(null, '', '#lesson');
  if (chapter) opener.openChapter(chapter);
  else addFigure(add);
}

/** Text fields and figures have an undo of their own. */
editor.addEventListener('keydown', (event) => {
  const isUndoKey = (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === 'z';
  if (!isUndoKey || !(event.target as Element).matches('button, select, summary')) return;
  event.preventDefault();
  if (event.shiftKey) draft.redo();
  else draft.undo();
});
addEventListener('beforeunload', (event) => {
  if (!draft.isKept && draft.deck.cards.length) event.preventDefault();
});
addEventListener('hashchange', followAddress);
editor.replaceChildren();
update();
followAddress();
