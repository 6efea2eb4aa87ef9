import { css } from 'lit';

export const popupStyles = css`
  .popup {
    position: fixed;
    inset: 0 auto auto 0;
    box-sizing: border-box;
    inline-size: max-content;
    max-inline-size: var(--_room-width);
    max-block-size: var(--_room);
    margin: 0;
    padding: 4px;
    overflow: auto;
    overscroll-behavior: contain;
    scrollbar-width: thin;
    border: 1px solid var(--_popup-border);
    border-radius: var(--_card-radius);
    background: var(--_popup);
    color: var(--_text);
    box-shadow: var(--_popup-shadow);
    font: var(--_font-size) / 1.3 var(--_font);
    animation: var(--_fade-in);
    /* Libraries of dialogs turn it off for the whole body. */
    pointer-events: auto;
    --_room: initial;
    --_room-width: initial;
    --_grow: 0;
  }

  .popup[data-side='over'].in-area {
    border-color: transparent;
    box-shadow: none;
  }

  @keyframes fade-in {
    from {
      opacity: 0;
    }
  }
`;
