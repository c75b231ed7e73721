// The numbers behind the point at t, as each method would have a student write them.
import { css, html } from 'lit';
import { bernstein, binomials } from '../../core/curve/bernstein.js';
import { lift, project } from '../../core/curve/rational.js';
import { transpose } from '../../core/curve/split.js';
import { dot } from '../../core/vector.js';
import type { Words } from '../../strings/words.js';
import type { Tool } from '../shared/chrome/tools.js';
import { derived } from './derived.js';
import { levelColor, levelsAt, pointOf } from './figure.js';
import type { CurveScene } from './model.js';

/** Past this degree the numbers are too many to read, and the matrix starts to lose digits. */
const HIGHEST_DEGREE = 12;

export const workingStyles = css`
  .sum {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px 8px;
  }
  .aside {
    white-space: nowrap;
  }
  td,
  th {
    padding: 1px 6px;
    text-align: end;
  }
  caption,
  th {
    color: var(--_muted);
    font-weight: 400;
  }
  .sum table {
    border-inline: 2px solid var(--_muted);
    border-radius: 6px;
  }
  u {
    text-decoration-thickness: 3px;
    text-underline-offset: 4px;
  }
`;

/** The colour is in the underline, since not every one has the contrast that text needs. */
const keyed = (text: string, color: number): Tool =>
  html`<u .style=${`text-decoration-color:var(--_${color % 8})`}>${text}</u>`;

const body = (rows: string[][]): Tool[] =>
  rows.map(
    (row) =>
      html`<tr>
        ${row.map((cell) => html`<td>${cell}</td>`)}
      </tr>`,
  );

function triangle(scene: CurveScene, words: Words): Tool {
  const levels = derived(scene, levelsAt, scene.t);
  const rows = scene.points.map((_, i) =>
    levels.slice(0, levels.length - i).map((level) => words.point(level[i], 3)),
  );
  const heading = (_: unknown, level: number): Tool => {
    const text = words.say('level', level);
    return html`<th scope="col">
      ${level % (levels.length - 1) ? keyed(text, levelColor(level)) : text}
    </th>`;
  };
  return html`<table>
    <tr>
      ${levels.map(heading)}
    </tr>
    ${body(rows)}
  </table>`;
}

function weightedSum(scene: CurveScene, { number, point }: Words): Tool {
  const { points, weights, t } = scene;
  const terms = bernstein(points.length - 1, t, weights ?? undefined).map(
    (share, i) =>
      html`<span>${i ? '+' : '='} ${keyed(number(share, 3), i)} ${point(points[i])}</span> `,
  );
  return html`<div class="sum">B(t) ${terms}<b>= ${point(pointOf(scene))}</b></div>`;
}

/** Row i holds the coefficient of tⁱ in each basis function. */
const basisMatrix = (degree: number): number[][] =>
  binomials(degree).map((outer, i) => {
    const inner = binomials(i);
    return binomials(degree).map((_, j) => (j > i ? 0 : (-1) ** (i - j) * outer * inner[j]));
  });

function product({ points, weights, t }: CurveScene, { number, point }: Words): Tool {
  const powers = points.map((_, i) => t ** i);
  const basis = basisMatrix(points.length - 1);
  const geometry = weights ? lift(points, weights) : points;
  const times = (row: number[], matrix: number[][]): number[] =>
    transpose(matrix).map((column) => dot(row, column));
  const result = times(times(powers, basis), geometry);
  const matrix = (caption: string, rows: number[][], decimals?: number): Tool =>
    html`<table>
      <caption>
        ${caption}
      </caption>
      ${body(rows.map((row) => row.map((value) => number(value, decimals))))}
    </table>`;
  return html`<div class="sum">
    ${matrix(points.length > 2 ? '1, t, t², …' : '1, t', [powers], 3)}${matrix('M', basis, 0)}
    ${matrix(weights ? 'wx, wy, w' : 'x, y', geometry)}
    <b>= ${point(result)}${weights && ` → ${point(project(result))}`}</b>
  </div>`;
}

export function workingsOf(scene: CurveScene, words: Words): Tool {
  const { method, show, points } = scene;
  const parts = [
    method === 'bernstein' && weightedSum,
    method === 'matrix' && product,
    show.includes('table') && triangle,
  ].filter((part) => !!part);
  if (!parts.length || points.length < 2) return '';
  return html`${points.length > HIGHEST_DEGREE + 1 ? words.say('tooLarge', HIGHEST_DEGREE) : parts.map((part) => part(scene, words))}`;
}
