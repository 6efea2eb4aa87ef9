import { css } from 'lit';

export const groupStyles = css`
  :host {
    display: flex;
    flex: none;
    contain: content;
    box-sizing: border-box;
    padding-inline: var(--_group-spacing);
    border-inline-end: 1px solid var(--_stroke);
  }

  .group {
    display: flex;
    flex-direction: column;
    align-items: center;
  }

  .body {
    display: flex;
    block-size: var(--_body-height);
  }

  .column {
    display: flex;
    flex-direction: column;
  }

  .spread {
    justify-content: space-evenly;
  }

  .column:not(.full) + .column,
  .column + .column:not(.full) {
    margin-inline-start: 2px;
  }

  .row {
    display: flex;
    align-items: center;
  }

  .apart::slotted(*) {
    margin-inline-start: 8px;
  }

  .separator {
    margin: 8px 4px;
    border-inline-start: 1px solid var(--_stroke);
  }

  .caption {
    box-sizing: border-box;
    block-size: var(--_caption-height);
    padding-inline: 4px;
    color: var(--_muted-text);
    font-size: var(--_group-font-size);
    line-height: var(--_caption-height);
    text-align: center;
    white-space: nowrap;
  }

  .beside-launcher {
    padding-inline: var(--_caption-height);
  }

  .launcher {
    display: block;
    align-self: end;
    margin-block-start: calc(-1 * var(--_caption-height));
    margin-inline-end: -3px;
    color: var(--_muted-text);
  }

  .launcher::slotted(*) {
    --_target: var(--_caption-height);
  }

  :host([hidden]) {
    display: none;
  }

  ::slotted([data-spacer]) {
    visibility: hidden;
  }

  :host([size='popup']) {
    padding-inline: 2px;
  }

  .collapsed {
    block-size: auto;
  }

  .badge {
    display: grid;
    place-items: center;
    box-sizing: border-box;
    inline-size: var(--_large-image);
    block-size: var(--_large-image);
  }

  .badge:not(:has(.icon)) {
    border: 1px solid var(--_stroke-strong);
    border-radius: var(--_radius);
    --_large-image: calc(2 * var(--_small-image));
  }

  .badge .image:not(.icon) {
    inline-size: var(--_small-image);
    block-size: var(--_small-image);
  }

  .popup {
    padding: 4px 6px;
  }

  /* A flyout shows the classic layout, whatever surrounds its button. */
  .popup > * {
    --_target: var(--_row-height);
    --_body-height: calc(3 * var(--_row-height));
    --_caption-height: calc(var(--_group-font-size) + 6px);
  }

  ui-ribbon-toolbar {
    display: block;
    outline: none;
    --_wrap: wrap;
  }

  /* In a narrow window, columns go under one another, and rows break. */
  .popup .body {
    flex-wrap: wrap;
    row-gap: 4px;
    max-inline-size: 100%;
    block-size: auto;
  }

  .popup .column {
    max-inline-size: 100%;
    min-block-size: var(--_body-height);
  }

  .popup .row {
    flex-wrap: wrap;
  }

  .popup .caption {
    max-inline-size: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  :host([data-copy]) {
    padding: 0;
    border: 0;
  }
`;
