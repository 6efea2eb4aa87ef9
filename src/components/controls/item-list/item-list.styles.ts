import { css } from 'lit';

export const itemListStyles = css`
  /* The list shrinks, so that the commands under it stay in view. */
  .popup.has-list:popover-open,
  .list-panel {
    display: flex;
    flex-direction: column;
    min-block-size: 0;
  }

  /* WebKit would scroll to the gripper's margin, with a bar that lies over the gripper. */
  .popup.has-list {
    overflow-x: hidden;
  }

  .list {
    flex: 0 1 auto;
    min-block-size: var(--_least-target);
    overflow: hidden auto;
    overscroll-behavior: contain;
    scrollbar-width: thin;
    outline: none;
  }

  .list.scrolls {
    scrollbar-gutter: stable;
  }

  /* Hidden copies of the widest items, which give every cell its size. */
  .sizer {
    display: grid;
    block-size: 0;
    overflow: hidden;
    visibility: hidden;
  }

  .sample {
    display: grid;
    align-self: start;
    min-inline-size: var(--_least-target);
    min-block-size: var(--_least-target);
  }

  .sample > * {
    grid-area: 1 / 1;
  }

  .heading-sample {
    max-inline-size: 320px;
    padding-inline: 7px;
    font-weight: 600;
    white-space: nowrap;
  }

  .canvas {
    position: relative;
  }

  .option,
  .category {
    position: absolute;
    box-sizing: border-box;
  }

  .category {
    inset-inline: 0;
    padding-inline: 6px;
    overflow: hidden;
    color: var(--_muted-text);
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .option {
    display: flex;
    border-radius: var(--_radius);
  }

  .option.lit {
    background: var(--_hover);
    box-shadow: var(--_hover-ring);
  }

  .option.selected {
    background: var(--_checked);
    color: var(--_checked-text);
    box-shadow: inset 0 0 0 1px var(--_checked-stroke);
  }

  .option.selected.lit {
    background: var(--_checked-hover);
  }

  .option.ring {
    outline: 2px solid var(--_focus);
    outline-offset: -2px;
  }

  .cell {
    position: relative;
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: center;
    gap: 2px 8px;
    box-sizing: border-box;
    min-inline-size: 0;
    padding: 3px;
    overflow: hidden;
    pointer-events: none;
  }

  .text-bottom {
    flex-direction: column;
  }

  .text-top {
    flex-direction: column-reverse;
  }

  .text-left {
    flex-direction: row-reverse;
    justify-content: space-between;
  }

  .text-right,
  .text-only,
  .text-list .cell {
    justify-content: start;
    padding: 4px 12px 4px 6px;
  }

  :is(.text-right, .text-only, .text-list .cell):dir(rtl) {
    padding-inline: 6px 12px;
  }

  .text-overlap .item-label {
    position: absolute;
  }

  .item-label {
    flex: 0 0 auto;
    max-inline-size: min(100%, 320px);
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .sample .item-label {
    max-inline-size: 320px;
    padding-inline-end: 4px;
  }

  :is(.text-left, .text-right) .item-label {
    flex-shrink: 1;
  }

  .picture {
    display: grid;
    flex: none;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    place-items: center;
    overflow: hidden;
    white-space: nowrap;
  }

  .picture > .bitmap {
    inline-size: auto;
    block-size: auto;
  }

  .picture img {
    max-inline-size: 100%;
    max-block-size: 100%;
    object-fit: contain;
  }

  .picture[style*='width'][style*='height'] > img:not(.icon) {
    inline-size: 100%;
    block-size: 100%;
  }

  .no-items {
    padding: 6px 24px 6px 6px;
    color: var(--_muted-text);
  }

  .gripper {
    flex: none;
    block-size: 12px;
    margin: 2px -4px -4px;
    background: radial-gradient(circle, var(--_muted-text) 1px, transparent 1.3px) center / 5px 12px repeat-x
      content-box;
    padding-inline: calc(50% - 3.5px);
    cursor: ns-resize;
    touch-action: none;
  }

  .gripper.corner {
    padding-inline: calc(100% - 14px) 7px;
    cursor: nwse-resize;
  }

  .gripper.corner:dir(rtl) {
    cursor: nesw-resize;
  }
`;
