import { css } from 'lit';

export const toolStyles = css`
  button,
  select,
  input,
  textarea {
    min-height: 30px;
    margin: 0;
    padding: 0 10px;
    border: 1px solid var(--_border);
    border-radius: 8px;
    background: var(--_paper);
    color: inherit;
    font: inherit;
    outline-offset: 1px;
  }
  button,
  select {
    max-width: 100%;
    cursor: pointer;
  }
  button:hover {
    background: var(--_tint);
  }
  textarea {
    width: 100%;
  }
  button[aria-disabled='true'],
  :disabled {
    opacity: 0.4;
    cursor: default;
  }
  .items button {
    margin-inline-end: 4px;
    padding: 0 6px;
    border: 0;
    color: var(--_accent);
  }
  .icon {
    display: grid;
    flex: none;
    place-items: center;
    width: 32px;
    height: 32px;
    padding: 0;
    border: 0;
  }
  svg {
    width: 20px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  button.play {
    width: 34px;
    height: 34px;
    border-radius: 50%;
    background: var(--_accent);
    color: var(--_paper);
  }
  .more[aria-expanded='true'] {
    background: var(--_tint);
  }
  .sample {
    width: 24px;
    height: 12px;
    margin: 0 6px -1px 0;
  }
  .play svg {
    fill: currentColor;
  }
  .chip {
    border-radius: 15px;
    white-space: nowrap;
    color: var(--_muted);
  }
  .chip[aria-pressed='true'] {
    border-color: var(--_accent);
    background: var(--_tint);
    color: var(--_accent);
  }
  .group,
  .slider {
    display: flex;
    align-items: center;
    gap: 2px;
    white-space: nowrap;
  }
  [type='text'] {
    width: 84px;
    margin-left: 4px;
    padding: 0 6px;
    border-color: var(--_muted);
  }
  .typed input {
    width: calc(5ch + 10px);
    min-height: 26px;
    margin: 0;
    padding: 0 2px;
    border-width: 0 0 1px;
    border-style: dotted;
    border-radius: 0;
  }
  .stepper > span {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .stepper small {
    font: inherit;
  }
  .spread {
    display: none;
    gap: 6px;
    margin-inline-end: 6px;
  }
  /* The list gives way when a button appears beside it, so that an edit moves nothing. */
  .row .spread + select {
    flex: 1 1 0;
    min-width: 0;
    max-width: max-content;
  }
  @container (width >= 520px) {
    .spread {
      display: flex;
    }
    .spread + select {
      display: none;
    }
  }
  :invalid {
    color: var(--_warn);
  }
  .slider {
    flex: 1 1 170px;
    gap: 10px;
  }
  .tools .slider + .slider {
    margin-inline-start: 16px;
  }
  /* Side by side on a phone, two sliders would read as one. */
  @container (width < 480px) {
    .tools .slider + .slider {
      flex-basis: 100%;
      margin: 0;
    }
  }
  [type='range'] {
    flex: 1;
    width: 50px;
    padding: 0;
    border: 0;
    appearance: none;
    cursor: pointer;
    background: linear-gradient(
        90deg,
        var(--_accent) calc(9px + var(--_filled) * (100% - 18px)),
        var(--_border) 0
      )
      center / 100% 4px no-repeat;
  }
  ::-webkit-slider-thumb {
    width: 18px;
    height: 18px;
    border-radius: 50%;
    appearance: none;
    background: var(--_accent);
  }
  ::-moz-range-thumb {
    width: 18px;
    height: 18px;
    border: 0;
    border-radius: 50%;
    background: var(--_accent);
  }
  @container (width < 420px) {
    .frame {
      font-size: 13px;
    }
    .row {
      column-gap: 8px;
    }
    .row .chips :is(button, select) {
      padding: 0 7px;
    }
    .end .icon,
    .stepper .icon {
      width: 28px;
    }
    .slider {
      flex-basis: 130px;
    }
    .stepper > span {
      flex-direction: column;
      gap: 0;
      line-height: 1.15;
    }
    .stepper small {
      color: var(--_muted);
      font-size: 10px;
    }
  }
  @media (forced-colors: active) {
    [type='range'] {
      forced-color-adjust: none;
    }
    .chip[aria-pressed='true'] {
      border: 3px solid Highlight;
    }
  }
`;
