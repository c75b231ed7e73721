// The `marks` attribute as a list of rows.
import { html, type TemplateResult } from 'lit';
import { readAnnotations, type Annotation } from '../../src/scenes/features/annotations.js';
import type { LiveFigure } from './live-figure.js';
import { button, numberBox, textBox } from './widgets.js';

/** What each button adds. */
const SAMPLES: Record<Annotation['kind'], string> = {
  point: '2,1 A',
  line: '0,0 4,2',
  arrow: '0,0 2,2',
  circle: '2,1 1',
  curve: '0,0 1,2 3,0',
  label: '2,2 Text',
};

const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

/** A semicolon would end the mark. */
const written = ({ kind, points, radius, text }: Annotation): string =>
  [kind, ...points, radius ?? '', text.replaceAll(';', ',')].join(' ').replace(/\s+/g, ' ').trim();

function markRow(mark: Annotation, name: string, set: (mark?: Annotation) => void): TemplateResult {
  const { kind, points, radius, text } = mark;
  const coordinate = (index: number, axis: number): TemplateResult =>
    numberBox(
      `mark-${'xy'[axis]}`,
      `${name}: ${'xy'[axis]} of point ${index + 1}`,
      points[index][axis],
      (value) => set({ ...mark, points: points.with(index, points[index].with(axis, value)) }),
    );
  const [x, y] = points.at(-1)!;
  const isChain = kind === 'line' || kind === 'curve';
  return html`<div class="inset row" role="group" aria-label=${name}>
    <b>${capitalised(kind)}</b>
    ${points.map((_, index) => html`<span>(${coordinate(index, 0)}, ${coordinate(index, 1)})</span>`)}
    ${isChain ? button('mark-longer', '+ point', () => set({ ...mark, points: [...points, [x + 1, y]] }), 'link') : ''}
    ${isChain && points.length > 2 ? button('mark-shorter', '− point', () => set({ ...mark, points: points.slice(0, -1) }), 'link') : ''}
    ${radius ? html`<span>radius ${numberBox('mark-radius', `${name}: radius`, radius, (radius) => set({ ...mark, radius }))}</span>` : ''}
    ${textBox('mark-text', `${name}: text`, text, (text) => set({ ...mark, text }), 'No text')}
    ${button('mark-remove', 'Remove', () => set(), 'link')}
  </div>`;
}

function marksOf(figure: LiveFigure): Annotation[] {
  try {
    return readAnnotations(figure.value<string | null>('marks') ?? '');
  } catch {
    // The figure itself says what is wrong with them.
    return [];
  }
}

export function marksForm(figure: LiveFigure): TemplateResult {
  const marks = marksOf(figure);
  const write = (entries: string[]): void => figure.set('marks', entries.join('; ') || null);
  const setAt =
    (index: number) =>
    (mark?: Annotation): void =>
      write((mark ? marks.with(index, mark) : marks.toSpliced(index, 1)).map(written));
  return html`<fieldset class="rows">
    <legend>Your own marks</legend>
    ${marks.map((mark, index) => markRow(mark, `Mark ${index + 1}`, setAt(index)))}
    <div class="row">
      ${Object.entries(SAMPLES).map(([kind, sample]) =>
        button(`mark-add-${kind}`, `+ ${capitalised(kind)}`, () =>
          write([...marks.map(written), `${kind} ${sample}`]),
        ),
      )}
    </div>
  </fieldset>`;
}
