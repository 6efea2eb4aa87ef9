import { html, type TemplateResult } from 'lit';
import type { FontPartName } from '../../definition/font-parts.js';

const PATHS: Partial<Record<FontPartName, string>> = {
  grow: 'm1.5 13.5 4.25-11 4.25 11M3 9.5h5.5M10.5 5l2-2 2 2',
  shrink: 'm2.5 13.5 3.5-9 3.5 9M3.8 10.5h4.4M10.5 3l2 2 2-2',
  bold: 'M4.5 8h4.25a2.5 2.5 0 0 1 0 5H4.5V3h3.75a2.5 2.5 0 0 1 0 5',
  italic: 'M6.5 2.5h6m-9 11h6m0-11-3 11',
  underline: 'M4.5 2.5v5a3.5 3.5 0 0 0 7 0v-5M4 13.5h8',
  strikethrough:
    'M11.3 4.6C10.8 3.2 9.5 2.5 8 2.5c-1.9 0-3.2 1-3.2 2.5 0 3.7 6.7 2 6.7 5.9 0 1.6-1.5 2.6-3.5 2.6-1.7 0-3.1-.8-3.6-2.3M2 8h12',
  subscript: 'm2 3 7 8m0-8-7 8m9-.2c0-1.7 3-1.7 3 0 0 1.3-3 1.7-3 3.7h3.2',
  superscript: 'm2 5.5 7 8m0-8-7 8m9-10.7c0-1.7 3-1.7 3 0 0 1.3-3 1.7-3 3.7h3.2',
  highlight: 'm6 8.5 6-6.5 2.5 2.5-6.5 6zm0 0-3.5 4.5h4l1.5-2.5',
  color: 'm3 14 5-12 5 12M4.8 10h6.4',
};

export function fontGlyph(part: FontPartName): TemplateResult | undefined {
  const path = PATHS[part];
  const weight = part === 'bold' ? 2 : 1.1;
  if (!path) return undefined;
  return html`<svg class="image glyph" viewBox="0 0 16 16" aria-hidden="true">
    <path d=${path} stroke-width=${weight}></path>
  </svg>`;
}
