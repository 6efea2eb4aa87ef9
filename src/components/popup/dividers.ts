import { html, nothing, type TemplateResult } from 'lit';

export const SEPARATOR = html`<div class="separator" role="separator"></div>`;

/** The group or menu around it carries the same text as its name, so it is not read twice. */
export function menuHeading(text: string | undefined): TemplateResult | typeof nothing {
  return text ? html`<div class="heading" part="menu-heading" aria-hidden="true">${text}</div>` : nothing;
}
