import { css } from 'lit';

export const ribbonStyles = css`
  /* Its width comes from the page and never from its content, or shrinking would feed on itself. */
  :host {
    display: block;
    contain: inline-size;
    inline-size: -moz-available;
    inline-size: -webkit-fill-available;
    inline-size: stretch;
    flex: 0 1 auto;
  }

  /* Context popups work on while it is hidden, and display: none would hide them too. */
  :host([hidden]) {
    display: contents;
  }

  :host([hidden]) .ribbon {
    position: fixed;
  }

  :host([hidden]) .rows {
    display: none;
  }

  .rows {
    padding: 0 var(--_gutter) 6px;
    background: var(--_background);
  }

  /* What the page says of its own text and drawings would be inherited. With "all", its language would be lost too. */
  .ribbon {
    letter-spacing: initial;
    word-spacing: initial;
    word-break: initial;
    line-break: initial;
    overflow-wrap: initial;
    hyphens: initial;
    white-space: initial;
    text-wrap: initial;
    writing-mode: initial;
    text-align: initial;
    text-align-last: initial;
    text-indent: initial;
    text-transform: initial;
    text-shadow: initial;
    text-emphasis: initial;
    text-underline-offset: initial;
    -webkit-text-fill-color: initial;
    -webkit-text-stroke: initial;
    caret-color: initial;
    image-rendering: initial;
    fill-opacity: initial;
    fill-rule: initial;
    stroke-width: initial;
    stroke-opacity: initial;
    stroke-dasharray: initial;
    stroke-linecap: initial;
    stroke-linejoin: initial;
  }

  .ribbon {
    color: var(--_text);
    font: var(--_font-size) / 1.3 var(--_font);
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
    -webkit-touch-callout: none;
  }

  .title-bar {
    display: flex;
    align-items: center;
    gap: 12px;
    min-block-size: var(--_heading-height);
  }

  .card {
    block-size: var(--_card-height);
    border-radius: var(--_card-radius);
    background: var(--_card);
    box-shadow: var(--_card-shadow);
  }

  .popup.floating {
    padding: 0;
    border: 0;
    overflow: visible;
    background: var(--_card);
    box-shadow: var(--_card-shadow), var(--_popup-shadow);
  }

  .rows[data-minimized] {
    padding-block-end: 0;
  }

  /* Above the headings of contextual tabs, which share their row. */
  ui-ribbon-quick-access,
  .title-bar ::slotted(*) {
    position: relative;
    z-index: 1;
    background: var(--_background);
  }

  .bottom-bar {
    display: flex;
    margin-block: 2px -4px;
  }
`;
