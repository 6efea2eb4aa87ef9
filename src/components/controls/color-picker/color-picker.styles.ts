import { css } from 'lit';

export const colorPickerStyles = css`
  span.image:has(> .chip) {
    position: relative;
    display: grid;
  }

  .chip {
    border-radius: 2px;
    box-shadow: inset 0 0 0 1px var(--_stroke-strong);
  }

  .chip.automatic {
    background: var(--_text);
  }

  .chip.noColor {
    background: linear-gradient(
      to top left,
      transparent calc(50% - 1px),
      #d13438 0 calc(50% + 1px),
      transparent 0
    );
  }

  .underlined > .image:not(.bitmap, img) {
    scale: 0.82;
    transform-origin: top;
  }

  .underlined > .chip {
    position: absolute;
    inset: auto 0 -1px;
    block-size: 4px;
    border-radius: 1px;
  }

  .underlined > :is(.bitmap, img) + .chip.noColor {
    display: none;
  }

  .underlined > .chip.noColor {
    background: none;
  }

  [aria-disabled] .chip {
    opacity: 0.4;
  }

  .swatches {
    display: grid;
    justify-content: center;
    padding: 2px;
  }

  /* The chip has the declared size, but the clickable area around it keeps the minimum target size. */
  .swatch {
    --_chip: 18px;
    display: grid;
    place-content: center;
    inline-size: max(var(--_least-target), var(--_chip) + 6px);
    max-inline-size: 100%;
    block-size: max(var(--_least-target), var(--_chip) + 6px);
  }

  .medium-chips .swatch {
    --_chip: 22px;
  }

  .large-chips .swatch {
    --_chip: 26px;
  }

  .swatch .chip {
    inline-size: var(--_chip);
    block-size: var(--_chip);
  }

  .swatch:hover {
    box-shadow: inset 0 0 0 1px var(--_muted-text);
  }

  .swatch[aria-checked='true'] {
    box-shadow: inset 0 0 0 2px var(--_accent);
  }
`;
