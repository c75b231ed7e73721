// What an author adds to a figure in the plane: names, locks, marks and a picture to trace.
import { html, type TemplateResult } from 'lit';
import type { Point } from '../../src/core/types.js';
import { pointName } from '../../src/scenes/features/names.js';
import { attributeField } from './common-form.js';
import type { LiveFigure } from './live-figure.js';
import { marksForm } from './marks-form.js';
import { button, numberBox, pictureButton, textBox, tick } from './widgets.js';

/** More points than this are a stroke or a data set, which nobody names one by one. */
const MOST_ROWS = 30;

/** In `names`, it keeps a point's usual name. */
const UNNAMED = '_';

const BOX_SIDES = ['Left', 'Bottom', 'Right', 'Top'];

function pointsForm(figure: LiveFigure): TemplateResult | undefined {
  const points = figure.value<Point[] | null>('points') ?? [];
  if (!points.length || points.length > MOST_ROWS) return undefined;
  const names = figure.value<string[] | null>('names') ?? [];
  const locked = figure.value<number[] | null>('locked') ?? [];
  const rename = (index: number, typed: string): void => {
    // Spaces and commas part one name from the next.
    const name = typed.trim().replace(/[\s,]+/g, '\u00a0') || UNNAMED;
    const all = points.map((_, i) => (i === index ? name : (names[i] ?? UNNAMED)));
    figure.set('names', all.slice(0, all.findLastIndex((each) => each !== UNNAMED) + 1).join(' '));
  };
  const lock = (index: number, on: boolean): void =>
    figure.set(
      'locked',
      [...points.keys()].filter((i) => (i === index ? on : locked.includes(i))).join(' '),
    );
  const row = (index: number): TemplateResult => {
    const usual = pointName({ names: null }, index);
    const name = names[index] === UNNAMED ? '' : (names[index] ?? '');
    return html`<div class="row" role="group" aria-label=${usual}>
      ${textBox(`name-${index}`, `Name of ${usual}`, name, (typed) => rename(index, typed), usual)}
      ${tick(`locked-${index}`, 'Locked', locked.includes(index), (on) => lock(index, on))}
    </div>`;
  };
  return html`<fieldset>
    <legend>Names of the points, and those that students cannot move</legend>
    <div class="points">${[...points.keys()].map(row)}</div>
  </fieldset>`;
}

/** An exercise hands the text on to its figure, unread. */
function writtenBox(figure: LiveFigure): number[] | null {
  const sides = figure
    .get('image-box')
    .split(/[\s,]+/)
    .map(Number);
  return sides.length === BOX_SIDES.length && sides.every(Number.isFinite) ? sides : null;
}

function pictureForm(figure: LiveFigure): TemplateResult {
  const address = figure.get('image');
  const box = figure.isExercise ? writtenBox(figure) : figure.value<number[] | null>('imageBox');
  const place = (sides: number[] | null): void => figure.set('image-box', sides && sides.join(' '));
  const remove = (): void => {
    place(null);
    figure.set('image', null);
  };
  const sides = box?.map(
    (value, side) =>
      html`<span
        >${BOX_SIDES[side]}
        ${numberBox(`image-${BOX_SIDES[side].toLowerCase()}`, `${BOX_SIDES[side]} of the picture`, value, (moved) => place(box.with(side, moved)))}</span
      >`,
  );
  return html`<fieldset class="rows">
    <legend>A picture to trace</legend>
    ${pictureButton('image-upload', 'Choose a picture…', (chosen) => figure.set('image', chosen))}
    ${address.startsWith('data:') ? '' : attributeField(figure, 'image', 'Or its address on the web', 'https://…')}
    ${
      address &&
      html`${tick('image-placed', 'Set its edges myself', !!box, (on) => place(on ? [0, 0, 8, 5] : null))}
        <div class="row">
          ${sides} ${button('image-remove', 'Remove the picture', remove, 'link')}
        </div>`
    }
  </fieldset>`;
}

export function planeForm(figure: LiveFigure): TemplateResult {
  const isFree = figure.value('aspect') === 'free';
  return html`<details>
    <summary>${figure.isExercise ? 'Marks' : 'Names, marks'} and picture</summary>
    ${figure.isExercise ? '' : pointsForm(figure)} ${marksForm(figure)} ${pictureForm(figure)}
    ${tick('aspect', 'Scale the axes separately, as in a graph', isFree, (on) => figure.set('aspect', on ? 'free' : 'equal'))}
  </details>`;
}
