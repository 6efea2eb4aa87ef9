import { html, type TemplateResult } from 'lit';

/** One of the ribbon's built-in icons, from an SVG path that is stroked on a 16 px grid. */
export function glyph(path: string): TemplateResult {
  return html`<svg class="glyph" viewBox="0 0 16 16" aria-hidden="true"><path d=${path}></path></svg>`;
}

export const CHEVRON = html`<span class="chevron"></span>`;
export const TICK = glyph('m3.5 8.5 3 3 6-7');
export const QUESTION = glyph(
  'M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M6.2 6.4a1.8 1.8 0 1 1 2.7 1.56C8.3 8.3 8 8.6 8 9.3M8 11.3v.2',
);
export const CHEVRON_UP = glyph('m4 10 4-4 4 4');
export const CHEVRON_DOWN = glyph('m4 6 4 4 4-4');
export const ELLIPSIS = glyph(
  'M3 8a.5.5 0 1 0 1 0 .5.5 0 0 0-1 0m4.5 0a.5.5 0 1 0 1 0 .5.5 0 0 0-1 0M12 8a.5.5 0 1 0 1 0 .5.5 0 0 0-1 0',
);
export const SINGLE_LINE = glyph(
  'M3 5.5h10A1.5 1.5 0 0 1 14.5 7v2a1.5 1.5 0 0 1-1.5 1.5H3A1.5 1.5 0 0 1 1.5 9V7A1.5 1.5 0 0 1 3 5.5M4.5 8h1m2 0h1m2 0h1',
);
export const TWO_LINES = glyph(
  'M3 3.5h10A1.5 1.5 0 0 1 14.5 5v6a1.5 1.5 0 0 1-1.5 1.5H3A1.5 1.5 0 0 1 1.5 11V5A1.5 1.5 0 0 1 3 3.5M4.5 6.5h2v3h-2zm4.5 0h2.5M9 9.5h2.5',
);
export const CUSTOMIZE = glyph('M5 5.5h6M5 8l3 3 3-3');
export const PIN = glyph('M5.5 2.5h5l-.5 4 2 3H4l2-3zM8 9.5V14');
export const MAGNIFIER = glyph('M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9m3.2 7.7 3.3 3.3');
export const LAUNCHER = glyph('M4.5 9.5v-5h5M7.5 7.5l4 4m0-3v3h-3');
