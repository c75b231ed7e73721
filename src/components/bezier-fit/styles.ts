import { css } from 'lit';

/** The methods are chips where there is room, else a list. The toolbar is as high for each. */
export const fitStyles = css`
  .handles:not(:empty) + .hint {
    inset: auto 0 0;
    padding: 6px;
    background: var(--_paper);
  }
  .tools {
    min-height: 34px;
  }
  .slider {
    column-gap: 6px;
  }
  .row select {
    padding: 0 2px;
  }
  .methods {
    display: none;
    gap: 6px;
    margin-inline-end: 12px;
  }
  /* The list gives way when the button to fit again appears, so that an edit moves nothing. */
  @container (width < 520px) {
    .row .chips {
      flex-wrap: nowrap;
    }
    .row select {
      flex-shrink: 1;
      min-width: 0;
      text-overflow: ellipsis;
    }
  }
  @container (width >= 520px) {
    .methods {
      display: flex;
    }
    .methods + select {
      display: none;
    }
  }
`;
