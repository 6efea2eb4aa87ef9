import { css } from 'lit';

export const recentItemsStyles = css`
  :host {
    display: block;
  }

  .row {
    display: flex;
    align-items: center;
  }

  .item {
    min-inline-size: 0;
  }

  .gutter,
  .empty,
  .pin {
    color: var(--_muted-text);
  }

  .name {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .empty {
    padding: 6px;
  }

  .pin {
    flex: none;
    min-inline-size: max(28px, var(--_least-target));
    block-size: max(28px, var(--_least-target));
  }

  .pin[aria-checked='false'] .glyph {
    rotate: 45deg;
  }

  .pin[aria-checked='true'] .glyph {
    color: var(--_accent);
    fill: currentColor;
  }

  .path {
    flex: 1;
    color: var(--_muted-text);
    text-align: end;
  }

  :host(:not([full-page])) .path,
  :host([full-page]) .heading {
    display: none;
  }

  :host([full-page]) .row {
    padding-block: 4px;
    border-block-end: 1px solid var(--_stroke);
  }
`;
