import { css } from 'lit';

export const faceStyles = css`
  :host {
    display: flex;
    flex: none;
    box-sizing: border-box;
  }

  .face {
    display: flex;
    align-items: center;
    box-sizing: border-box;
    margin: 0;
    padding: 0;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    white-space: nowrap;
    touch-action: manipulation;
  }

  .face:hover,
  .face.item:focus {
    background: var(--_hover);
    box-shadow: var(--_hover-ring);
  }

  .face:active,
  .face[aria-expanded='true'] {
    background: var(--_pressed);
    box-shadow: var(--_hover-ring);
  }

  .face[aria-pressed='true'],
  .item[aria-checked='true'] .gutter:has(.image) {
    background: var(--_checked);
    color: var(--_checked-text);
    box-shadow: inset 0 0 0 1px var(--_checked-stroke);
  }

  .face[aria-pressed='true']:hover {
    background: var(--_checked-hover);
  }

  .face:focus {
    outline: none;
  }

  .face:focus-visible {
    outline: 2px solid var(--_focus);
    outline-offset: -2px;
  }

  .face.face[aria-disabled] {
    background: none;
    color: var(--_disabled-text);
  }

  .face[aria-disabled]:not([aria-pressed='true']) {
    box-shadow: none;
  }

  .face[aria-disabled]:is([aria-pressed='true'], .item, [role='checkbox']) {
    --_muted-text: var(--_disabled-text);
    --_checked-stroke: var(--_disabled-text);
  }

  .face[aria-disabled] .tinted {
    color: inherit;
  }

  .dark-ink {
    position: relative;
  }

  .dark-ink > img,
  .dark-ink::after {
    position: absolute;
    inset: 0;
    inline-size: 100%;
    block-size: 100%;
    object-fit: contain;
  }

  .dark-ink::after {
    content: '';
    background: var(--_halo);
    mask: var(--_shape) center / contain no-repeat;
  }

  /* These have colours of their own, which the colour of disabled text would not reach. */
  .face[aria-disabled] :is(.bitmap, .icon:not(.tinted)) {
    color: var(--_text);
    opacity: 0.45;
    filter: grayscale(1);
  }

  .image,
  .glyph {
    flex: none;
    inline-size: var(--_small-image);
    block-size: var(--_small-image);
    object-fit: contain;
    /* A click would be lost if its image were replaced between press and release. */
    pointer-events: none;
  }

  .glyph {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.1;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  .icon {
    color: var(--_icon);
  }

  .masked {
    background: currentColor;
    mask: center / contain no-repeat;
  }

  /* A copy of the application's node. Its size is ours, whatever its own style says. */
  .copy {
    font-size: var(--_small-image);
    line-height: 1;
    letter-spacing: normal;
  }

  .large .copy,
  .major .copy {
    font-size: var(--_large-image);
  }

  .copy,
  .copy :not(svg, svg *, style, [hidden]) {
    display: grid;
    place-content: center;
  }

  .copy :not(svg *) {
    font-size: inherit !important;
  }

  .copy :is(svg, img, .pictured):not(svg *) {
    inline-size: 1em !important;
    block-size: 1em !important;
    object-fit: contain;
  }

  .pictured {
    background: center / contain no-repeat;
    mask: center / contain no-repeat;
  }

  .generated {
    grid-area: 1 / 1;
  }

  .generated::before {
    content: var(--_content);
  }

  /* Two strokes of gradient. A rotated box would be a layer of its own, which every frame pays for. */
  .chevron {
    display: inline-block;
    flex: none;
    inline-size: 8px;
    block-size: 8px;
    background:
      linear-gradient(45deg, transparent 34%, currentColor 46% 54%, transparent 66%) 0 2px / 4px 4px no-repeat,
      linear-gradient(-45deg, transparent 34%, currentColor 46% 54%, transparent 66%) 4px 2px / 4px 4px
        no-repeat;
  }

  .small {
    flex-grow: var(--_grow, 0);
    gap: 4px;
    justify-content: center;
    min-inline-size: var(--_target);
    block-size: var(--_target);
    padding-inline: 4px;
  }

  .small.launcher {
    padding: 0;
  }

  .launcher:dir(rtl) .glyph {
    scale: -1 1;
  }

  .small .label {
    flex-grow: 1;
    padding-inline: 2px;
  }

  .small .image + [hidden] + .chevron {
    margin-inline-start: -1px;
  }

  .large {
    flex: 1;
    flex-direction: column;
    gap: 2px;
    min-inline-size: max(44px, var(--_target));
    block-size: var(--_body-height);
    padding: var(--_above) 6px 0;
    text-align: center;
    --_above: max(4px, (var(--_body-height) - var(--_large-content)) / 2);
  }

  /* Without an image, it is still on the line of its neighbours' labels. */
  .large:not(.arrow) > .label:first-child {
    margin-block-start: calc(var(--_large-image) + 2px);
  }

  .large .image,
  .major .image {
    inline-size: var(--_large-image);
    block-size: var(--_large-image);
  }

  .large .label {
    white-space: pre;
    line-height: 1.25;
  }

  .large .chevron {
    margin-inline: 3px;
  }

  .item {
    flex: 1;
    gap: 6px;
    min-block-size: max(28px, var(--_least-target));
    padding-block: 2px;
    padding-inline: 2px 10px;
    white-space: normal;
  }

  .item.nav {
    min-block-size: max(36px, var(--_least-target));
  }

  .face.item[aria-current] {
    background: var(--_checked);
    color: var(--_checked-text);
    font-weight: 600;
  }

  .item.own {
    inline-size: 100%;
  }

  .item .gutter {
    display: grid;
    flex: none;
    place-items: center;
    inline-size: calc(var(--_small-image) + 8px);
    block-size: calc(var(--_small-image) + 8px);
    border-radius: var(--_radius);
  }

  .major .gutter {
    inline-size: calc(var(--_large-image) + 8px);
    block-size: calc(var(--_large-image) + 6px);
  }

  .item .text {
    display: grid;
    flex: 1;
    gap: 1px;
    padding-block: 2px;
    padding-inline-end: 8px;
  }

  .item .label,
  .description {
    white-space: pre-line;
    overflow-wrap: anywhere;
  }

  :host([data-form='majorItem']) .label {
    font-weight: 600;
  }

  :host([data-form='majorItem']) .text {
    padding-block: 4px;
  }

  .description,
  .hint {
    color: var(--_muted-text);
  }

  .hint {
    padding-inline-start: 12px;
    white-space: nowrap;
  }

  .item .chevron {
    rotate: -90deg;
  }

  .item .chevron:dir(rtl) {
    rotate: 90deg;
  }

  u {
    text-underline-offset: 2px;
  }
`;
