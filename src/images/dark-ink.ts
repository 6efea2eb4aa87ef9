/** Lumas, from 0 to 1. Under the first, a pixel is hard to see on the dark theme. */
const DARK = 0.42;
const LIGHT = 0.72;

/**
 * Whether an image is a dark drawing on nothing, which would vanish on a dark ribbon. One with light areas, or with a
 * background of its own, shows well as it is. `pixels` are red, green, blue and alpha.
 */
export function isDarkInk(pixels: Uint8ClampedArray): boolean {
  let [inked, dark, light] = [0, 0, 0];
  for (let at = 0; at < pixels.length; at += 4) {
    const luma = (0.299 * pixels[at]! + 0.587 * pixels[at + 1]! + 0.114 * pixels[at + 2]!) / 255;
    const alpha = pixels[at + 3]! / 255;
    inked += alpha;
    if (luma < DARK) dark += alpha;
    if (luma > LIGHT) light += alpha;
  }
  return inked < (0.85 * pixels.length) / 4 && dark > 0.25 * inked && light < 0.2 * inked;
}
