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

  .ribbon {
    color: var(--_text);
    font: var(--_font-size) / 1.3 var(--_font);
    letter-spacing: normal;
    text-align: start;
    text-indent: 0;
    text-transform: none;
    white-space: normal;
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
