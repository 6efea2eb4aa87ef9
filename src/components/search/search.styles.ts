import { css } from 'lit';

export const searchStyles = css`
  :host {
    flex: 0 1 auto;
    min-inline-size: max(28px, var(--_least-target));
    margin-inline: 4px;
  }

  .box {
    position: relative;
    display: flex;
    align-items: center;
    inline-size: max(200px, 14em);
    block-size: var(--_tool-height);
    color: var(--_muted-text);
  }

  .box > .glyph {
    position: absolute;
    inset-inline-start: calc(max(28px, var(--_least-target)) / 2 - 8px);
    pointer-events: none;
  }

  input {
    box-sizing: border-box;
    inline-size: 100%;
    block-size: 100%;
    padding-block: 0;
    padding-inline: calc(max(28px, var(--_least-target)) - 2px) 0;
    border: 1px solid var(--_stroke-strong);
    border-radius: var(--_radius);
    background: var(--_card);
    color: var(--_text);
    font: inherit;
    text-overflow: ellipsis;
  }

  input:focus {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  input::placeholder {
    color: var(--_muted-text);
  }

  /* In a narrow row only the magnifier shows, until the field has focus. */
  @container (max-width: 760px) {
    .box {
      inline-size: min(200px, 50cqi);
    }

    .box:not(:focus-within) {
      inline-size: max(28px, var(--_least-target));
      color: inherit;
    }

    input:not(:focus) {
      border-color: transparent;
      background: none;
      cursor: default;
    }
  }

  .popup {
    min-inline-size: min(280px, var(--_room-width, 100vw));
    max-block-size: min(420px, var(--_room, 100dvh));
  }

  .item:hover {
    background: none;
  }

  .item.item.item[aria-selected='true'] {
    background: var(--_hover);
    box-shadow: inset 0 0 0 1px var(--_checked-stroke);
  }

  .description {
    font-size: var(--_group-font-size);
  }

  .none {
    padding: 6px;
    color: var(--_muted-text);
  }

  .status {
    position: absolute;
    inline-size: 1px;
    block-size: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;
