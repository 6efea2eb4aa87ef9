import { css } from 'lit';

export const fieldStyles = css`
  /* Labelled fields fill their column, so that those above one another line up. */
  :host([data-fills]) {
    flex-grow: 1;
  }

  .frame {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 6px;
    block-size: var(--_target);
    padding-inline: 2px;
    white-space: nowrap;
  }

  .frame > :is(.image, .label):first-child {
    margin-inline-start: 2px;
  }

  .frame.in-menu {
    block-size: max(28px, var(--_least-target));
    padding-inline: 4px;
  }

  /* On the line of the items' labels. */
  .frame.in-menu > .label:first-child {
    margin-inline-start: calc(var(--_small-image) + 12px);
  }

  .label {
    flex: 1;
  }

  .disabled {
    color: var(--_disabled-text);
    --_icon: var(--_disabled-text);
    --_muted-text: var(--_stroke-strong);
  }

  .field {
    position: relative;
    display: flex;
    block-size: var(--_target);
  }

  /* Drawn a little inside, so that stacked fields do not run into one. */
  .field::after {
    content: '';
    position: absolute;
    inset: 1px 0;
    border: 1px solid var(--_stroke-strong);
    border-block-end-color: var(--_muted-text);
    border-radius: var(--_radius);
    pointer-events: none;
  }

  .field:has(input:focus)::after {
    border: 2px solid var(--_accent);
  }

  .entry {
    position: relative;
    min-inline-size: var(--_least-target);
  }

  .entry:not([data-sample]) {
    inline-size: 8em;
  }

  .entry::before {
    content: attr(data-sample);
    padding-inline: 6px 3px;
    visibility: hidden;
    white-space: pre;
  }

  input {
    position: absolute;
    inset: 0;
    box-sizing: border-box;
    inline-size: 100%;
    padding-block: 0;
    padding-inline: 6px 0;
    border: 0;
    outline: none;
    background: none;
    color: inherit;
    font: inherit;
    text-overflow: ellipsis;
  }

  input::placeholder {
    color: var(--_muted-text);
    opacity: 1;
  }

  input[readonly] {
    cursor: default;
  }

  input[readonly]::selection {
    background: none;
    color: inherit;
  }

  .field .face {
    justify-content: center;
    inline-size: max(18px, var(--_arrow-width));
    border-block: 1px solid transparent;
    background-clip: padding-box;
  }
`;
