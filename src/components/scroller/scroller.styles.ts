import { css } from 'lit';

export const scrollerStyles = css`
  :host {
    position: relative;
    flex: 1;
    min-inline-size: 0;
    --_edge-width: max(24px, var(--_target));
  }

  .viewport {
    display: flex;
    flex: 1;
    min-inline-size: 0;
    overflow: auto hidden;
    overscroll-behavior-x: contain;
    scrollbar-width: none;
    scroll-padding-inline: var(--_edge-width);
    outline: none;
  }

  .edge {
    position: absolute;
    inset-block: var(--_edge-top, 0) 0;
    display: flex;
    background: var(--_surface);
    box-shadow: 0 0 6px 4px var(--_surface);
    clip-path: inset(0 -12px);
  }

  .before {
    inset-inline-start: 0;
  }

  .after {
    inset-inline-end: 0;
  }

  .face {
    justify-content: center;
    inline-size: var(--_edge-width);
  }

  .before .chevron,
  .after .chevron:dir(rtl) {
    rotate: 90deg;
  }

  .after .chevron,
  .before .chevron:dir(rtl) {
    rotate: -90deg;
  }
`;
