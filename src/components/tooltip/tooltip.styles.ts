import { css } from 'lit';

export const tooltipStyles = css`
  :host {
    display: contents;
  }

  .popup {
    max-inline-size: min(280px, var(--_room-width, 280px));
    padding: 7px 10px 8px;
    border-radius: calc(var(--_radius) + 2px);
    overflow-wrap: anywhere;
  }

  .title,
  .description {
    white-space: pre-line;
  }

  .title {
    font-weight: 600;
  }

  .description {
    margin-block-start: 4px;
    line-height: 1.4;
  }
`;
