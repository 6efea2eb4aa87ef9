import type { CollectionItem } from '../../../framework/properties.js';
import { cssString } from '../../base/dom.js';

export const FONT_SIZES = [8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 24, 26, 28, 36, 48, 72];

/** The next size up or down: along the list, by ones below it and by tens above it. */
export function nextSize(size: number, direction: 'grow' | 'shrink'): number {
  const [least, greatest] = [FONT_SIZES[0]!, FONT_SIZES.at(-1)!];
  if (direction === 'grow') {
    if (size < least) return Math.floor(size) + 1;
    return FONT_SIZES.find((listed) => listed > size) ?? Math.floor(size / 10) * 10 + 10;
  }
  if (size > greatest) return Math.max(greatest, Math.ceil(size / 10) * 10 - 10);
  return FONT_SIZES.findLast((listed) => listed < size) ?? Math.ceil(size) - 1;
}

const GENERIC_FAMILIES = ['system-ui', 'sans-serif', 'serif', 'monospace'];
const COMMON_FAMILIES = [
  ...[
    'Arial',
    'Calibri',
    'Cambria',
    'Comic Sans MS',
    'Consolas',
    'Courier New',
    'DejaVu Sans',
    'DejaVu Serif',
  ],
  ...[
    'Garamond',
    'Georgia',
    'Helvetica',
    'Helvetica Neue',
    'Impact',
    'Liberation Sans',
    'Liberation Serif',
    'Menlo',
  ],
  ...[
    'Noto Sans',
    'Noto Serif',
    'Palatino',
    'Roboto',
    'Segoe UI',
    'Tahoma',
    'Times New Roman',
    'Trebuchet MS',
    'Verdana',
  ],
];

function cssFamily(family: string): string {
  return GENERIC_FAMILIES.includes(family) ? family : cssString(family);
}

let installed: CollectionItem[] | undefined;

/**
 * The well-known font families that are installed. Listing fonts needs a permission prompt, so each is tested by
 * measuring text: a missing font has the width of its fallback.
 */
export function installedFamilies(): CollectionItem[] {
  if (installed) return installed;
  const canvas = document.createElement('canvas').getContext('2d')!;
  const width = (font: string): number => {
    canvas.font = `72px ${font}`;
    return canvas.measureText('mmmwwwlli10').width;
  };
  const exists = (family: string): boolean =>
    ['monospace', 'serif'].some((fallback) => width(`"${family}", ${fallback}`) !== width(fallback));
  return (installed = [...COMMON_FAMILIES.filter(exists), ...GENERIC_FAMILIES].map((label) => ({ label })));
}

/** A copy of a list item that draws the name of a font family in that font. */
export function inOwnFace(item: CollectionItem): CollectionItem {
  const label = item.label ?? '';
  const draw = (): HTMLElement => {
    const sample = Object.assign(document.createElement('span'), { textContent: label });
    sample.style.font = `1.15em / 1.4 ${cssFamily(label)}, var(--_font)`;
    return sample;
  };
  return { label, render: item.render ?? draw };
}
