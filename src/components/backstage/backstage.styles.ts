import { css } from 'lit';

export const backstageStyles = css`
  dialog[open] {
    display: grid;
    grid-template: minmax(0, 1fr) / fit-content(280px) minmax(0, 1fr);
    inline-size: 100%;
    max-inline-size: none;
    block-size: 100%;
    max-block-size: none;
    padding: 0;
    border: 0;
    background: var(--_background);
    color: var(--_text);
    font-size: var(--_tab-font-size);
  }

  .rail {
    min-inline-size: 190px;
    margin-block-start: 12px;
    padding: 0 8px 12px;
    overflow: auto;
    scrollbar-width: thin;
  }

  .face.back {
    position: sticky;
    top: 0;
    z-index: 1;
    margin-block-end: 8px;
    background-color: var(--_background);
  }

  .face.back:hover {
    background: linear-gradient(var(--_hover) 0 0) var(--_background);
  }

  .back .glyph:dir(rtl) {
    scale: -1 1;
  }

  .page {
    margin: 8px;
    margin-inline-start: 0;
    padding: 24px min(4vw, 40px);
    overflow: auto;
    border-radius: var(--_card-radius);
    background: var(--_card);
    box-shadow: var(--_card-shadow);
    cursor: auto;
    -webkit-user-select: text;
    user-select: text;
  }

  h2 {
    margin: 0 0 20px;
    font-size: 2em;
    font-weight: 600;
  }

  ui-ribbon-recent-items {
    max-inline-size: 720px;
  }

  @media (max-width: 560px) {
    dialog[open] {
      grid-template: fit-content(55%) minmax(0, 1fr) / minmax(0, 1fr);
    }

    .page {
      margin: 0 8px 8px;
      padding-block: 16px;
    }
  }
`;
