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
    font-size: 15px;
    overflow-wrap: anywhere;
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
  .scene > .hint,
  ol {
    position: static;
    min-height: var(--bezier-height, clamp(260px, 54cqw, 400px));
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
  ol {
    display: grid;
    align-content: start;
    max-height: 400px;
    overflow: auto;
    outline-offset: -3px;
    margin: 0;
    padding: 4px 16px 12px;
  }
  li {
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
`;
