import { css } from 'lit';

export const tabRowStyles = css`
  .tab-row {
    display: flex;
    align-items: center;
    block-size: var(--_tab-height);
    margin-block-end: 2px;
    outline: none;
  }

  .tabs {
    display: flex;
    flex: 1;
    min-inline-size: 0;
    overflow: auto hidden;
    scrollbar-width: none;
  }

  .face.tab {
    position: relative;
    justify-content: center;
    block-size: var(--_tab-height);
    padding-inline: 12px;
    background: none;
    font-size: var(--_tab-font-size);
  }

  /* A hidden semibold copy holds the width, so selecting a tab moves nothing. */
  .tab-label {
    display: grid;
    text-align: center;
  }

  .tab-label::after {
    content: attr(data-text);
    block-size: 0;
    overflow: hidden;
    visibility: hidden;
    font-weight: 600;
  }

  .tab::after {
    content: '';
    position: absolute;
    inset: auto 12px 1px;
    block-size: 3px;
    border-radius: 2px;
  }

  .tab:hover::after {
    background: var(--_stroke-strong);
  }

  .tab[aria-selected='true'] {
    font-weight: 600;
  }

  .tab[aria-selected='true']::after {
    background: var(--_accent);
  }

  .tab[aria-selected='true']:hover::after {
    inset-inline: 4px;
  }

  @media (prefers-reduced-motion: no-preference) {
    .tab::after {
      transition: inset-inline var(--_fade);
    }
  }

  .tool {
    flex: none;
    min-inline-size: max(28px, var(--_target));
    block-size: max(28px, var(--_target));
  }
`;
