import { html, type TemplateResult } from 'lit';

/** The ribbon's own marks, as strokes on a 16 px grid. */
function glyph(path: string): TemplateResult {
  return html`<svg class="glyph" viewBox="0 0 16 16" aria-hidden="true"><path d=${path}></path></svg>`;
}

export const CHEVRON = html`<span class="chevron"></span>`;
export const TICK = glyph('m3.5 8.5 3 3 6-7');
export const QUESTION = glyph(
  'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M6.2 6.4a1.8 1.8 0 1 1 2.7 1.56C8.3 8.3 8 8.6 8 9.3M8 11.3v.2',
);
