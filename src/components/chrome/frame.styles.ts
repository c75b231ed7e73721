import { css } from 'lit';

/** The layout of an element: readout, stage and toolbar, and the cards that float over them. */
export const frameStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    width: 100%;
    min-width: 240px;
    container-type: inline-size;
    break-inside: avoid;
  }
  :host([hidden]) {
    display: none;
  }
  * {
    box-sizing: border-box;
  }
  .pending {
    height: 500px;
  }
  .frame {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
    overflow: clip;
    border: 1px solid var(--_border);
    border-radius: var(--bezier-radius, 12px);
    background: var(--_paper);
    color: var(--_ink);
    font: 14px/1.3 var(--bezier-font, system-ui, sans-serif);
    font-variant-numeric: tabular-nums;
    text-align: start;
    text-transform: none;
    letter-spacing: normal;
    white-space: normal;
  }
  [part='readout'] {
    flex: none;
    height: 38px;
    /* Its text changes at each step of a drag, which then lays out nothing else. */
    contain: strict;
    padding: 0 16px;
    display: flex;
    flex-wrap: wrap;
    overflow: hidden;
    line-height: 40px;
    color: var(--_muted);
    white-space: pre;
  }
  b {
    color: var(--_ink);
    font-weight: 600;
  }
  .work,
  .controls {
    position: relative;
    display: flex;
    flex-direction: column;
  }
  .work {
    flex: 1 1 auto;
    min-height: 120px;
  }
  /* In a frame of fixed height the open menu gives way first, and scrolls. */
  .controls:has(.popup) {
    flex: 0 2 auto;
    min-height: 150px;
  }
  [inert] {
    opacity: 0.55;
  }
  .figure {
    position: relative;
    flex: 1 1 auto;
    min-height: 0;
    height: calc(
      var(--bezier-height, clamp(260px, 54cqw, 400px)) + var(--_wide) + var(--_slack, 0px)
    );
  }
  @container (width < 542px) {
    .figure {
      height: calc(
        var(--bezier-height, clamp(260px, 54cqw, 400px)) + var(--_panels) + var(--_slack, 0px)
      );
    }
  }
  [part='stage'],
  canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  [part='stage'] {
    contain: strict;
    touch-action: pan-x pan-y;
    -webkit-user-select: none;
    user-select: none;
    outline-offset: -3px;
  }
  [part='handle'] {
    position: absolute;
    left: -14px;
    top: -14px;
    width: 28px;
    height: 28px;
    border-radius: 50%;
    cursor: grab;
    touch-action: none;
  }
  [part='handle'][tabindex='0'] {
    z-index: 1;
  }
  :focus {
    outline-style: none;
  }
  .frame:not(.pointing) :focus-visible {
    outline: 2px solid var(--_ink);
  }
  .handles:not(:empty) + .hint {
    inset: auto 0 0;
    padding: 6px;
    background: var(--_paper);
  }
  .hint {
    position: absolute;
    inset: 0;
    display: grid;
    place-items: center;
    padding: 24px;
    color: var(--_muted);
    text-align: center;
    pointer-events: none;
  }
  [aria-busy='true'] canvas {
    opacity: 0.12;
  }
  [part='toolbar'],
  .popup {
    border-top: 1px solid var(--_border);
  }
  [part='toolbar'] {
    display: grid;
    grid-template-columns: 100%;
    gap: 6px;
    padding: 8px 12px;
  }
  .row,
  .chips,
  .editor,
  [part='notice'],
  [part='error'] {
    display: flex;
    align-items: center;
    gap: 4px 12px;
  }
  .tools,
  .chips,
  .editor {
    flex-wrap: wrap;
  }
  .chips {
    gap: 6px;
  }
  .row .chips {
    flex: 1;
    min-width: 0;
  }
  .chips + .end {
    align-self: end;
  }
  /* Spare controls, which the author did not choose, are in the menu too, so they give way rather than wrap. */
  @container (width < 680px) {
    .row .stepper ~ .spare:nth-child(n + 4) {
      display: none;
    }
  }
  @container (width < 560px) {
    .row .stepper ~ .spare:nth-child(3),
    .tools .spare,
    .row .spare:nth-child(n + 4) {
      display: none;
    }
  }
  @container (width < 420px) {
    .row .spare:nth-child(3),
    .row .spare:has(select) + .spare {
      display: none;
    }
    .row .chips {
      gap: 4px;
    }
  }
  .end {
    margin-inline-start: auto;
  }
  .chips > * {
    flex: none;
  }
  .card {
    position: absolute;
    z-index: 2;
    max-width: calc(100% - 16px);
    padding: 4px 4px 4px 12px;
    border: 1px solid var(--_border);
    border-radius: 10px;
    background: var(--_paper);
    box-shadow: 0 4px 18px #0003;
  }
  .editor,
  .toast,
  [part='notice'],
  [part='error'] {
    inset: auto 0 8px;
    width: max-content;
    margin: auto;
  }
  .top {
    inset: 0 0 auto;
  }
  .toast {
    padding: 8px 14px;
  }
  [part='notice'],
  [part='error'] {
    max-height: calc(100% - 16px);
    overflow: auto;
    overflow-wrap: anywhere;
  }
  [part='error'] {
    border-color: var(--_warn);
    color: var(--_warn);
  }
  /* On a phone a card would hide the other points, so the editor goes beneath the figure. */
  @container (width < 560px) {
    .editor {
      position: static;
      width: auto;
      max-width: none;
      margin: 0;
      gap: 4px 8px;
      border-width: 1px 0 0;
      border-radius: 0;
      box-shadow: none;
    }
    .editor [type='text'] {
      width: 66px;
      padding: 0 3px;
    }
    .editor > :last-child {
      margin-inline-start: auto;
    }
  }
  .popup {
    padding: 2px 12px;
    max-height: min(420px, 55vh);
    overflow: auto;
    outline-offset: -3px;
    font-size: 13px;
  }
  .popup > :not(.section) {
    display: grid;
    margin: 10px 4px;
  }
  .section {
    display: grid;
    grid-template-columns: 88px minmax(0, 1fr);
    padding: 5px 0;
  }
  .section + .section {
    border-top: 1px solid var(--_grid);
  }
  .section > small {
    padding-inline-start: 4px;
    color: var(--_muted);
    font-size: 12px;
    line-height: 30px;
  }
  @container (width < 480px) {
    .section {
      display: block;
      padding-top: 0;
    }
  }
  .items select {
    max-width: 150px;
    margin-inline-end: 8px;
  }
  .section .slider {
    flex: 1 1 220px;
  }
  dl {
    grid-template-columns: auto 1fr;
    gap: 6px 10px;
  }
  dd {
    margin: 0;
  }
  kbd {
    margin-right: 3px;
    padding: 0 4px;
    border: 1px solid var(--_border);
    border-radius: 4px;
    font: inherit;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  @media print {
    .controls,
    [part='toolbar'],
    .card {
      display: none;
    }
    .frame {
      print-color-adjust: exact;
    }
    canvas {
      object-fit: contain;
    }
  }
`;
