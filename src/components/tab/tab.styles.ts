import { css } from 'lit';

export const tabStyles = css`
  :host {
    display: flex;
    box-sizing: border-box;
    block-size: var(--_card-height);
    padding: var(--_card-padding) 2px;
    --_surface: var(--_card);
  }

  /* Test tools that know nothing of content-visibility still see that it is hidden. */
  :host([role='none']) {
    inline-size: 0;
    block-size: 0;
    padding: 0;
    overflow: clip;
    visibility: hidden;
    content-visibility: hidden;
  }

  ui-ribbon-toolbar:not([hidden]) {
    display: flex;
    flex: 1 0 auto;
    outline: none;
  }

  /* While the single line is measured it may be too long, and must not make the page scroll. */
  :host > ui-ribbon-toolbar:not([hidden]) {
    position: relative;
    flex: 1;
    min-inline-size: 0;
    overflow: clip;
  }

  .overflow {
    position: absolute;
    inset-inline-end: 0;
    display: flex;
    justify-content: center;
    inline-size: calc(var(--_target) + 4px);
    pointer-events: none;
  }

  .more {
    pointer-events: auto;
  }
`;
