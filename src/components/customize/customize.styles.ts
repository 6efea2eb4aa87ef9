import { css } from 'lit';

export const customizeStyles = css`
  dialog {
    inline-size: 720px;
    max-inline-size: calc(100vw - 16px);
    max-block-size: none;
    padding: 0;
    border: 1px solid var(--_popup-border);
    border-radius: var(--_card-radius);
    background: var(--_popup);
    color: var(--_text);
    box-shadow: var(--_popup-shadow);
  }

  dialog::backdrop {
    background: rgb(0 0 0 / 35%);
  }

  .sheet,
  .column {
    display: flex;
    flex-direction: column;
    gap: 8px;
  }

  .sheet {
    gap: 12px;
    max-block-size: calc(100dvh - 56px);
    padding: 20px min(4vw, 24px);
  }

  h2 {
    margin: 0;
    font-size: 1.5em;
    font-weight: 600;
  }

  .pane,
  .buttons {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }

  .pane {
    gap: 16px;
    overflow: auto;
  }

  .column {
    flex: 1 260px;
    min-inline-size: 0;
    block-size: clamp(280px, 100dvh - 220px, 400px);
  }

  .rows {
    position: relative;
    flex: 1;
    padding: 3px;
    overflow: auto;
    scrollbar-width: thin;
    outline: none;
  }

  .rows,
  .push,
  input {
    box-sizing: border-box;
    border: 1px solid var(--_stroke-strong);
    border-radius: var(--_radius);
  }

  .push,
  .count,
  input {
    min-block-size: max(28px, var(--_least-target));
  }

  input {
    min-inline-size: 0;
    padding-inline: 8px;
    border-block-end-color: var(--_muted-text);
    background: none;
    color: inherit;
    font: inherit;
  }

  input::placeholder {
    color: var(--_muted-text);
  }

  .count,
  label {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
  }

  label input {
    flex: 1;
  }

  .push {
    justify-content: center;
    min-inline-size: 72px;
    padding-inline: 12px;
  }

  .switch {
    border: 0;
  }

  .face.primary {
    border-color: var(--_accent);
    background: var(--_accent);
    color: var(--_on-accent);
  }

  input:focus {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  .primary:focus-visible {
    outline-offset: 1px;
  }

  .rows [aria-selected='true'] {
    background: var(--_checked);
    color: var(--_checked-text);
    --_muted-text: currentColor;
  }

  .rows:focus-visible [aria-selected='true'],
  .rows:focus-visible:not([aria-activedescendant]) {
    outline: 2px solid var(--_focus);
    outline-offset: -2px;
  }

  [aria-level='1'] {
    font-weight: 600;
  }

  .item[aria-level='2'] {
    padding-inline-start: 26px;
  }

  .item[aria-level='3'] {
    padding-inline-start: 50px;
  }

  [role='alert'] {
    color: var(--_context-4);
  }

  .footer {
    padding-block-start: 12px;
    border-block-start: 1px solid var(--_stroke);
  }

  .footer .buttons {
    margin-inline-start: auto;
  }
`;
