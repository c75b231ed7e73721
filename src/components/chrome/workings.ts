// The numbers beneath a figure.
import { css, html } from 'lit';
import type { Cell, Table, Working } from '../../scenes/tools.js';
import type { Markup } from './buttons.js';

export const workingStyles = css`
  .aside {
    flex: 0 1 auto;
    display: grid;
    gap: 8px;
    max-height: 240px;
    padding: 10px 16px;
    overflow: auto;
    border-top: 1px solid var(--_border);
    outline-offset: -3px;
  }
  .sum {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px 8px;
  }
  td,
  th {
    padding: 1px 6px;
    text-align: end;
    white-space: nowrap;
  }
  caption,
  th,
  td i {
    color: var(--_muted);
    font-weight: 400;
  }
  .brackets {
    border-inline: 2px solid var(--_muted);
    border-radius: 6px;
  }
  u {
    text-decoration-thickness: 3px;
    text-underline-offset: 4px;
  }
  @container (width < 480px) {
    .aside {
      max-height: 320px;
      padding-inline: 8px;
      font-size: 12px;
    }
    td,
    th {
      padding-inline: 3px;
    }
    table:not(.brackets) td {
      white-space: normal;
    }
    table:not(.brackets) i {
      display: block;
    }
  }
`;

function cellMarkup(cell: Cell): unknown {
  if (typeof cell === 'string') return cell;
  const { text, color, strong, name } = cell;
  const shade = typeof color === 'number' ? color % 8 : color;
  const content = strong ? html`<b>${text}</b>` : text;
  // The colour is in the underline, since not every one has the contrast that text needs.
  return html`${name && html`<i>${name}</i> `}${shade === undefined ? content : html`<u .style=${`text-decoration-color:var(--_${shade})`}>${content}</u>`}`;
}

const tableMarkup = ({ rows, head, caption, brackets }: Table): Markup =>
  html`<table class=${brackets ? 'brackets' : ''}>
    ${
      caption &&
      html`<caption>
        ${caption}
      </caption>`
    }
    ${
      head &&
      html`<tr>
        ${head.map((cell) => html`<th scope="col">${cellMarkup(cell)}</th>`)}
      </tr>`
    }
    ${rows.map(
      (row) =>
        html`<tr>
          ${row.map((cell) => html`<td>${cellMarkup(cell)}</td>`)}
        </tr>`,
    )}
  </table>`;

const partMarkup = (part: Cell | Table): Markup =>
  typeof part === 'object' && 'rows' in part
    ? tableMarkup(part)
    : html`<span>${cellMarkup(part)}</span> `;

export const workingsMarkup = (workings: Working[], name: string): Markup =>
  workings.length
    ? html`<div class="aside" tabindex="0" role="group" aria-label=${name}>
        ${workings.map((parts) => html`<div class="sum">${parts.map(partMarkup)}</div>`)}
      </div>`
    : '';
