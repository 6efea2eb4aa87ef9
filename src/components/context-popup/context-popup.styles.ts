import { css } from 'lit';

export const contextPopupStyles = css`
  :host {
    display: block;
  }

  .escape {
    padding: 0;
    border: 0;
    outline: none;
    color: inherit;
  }

  .escape::backdrop {
    background: none;
  }

  .popup.bare {
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    box-shadow: none;
    pointer-events: none;
    --_target: var(--_tool-height);
  }

  .cards {
    display: flex;
    flex-direction: column;
    align-items: start;
    gap: 6px;
    max-block-size: inherit;
  }

  .card {
    box-sizing: border-box;
    max-inline-size: 100%;
    padding: 4px;
    border: 1px solid var(--_popup-border);
    border-radius: var(--_card-radius);
    background: var(--_popup);
    box-shadow: var(--_popup-shadow);
    outline: none;
    pointer-events: auto;
  }

  ui-ribbon-menu {
    overflow: auto;
    scrollbar-width: thin;
  }

  ui-ribbon-toolbar {
    display: grid;
    gap: 2px;
    --_wrap: wrap;
  }

  ui-ribbon-toolbar:not(:focus-within) {
    opacity: var(--_presence, 1);
  }

  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
  }
`;
