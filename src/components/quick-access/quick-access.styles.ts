import { css } from 'lit';

export const quickAccessStyles = css`
  :host {
    flex: 0 1 auto;
    min-inline-size: 0;
    overflow: clip;
  }

  ui-ribbon-toolbar {
    display: flex;
    align-items: center;
    outline: none;
  }

  .line {
    padding-block: var(--_row-gap);
  }

  /* The same size in either layout. */
  .line > *,
  .overflowing > * {
    --_target: var(--_tool-height);
  }

  .overflowing {
    flex-wrap: wrap;
    max-inline-size: 320px;
  }

  .small {
    flex: none;
  }
`;
