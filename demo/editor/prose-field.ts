// A field for prose, with buttons that write its Markdown.
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { button } from '../builder/widgets.js';
import type { Card } from './cards.js';
import { cueForm, figuresToCue, openCueForm } from './cue-form.js';
import type { LessonDraft } from './draft.js';

interface Format {
  label: string;
  before: string;
  after: string;
  /** Stands in, selected, where no words were chosen. */
  sample: string;
  /** Goes before each further line of the chosen words. */
  eachLine?: string;
}

const FORMATS: Record<string, Format> = {
  bold: { label: 'Bold', before: '**', after: '**', sample: 'words' },
  italic: { label: 'Italic', before: '*', after: '*', sample: 'words' },
  list: { label: 'List', before: '\n- ', after: '\n', sample: 'item', eachLine: '- ' },
  maths: { label: 'Maths', before: '$', after: '$', sample: 'P_0 + \\frac{1}{3} t^2' },
  formula: {
    label: 'Formula line',
    before: '\n$$',
    after: '$$\n',
    sample: 'B(t) = (1-t) \\point{0}{P_0} + t \\point{1}{P_1}',
  },
};

function apply(
  area: HTMLTextAreaElement,
  { before, after, sample, eachLine = '' }: Omit<Format, 'label'>,
): void {
  const chosen = area.value.slice(area.selectionStart, area.selectionEnd);
  // A double click takes the space after a word too, which would undo the markup.
  const start = area.selectionStart + (chosen.trim() ? chosen.search(/\S/) : chosen.length);
  const words = chosen.trim().replaceAll('\n', `\n${eachLine}`) || sample;
  area.setRangeText(before + words + after, start, start + chosen.trim().length);
  area.dispatchEvent(new Event('input'));
  area.focus();
  area.setSelectionRange(start + before.length, start + before.length + words.length);
}

export function proseField(
  draft: LessonDraft,
  card: Card,
  label: string,
  value: string,
  set: (value: string) => void,
  hint: string,
): TemplateResult {
  const id = `prose-${card.key}`;
  const area = (): HTMLTextAreaElement => document.getElementById(id) as HTMLTextAreaElement;
  const rows = Math.min(16, Math.max(3, value.split('\n').length + Math.floor(value.length / 50)));
  const canCue = card.kind === 'text' && figuresToCue(draft).length > 0;
  return html`<div class="prose-field">
      <div class="row formats">
        ${Object.entries(FORMATS).map(([name, format]) => button(name, format.label, () => apply(area(), format)))}
        ${canCue ? button('cue', 'Cue…', () => openCueForm(draft, card)) : ''}
      </div>
      <textarea
        id=${id}
        aria-label=${label}
        rows=${rows}
        placeholder=${hint}
        .value=${live(value)}
        @input=${() => set(area().value)}
      ></textarea>
    </div>
    ${cueForm(draft, card, (before, after) => apply(area(), { before, after, sample: 'see here' }))}`;
}
