import { css } from 'lit';

export const checkBoxStyles = css`
  .box {
    display: grid;
    place-content: center;
    box-sizing: border-box;
    inline-size: 14px;
    block-size: 14px;
    margin: calc((var(--_small-image) - 14px) / 2);
    border: 1px solid var(--_muted-text);
    border-radius: 3px;
    color: transparent;
  }

  .box .glyph {
    inline-size: 12px;
    block-size: 12px;
    stroke-width: 1.8;
  }

  [aria-checked='true'] .box {
    border-color: var(--_accent);
    background: var(--_accent);
    color: var(--_on-accent);
  }

  .round {
    border-radius: 50%;
  }

  [aria-checked='true'] .round::before {
    content: '';
    border: 3px solid;
    border-radius: 50%;
  }

  [aria-checked='true'][aria-disabled] .box {
    border-color: var(--_disabled-text);
    background: none;
    color: inherit;
  }
`;
