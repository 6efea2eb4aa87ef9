import { css, unsafeCSS } from 'lit';

/** In a narrower window the pane goes under the commands. */
export const SIDE_BY_SIDE = '(min-width: 560px)';

export const applicationMenuStyles = css`
  .file {
    min-inline-size: var(--_target);
    block-size: calc(var(--_tab-height) - 4px);
    padding-inline: 12px;
    font-size: var(--_tab-font-size);
  }

  :host {
    border-radius: var(--_radius);
    background: var(--_file-background);
  }

  .face.file {
    color: var(--_file-text);
  }

  .two-panes {
    padding: 0;
  }

  ui-ribbon-menu {
    min-inline-size: 190px;
    padding: 4px;
  }

  .pane {
    box-sizing: border-box;
    padding: 5px;
    box-shadow: 0 -1px var(--_stroke);
  }

  @media ${unsafeCSS(SIDE_BY_SIDE)} {
    .two-panes:popover-open {
      display: grid;
      grid-auto-flow: column;
    }

    ui-ribbon-menu:not(:last-child) {
      border-inline-end: 1px solid var(--_stroke);
    }

    .pane {
      inline-size: 320px;
      box-shadow: none;
    }
  }
`;
