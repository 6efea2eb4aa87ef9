import type { RibbonStrings } from '../../../locales/en.js';

type Hue = keyof RibbonStrings['hues'];
type Tone = keyof RibbonStrings['tones'];

/** Each hue, with the angle on the colour wheel at which it ends. */
const HUES: [number, Hue][] = [
  [15, 'red'],
  [48, 'orange'],
  [68, 'yellow'],
  [160, 'green'],
  [198, 'cyan'],
  [255, 'blue'],
  [292, 'purple'],
  [335, 'magenta'],
  [361, 'red'],
];
const WHEN_DARK: Partial<Record<Hue, Hue>> = {
  orange: 'brown',
  yellow: 'olive',
  cyan: 'teal',
  magenta: 'purple',
};

function classify(color: string): [Hue, Tone?] {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16) / 255);
  const [low, high] = [Math.min(red, green, blue), Math.max(red, green, blue)];
  const lightness = (low + high) / 2;
  const tone =
    lightness < 0.18
      ? 'deep'
      : lightness < 0.36
        ? 'dark'
        : lightness > 0.84
          ? 'pale'
          : lightness > 0.66
            ? 'light'
            : undefined;
  if (high - low < 0.04) return lightness < 0.03 ? ['black'] : lightness > 0.98 ? ['white'] : ['gray', tone];

  const angle = (Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI;
  const hue = HUES.find(([end]) => (angle + 360) % 360 < end)![1];
  const darkHue = WHEN_DARK[hue];
  if (tone === 'dark' && darkHue) return [darkHue];
  return [hue, tone ?? (high - low < 0.5 ? 'muted' : undefined)];
}

/** A name such as "Dark blue" for any `#rrggbb`, for the tooltip and accessible name of a swatch. */
export function nameColor(color: string, { hues, tones }: RibbonStrings): string {
  const [hue, tone] = classify(color);
  const name = tone ? tones[tone](hues[hue]) : hues[hue];
  return name.charAt(0).toUpperCase() + name.slice(1);
}
