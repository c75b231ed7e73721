import { css } from 'lit';

export const exerciseStyles = css`
  .heading {
    display: flex;
    align-items: baseline;
    gap: 12px;
    padding: 12px 16px 8px;
  }
  [part='prompt'] {
    flex: 1;
    min-width: 0;
    font-size: 15px;
    overflow-wrap: anywhere;
  }
  ::slotted(*) {
    max-width: 100%;
    overflow-x: auto;
  }
  ::slotted(p) {
    margin: 0 0 4px !important;
  }
  ::slotted(.bezier-picture) {
    display: none !important;
  }
  [part='givens'] {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 18px;
    padding: 0 16px 8px;
  }
  .count {
    color: var(--_muted);
    white-space: nowrap;
  }
  .rounds {
    display: flex;
    height: 4px;
    flex: none;
    gap: 2px;
  }
  .rounds i {
    flex: 1;
    background: var(--_border);
  }
  .rounds .begun {
    background: var(--_accent);
  }
  .scene {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
  }
  .scene.empty > .card {
    position: static;
    margin-bottom: 8px;
  }
  .scene > .hint,
  [part='summary'] {
    position: static;
    min-height: var(--bezier-height, clamp(260px, 54cqw, 400px));
  }
  [part='entries'] {
    display: grid;
    grid-template-columns: repeat(
      auto-fill,
      minmax(min(100%, 30px + var(--_columns) * var(--_box)), 1fr)
    );
    gap: 8px 12px;
    padding: 10px 12px;
    border-top: 1px solid var(--_border);
    --_box: 76px;
  }
  [part='entries'] > div {
    display: flex;
    align-items: baseline;
    gap: 4px;
  }
  .name {
    flex: none;
    min-width: 24px;
    font:
      italic 15px Georgia,
      serif;
  }
  [part='entries'].table {
    grid-template-columns: fit-content(45%) repeat(var(--_columns), minmax(0, 96px));
    align-items: baseline;
    column-gap: 6px;
  }
  [part='entries'].table > div {
    display: contents;
  }
  .table .name {
    grid-column: 1;
    min-width: 0;
    font: inherit;
  }
  .box {
    position: relative;
    flex: 1;
    min-width: 0;
    max-width: 96px;
    text-align: center;
  }
  .box input {
    width: 100%;
    margin: 0;
    padding: 0 2px;
    /* Any smaller, and iOS zooms in on it. */
    font-size: 16px;
    text-align: center;
  }
  .box::after {
    content: attr(data-mark);
    position: absolute;
    top: -7px;
    right: -2px;
    background: var(--_paper);
    color: var(--_2);
    font-size: 12px;
    line-height: 1;
  }
  [data-mark='✓'] input {
    border-color: var(--_2);
  }
  [data-mark='✗']::after,
  [data-mark='✗'] input {
    border-color: var(--_warn);
    color: var(--_warn);
  }
  ins {
    color: var(--_accent);
    font-weight: 600;
    text-decoration: none;
  }
  [part='working'] {
    position: relative;
    padding: 0 16px;
    border-top: 1px solid var(--_border);
  }
  summary {
    width: max-content;
    padding: 10px 0;
    cursor: pointer;
  }
  [part='working'] .group {
    position: absolute;
    top: 3px;
    right: 8px;
  }
  [part='working'] .count {
    min-width: 60px;
    text-align: center;
  }
  [part='working'] button {
    font-size: 22px;
  }
  [part='working'] ol {
    margin: 0 0 10px;
    padding-inline-start: 20px;
    line-height: 1.55;
  }
  [part='working'] li + li {
    margin-top: 6px;
  }
  [part='working'] li div {
    padding-inline-start: 1em;
    text-indent: -1em;
  }
  [part='working'] li span {
    white-space: nowrap;
  }
  ::marker {
    color: var(--_muted);
  }
  [aria-current='step'] {
    color: var(--_accent);
  }
  .later {
    display: none;
  }
  @container (width < 420px) {
    [part='entries'] {
      --_box: 54px;
    }
  }
  [part='toolbar'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 12px;
  }
  [part='feedback'] {
    flex: 1 1 260px;
    padding: 0 4px;
  }
  .right,
  .wrong {
    padding-inline-start: 10px;
    border-inline-start: 3px solid;
  }
  .right {
    color: var(--_2);
  }
  .wrong {
    border-color: var(--_warn);
  }
  .choices {
    flex: 1 1 360px;
  }
  .choices ~ [part='feedback'] {
    flex-basis: 100%;
    order: 1;
  }
  .choices button {
    flex: 1 1 auto;
    min-width: 44px;
    padding-block: 4px;
    white-space: normal;
    overflow-wrap: anywhere;
    color: var(--_ink);
  }
  .choices [aria-pressed='true'] {
    opacity: 1;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 6px;
    margin-inline-start: auto;
  }
  .text {
    min-height: 32px;
    padding: 0 12px;
  }
  .primary .text {
    min-width: 84px;
    border-color: transparent;
    background: var(--_accent);
    color: var(--_paper);
    font-weight: 600;
    /* Else forced colours put a plate of the text's own colour behind it. */
    forced-color-adjust: none;
  }
  [part='summary'] {
    display: grid;
    align-content: start;
    max-height: 400px;
    overflow: auto;
    outline-offset: -3px;
    margin: 0;
    padding: 4px 16px 12px;
  }
  [part='summary'] li {
    display: grid;
    grid-template-columns: 2em 1fr 30% 3em;
    align-items: center;
    gap: 8px;
    padding: 9px 0;
    border-top: 1px solid var(--_grid);
  }
  li b {
    text-align: end;
  }
  li i {
    height: 8px;
    border-radius: 4px;
    background: linear-gradient(90deg, var(--_2) var(--_score), var(--_border) 0);
  }
  @media print {
    .actions,
    .group {
      display: none;
    }
  }
`;
