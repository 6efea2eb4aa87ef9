import { box, devtools, painted } from './page.js';

/** What Chromium shows now. The result gives the pixels inside an element, as RGBA bytes. */
export async function screenshot() {
  await painted();
  const { data } = await devtools('Page.captureScreenshot');
  const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${data}`)).blob());
  const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d', {
    willReadFrequently: true,
  });
  canvas.drawImage(image, 0, 0);
  return (element: Element) => {
    const { x, y, width, height } = box(element);
    return canvas.getImageData(Math.round(x), Math.round(y), Math.round(width), Math.round(height)).data;
  };
}

const colorsIn = (pixels: Uint8ClampedArray) =>
  Array.from({ length: pixels.length / 4 }, (_, at) => [...pixels.subarray(4 * at, 4 * at + 3)]);

/** The share of the pixels that are about this colour. */
export function shareOf(color: number[], pixels: Uint8ClampedArray) {
  const colors = colorsIn(pixels);
  return (
    colors.filter((rgb) => rgb.every((byte, at) => Math.abs(byte - color[at]) < 40)).length / colors.length
  );
}

/** The share of the pixels that have a hue. */
export function colorfulShare(pixels: Uint8ClampedArray) {
  const colors = colorsIn(pixels);
  return colors.filter((rgb) => Math.max(...rgb) - Math.min(...rgb) > 60).length / colors.length;
}

/** From 0, for equal pictures, to 255. */
export const meanDifference = (a: Uint8ClampedArray, b: Uint8ClampedArray) =>
  a.reduce((sum, byte, at) => sum + Math.abs(byte - b[at]), 0) / (0.75 * a.length);
