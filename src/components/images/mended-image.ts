import { isBmp, mendBmp, type Recoloring } from '../../images/bmp.js';
import type { Contrast } from '../base/environment.js';

/** For a BMP whose transparency or colours need fixing, a data URL of the fixed image. Otherwise `url` itself. */
export function mendedUrl(url: string, bytes: Uint8Array, contrast: Contrast): string {
  if (!isBmp(bytes)) return url;
  const mended = mendBmp(bytes, contrast && highContrastColors(contrast));
  return mended === bytes ? url : toDataUrl(mended);
}

/** Unlike an object URL, it needs no revoking. */
function toDataUrl(bytes: Uint8Array): string {
  let binary = '';
  for (const byte of bytes) binary += String.fromCharCode(byte);
  return `data:image/bmp;base64,${btoa(binary)}`;
}

function highContrastColors(contrast: 'light' | 'dark'): Recoloring {
  const greys: [number, number][] = [
    [0x808080, systemColor('GrayText')],
    [0xc0c0c0, systemColor('ButtonFace')],
    [0xdfdfdf, systemColor('ButtonFace')],
  ];
  return contrast === 'dark'
    ? new Map([...greys, [0x000000, 0xffffff], [0xffffff, 0x000000], [0x000080, 0xffffff]])
    : new Map([...greys, [0x000000, systemColor('CanvasText')], [0xffffff, systemColor('Canvas')]]);
}

function systemColor(name: string): number {
  const sample = document.createElement('span');
  sample.style.color = name;
  document.documentElement.append(sample);
  const [red = 0, green = 0, blue = 0] = getComputedStyle(sample).color.match(/\d+/g)?.map(Number) ?? [];
  sample.remove();
  return (red << 16) | (green << 8) | blue;
}
