import { css, html, nothing, type TemplateResult } from 'lit';
import type { RibbonModel } from '../../framework/model.js';

export const placeholderStyles = css`
  /* Only placeholder.css sets this. */
  :host(:not([hidden])) .reserved {
    block-size: var(--_reserved-height);
  }

  .rows.empty {
    box-sizing: border-box;
    block-size: var(--ui-ribbon-reserved-height);
    overflow: clip;
  }

  .toolbar-space {
    block-size: calc(var(--_tool-height) + 2 * var(--_row-gap));
  }
`;

/** Stands where the ribbon will, so that the page does not jump. While a source loads, it is the empty frame. */
export function renderPlaceholder({ loader, settings }: RibbonModel): TemplateResult {
  const expected = loader.expected.get();
  if (!expected) return html`<div class="reserved"></div>`;
  const isMinimized = settings.minimized.get();
  return html`<div
    class="ribbon"
    data-layout=${settings.shownLayout}
    ?data-contextual=${Boolean(expected.contextualTabs?.length)}
  >
    <div class="rows empty" part="base" ?data-minimized=${isMinimized}>
      <div class="title-bar" part="title-bar">
        ${expected.quickAccessToolbar ? html`<div class="toolbar-space"></div>` : nothing}
        <slot name="title" data-page></slot>
      </div>
      <div class="tab-row" part="tab-row"></div>
      ${isMinimized ? nothing : html`<div class="card" part="card"></div>`}
    </div>
  </div>`;
}
