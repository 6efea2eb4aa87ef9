import { css } from 'lit';

export const tabStyles = css`
  :host {
    display: block;
  }

  .groups {
    display: flex;
    box-sizing: border-box;
    block-size: var(--_card-height);
    padding: 4px 2px;
    overflow: auto hidden;
    scrollbar-width: none;
    outline: none;
  }
`;
