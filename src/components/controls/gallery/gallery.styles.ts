import { css } from 'lit';

export const galleryStyles = css`
  .inline {
    position: relative;
    display: flex;
    block-size: var(--_body-height);
    margin-inline: 2px;
  }

  .inline::before {
    content: '';
    position: absolute;
    inset: 0;
    border: 1px solid var(--_stroke-strong);
    border-radius: var(--_radius);
    pointer-events: none;
  }

  .window {
    position: relative;
    outline: none;
  }

  .window .sample:not(:has(.cell)) {
    min-inline-size: 48px;
  }

  .window .cell {
    padding-block: 1px;
  }

  .disabled .option {
    opacity: 0.45;
  }

  .tiles {
    display: grid;
  }

  /* All lie in one grid row and are moved down from there, so the largest gives every tile its size. */
  .pile {
    position: relative;
    grid-template-rows: max-content;
    --_body-height: calc(3 * var(--_row-height));
  }

  .pile [role='group'] {
    display: contents;
  }

  .pile .tile,
  .pile .category {
    position: relative;
    grid-row: 1;
  }

  .pile .category {
    grid-column: 1 / -1;
    align-self: start;
    max-block-size: var(--_least-target);
  }

  .tile {
    display: grid;
  }

  .has-list > ui-ribbon-menu,
  .has-list > ui-ribbon-menu::part(menu) {
    display: flex;
    flex-direction: column;
    min-block-size: 0;
  }

  .tiles > *,
  .tile {
    --_grow: 1;
  }

  .steps {
    display: grid;
    grid-template-rows: repeat(3, 1fr);
    border-inline-start: 1px solid var(--_stroke);
  }

  .step {
    justify-content: center;
    inline-size: var(--_least-target);
  }

  .back .chevron {
    rotate: 180deg;
  }

  .list-panel > ui-ribbon-menu,
  .list-panel > .separator {
    flex: none;
  }
`;
