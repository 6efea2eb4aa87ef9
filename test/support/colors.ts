import { parentOf } from '../../src/components/base/dom.js';

const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;

/** The colour that results from painting these over white, the first lowest. */
function paint(...layers: string[]) {
  for (const layer of ['#fff', ...layers]) {
    canvas.fillStyle = layer;
    canvas.fillRect(0, 0, 1, 1);
  }
  return [...canvas.getImageData(0, 0, 1, 1).data].slice(0, 3);
}

function layersUnder(element: Element | null): string[] {
  return element ? [...layersUnder(parentOf(element)), getComputedStyle(element).backgroundColor] : [];
}

export const backgroundOf = (element: Element) => paint(...layersUnder(element));

function luminance(rgb: number[]) {
  const [red, green, blue] = rgb
    .map((byte) => byte / 255)
    .map((level) => (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

export function textContrast(element: Element) {
  const text = luminance(paint(...layersUnder(element), getComputedStyle(element).color)) + 0.05;
  const background = luminance(backgroundOf(element)) + 0.05;
  return Math.max(text / background, background / text);
}
