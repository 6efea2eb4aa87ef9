// Fluent's icons have one colour. This library gives each an accent, as Office's have.
import { registerIconLibrary } from 'ui-ribbon';

/** It reads on the light theme and on the dark one. */
const ACCENT = '#2b88d8';

/** An icon made of lines has nothing to fill, so a strip of it takes the accent: its side, and its share of the icon. */
const STRIPS: Record<string, [side: 'left' | 'right' | 'bottom', share: number]> = {
  cut_16: ['bottom', 0.38],
  text_bullet_list_ltr_16: ['left', 0.28],
  text_number_list_ltr_16: ['left', 0.38],
  text_indent_decrease_ltr_16: ['left', 0.25],
  text_indent_increase_ltr_16: ['left', 0.25],
  text_line_spacing_16: ['right', 0.38],
  arrow_swap_16: ['bottom', 0.5],
};

async function shapesAt(url: string): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The icon ${url} is missing.`);
  return (await response.text()).replace(/<\/?svg[^>]*>/g, '');
}

function withStrip(shapes: string, size: number, [side, share]: (typeof STRIPS)[string]): string {
  const cut = size * (side === 'left' ? share : 1 - share);
  const [before, after] = side === 'left' ? [ACCENT, 'currentColor'] : ['currentColor', ACCENT];
  const half = (id: string, from: number, to: number, fill: string): string => {
    const box =
      side === 'bottom'
        ? `y="${from}" width="${size}" height="${to - from}"`
        : `x="${from}" width="${to - from}" height="${size}"`;
    return `<clipPath id="${id}"><rect ${box}/></clipPath><g clip-path="url(#${id})" fill="${fill}">${shapes}</g>`;
  };
  return half('before', 0, cut, before) + half('after', cut, size, after);
}

/** Makes `accent:copy_16` the icon `copy_16_regular.svg` over a pale `copy_16_filled.svg`. */
export function registerAccentIcons(folder: string): void {
  registerIconLibrary('accent', async (name) => {
    const size = Number(name.split('_').at(-1));
    const strip = STRIPS[name];
    const [lines, area] = await Promise.all([
      shapesAt(`${folder}${name}_regular.svg`),
      strip ? '' : shapesAt(`${folder}${name}_filled.svg`),
    ]);
    const shapes = strip
      ? withStrip(lines, size, strip)
      : `<g fill="${ACCENT}" opacity="0.4">${area}</g><g fill="currentColor">${lines}</g>`;
    return `<svg viewBox="0 0 ${size} ${size}">${shapes}</svg>`;
  });
}
