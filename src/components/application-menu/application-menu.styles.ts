import { css, unsafeCSS } from 'lit';

/** In a narrower window the pane goes under the commands. */
export const SIDE_BY_SIDE = '(min-width: 560px)';

export const applicationMenuStyles = css`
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
      /* A media query knows nothing of zoom, which can leave less room than it promised. */
      inline-size: clamp(140px, var(--_room-width) - 210px, 320px);
      box-shadow: none;
    }
  }
`;
