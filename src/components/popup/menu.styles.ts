import { css } from 'lit';

export const menuPartStyles = css`
  .separator {
    margin: 4px -4px;
    border-block-start: 1px solid var(--_stroke);
  }

  .heading {
    padding: 6px 6px 4px;
    color: var(--_muted-text);
    font-weight: 600;
    white-space: pre-line;
  }
`;

export const menuStyles = [
  menuPartStyles,
  css`
    :host {
      display: block;
    }

    .menu {
      min-inline-size: 140px;
      outline: none;
    }

    .no-items {
      padding: 6px;
      color: var(--_muted-text);
    }
  `,
];
