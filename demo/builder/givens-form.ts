// A question's own data: a field for each given that its tasks read.
import { html, type TemplateResult } from 'lit';
import type { Task } from '../../src/core/exercise/task.js';
import { toAttribute } from '../../src/scenes/fields.js';
import { arranger, type Arrangement } from './arranger.js';
import { attributeField, attributeMenu } from './common-form.js';
import type { LiveFigure } from './live-figure.js';
import { button, type Choice } from './widgets.js';

/** The latest figure of a kind that was made beside this one. */
export type Left = (tag: string) => LiveFigure | undefined;

interface Given {
  label: string;
  example?: string;
  byHand?: Arrangement;
}

const PLAIN = { controls: 'history', snap: '0.5' };

export const POINTS_BY_HAND: Arrangement = {
  tag: 'bezier-curve',
  field: 'points',
  attributes: { ...PLAIN, show: 'grid polygon labels' },
};

const GIVENS: Record<string, Given> = {
  points: { label: 'Points', example: '0,0 1,3 4,3 6,0', byHand: POINTS_BY_HAND },
  target: { label: 'Control points of the target', example: '0,0 2,4 6,0', byHand: POINTS_BY_HAND },
  tangents: { label: 'Velocities at the two ends', example: '6,0 0,6' },
  pieces: { label: 'Two pieces, as an SVG path', example: 'M0 0C0 2 2 3 3 3C5 4 6 2 7 0' },
  net: {
    label: 'The patch’s net, row by row',
    example: '0,0,0 2,0,1 0,2,1 2,2,0',
    byHand: {
      tag: 'bezier-surface',
      field: 'net',
      attributes: { ...PLAIN, controls: 'axis history' },
    },
  },
  patches: { label: 'Two patches, in any patch format' },
  knots: { label: 'Knots', example: '0 0 0 1 2 2 2, uniform or clamped' },
  degree: { label: 'Degree' },
  t: { label: 't', example: '1/3' },
  u: { label: 'u' },
  v: { label: 'v' },
  index: { label: 'Which point, counting from 0' },
};

const TARGET_NAMES: Record<string, string> = {
  g1: 'G¹ but not C¹',
  c1: 'C¹',
  c2: 'C²',
  degree: 'The degree of a Bézier curve',
  kind: 'The kind of curve',
  bezier: 'The kind: a Bézier curve',
  'b-spline': 'The kind: a B-spline',
  natural: 'The kind: a natural spline',
  linear: 'The kind: a polyline',
  knots: 'Anything about a knot vector',
};

/** Where a given can be taken from a figure that was arranged as another kind. */
const SOURCES: Record<string, string> = {
  points: 'bezier-curve',
  target: 'bezier-curve',
  patches: 'bezier-patches',
};

export const GIVEN_NAMES = Object.keys(GIVENS);

function borrowButton(figure: LiveFigure, name: string, left?: Left): TemplateResult | undefined {
  const source = SOURCES[name] && left?.(SOURCES[name]);
  if (!source) return undefined;
  const field = name === 'target' ? 'points' : name;
  const take = (): void => figure.set(name, toAttribute(field, source.element.state[field]));
  return button(
    `${name}-from-${source.tag}`,
    field === 'points' ? 'Use my curve' : 'Use my patches',
    take,
    'link',
  );
}

function givenField(figure: LiveFigure, name: string, left?: Left): TemplateResult {
  const { label, example, byHand } = GIVENS[name];
  return html`<div class=${byHand || example?.includes(' ') || name === 'patches' ? 'wide' : ''}>
    ${attributeField(figure, name, label, example ? `Random, or such as ${example}` : 'Random')}
    ${borrowButton(figure, name, left)} ${byHand && arranger(figure, name, byHand)}
  </div>`;
}

function targetMenu(figure: LiveFigure, tasks: Task[]): TemplateResult | undefined {
  const words = new Set(tasks.flatMap(({ targets = [] }) => targets));
  const choices = [...words].map((word): Choice => [
    word,
    TARGET_NAMES[word] ?? word[0].toUpperCase() + word.slice(1),
  ]);
  return words.size
    ? attributeMenu(figure, 'target', 'Ask for', [['', 'Random'], ...choices], 'target-word')
    : undefined;
}

/** A given that no task reads still shows while it is set, so that it can be emptied. */
export function givensForm(figure: LiveFigure, tasks: Task[], left?: Left): TemplateResult {
  const reads =
    (name: string) =>
    (task: Task): boolean =>
      task.givens.some((given) => given === name) &&
      !(name === 'target' && task.targets) &&
      !(name === 'patches' && task.givens.includes('net'));
  const isTargetWord = tasks.some(({ targets }) => targets?.includes(figure.get('target')));
  const isStray = (name: string): boolean =>
    !!figure.get(name) && !(name === 'target' && isTargetWord);
  const names = GIVEN_NAMES.filter((name) => tasks.some(reads(name)) || isStray(name));
  return html`${targetMenu(figure, tasks)}
    <div class="pair">${names.map((name) => givenField(figure, name, left))}</div>`;
}
