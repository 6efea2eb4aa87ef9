import { css } from 'lit';

export const tabRowStyles = css`
  .tab-row {
    display: flex;
    align-items: center;
    block-size: var(--_tab-height);
    margin-block-end: var(--_row-gap);
    outline: none;
    container-type: inline-size;
    --_surface: var(--_background);
  }

  /* It reaches up into the title bar, where the headings of contextual tabs stand. */
  ui-ribbon-scroller {
    margin-block-start: calc(-1 * var(--_heading-height));
    --_edge-top: var(--_heading-height);
  }

  .tabs {
    display: flex;
    flex: 1;
    align-items: end;
    min-inline-size: min-content;
    block-size: calc(var(--_tab-height) + var(--_heading-height));
  }

  /* Short of room, the padding of these tabs gives way. */
  .core {
    display: grid;
    grid-auto-flow: column;
    grid-auto-columns: minmax(min-content, max-content);
    min-inline-size: min-content;
  }

  .context {
    flex: none;
    color: var(--_accent);
  }

  .context-label {
    block-size: var(--_heading-height);
    padding-inline: 12px;
    font-size: var(--_group-font-size);
    line-height: calc(var(--_heading-height) + 4px);
    text-align: center;
    white-space: nowrap;
  }

  .context-label[data-covered] {
    visibility: hidden;
  }

  .context-tabs {
    display: flex;
    justify-content: center;
  }

  .face.tab {
    display: grid;
    grid-template-columns: minmax(6px, 12px) max-content minmax(6px, 12px);
    justify-content: center;
    min-inline-size: var(--_target);
    block-size: var(--_tab-height);
    background: none;
    color: inherit;
    box-shadow: none;
    font-size: var(--_tab-font-size);
  }

  /* A long label is cut before the row scrolls, but only down to what can still be read. */
  .core .tab.long {
    grid-template-columns: minmax(6px, 12px) minmax(6.5em, max-content) minmax(6px, 12px);
  }

  .tab-label {
    position: relative;
    display: grid;
    grid-column: 2;
    align-content: center;
    align-self: stretch;
    text-align: center;
  }

  .tab-label > span {
    overflow: hidden;
    text-overflow: ellipsis;
    unicode-bidi: plaintext;
  }

  /* A hidden semibold copy holds the width, so selecting a tab moves nothing. */
  .tab-label::after {
    content: attr(data-text);
    block-size: 0;
    padding-inline-end: 1px;
    overflow: hidden;
    visibility: hidden;
    font-weight: 600;
  }

  .tab-label::before {
    content: '';
    position: absolute;
    inset: auto 0 1px;
    block-size: 3px;
    border-radius: 2px;
    transition: inset-inline var(--_fade);
  }

  .tab:hover .tab-label::before {
    background: var(--_stroke-strong);
  }

  .tab.open {
    font-weight: 600;
  }

  .tab.open .tab-label::before {
    background: var(--_accent);
  }

  .tab.open:hover .tab-label::before {
    inset-inline: -4px;
  }

  .tool {
    flex: none;
    min-inline-size: max(28px, var(--_target));
    block-size: max(28px, var(--_target));
  }

  /* The tabs need the room more. Both switches are also in the menu of a right click or long press. */
  @container (max-width: 420px) {
    .layout-switch {
      display: none;
    }

    .tool.minimize {
      display: var(--_unless-touch, flex);
    }

    .context-label {
      inline-size: 0;
      padding: 0;
      overflow: clip;
      visibility: hidden;
    }

    .context .face.tab {
      grid-template-columns: 6px max-content 6px;
    }
  }
`;
