// Browsers decode BMP themselves. This only restates what ribbon images mean but do not declare.
import { nibbleAt, unpackRle4 } from './rle4.js';

const FILE_HEADER_SIZE = 14;
const INFO_HEADER_SIZE = 40;
const V4_HEADER_SIZE = 108;
const V4_PIXELS_AT = FILE_HEADER_SIZE + V4_HEADER_SIZE;
const MASKS_AT = FILE_HEADER_SIZE + INFO_HEADER_SIZE;
const UNCOMPRESSED = 0;
const RLE4 = 2;
const BIT_FIELDS = 3;
const SRGB = 0x73524742;
const CHANNEL_MASKS = [0x00ff0000, 0x0000ff00, 0x000000ff, 0xff000000];

/** A compressed file of a few bytes can claim any size. */
const MOST_PIXELS = 2048 * 2048;

/** What stands for "transparent" in 4-bit images. Microsoft gives the first and calls it magenta; real files use magenta. */
const COLOR_KEYS = [0x800080, 0xff00ff];

/** Replacements for palette colours, all as 0xRRGGBB. */
export type Recoloring = ReadonlyMap<number, number>;

interface Bitmap {
  width: number;
  /** Negative when the rows run from the top. */
  height: number;
  bitsPerPixel: number;
  palette: DataView;
  /** The bytes from the first pixel on. Those of an uncompressed image are known to be all there. */
  pixels: Uint8Array;
  stride: number;
  isCompressed: boolean;
}

export function isBmp(bytes: Uint8Array): boolean {
  return bytes[0] === 0x42 && bytes[1] === 0x4d;
}

/** Undefined for a file that is not a BMP. */
export function bitDepthOf(bytes: Uint8Array): number | undefined {
  return isBmp(bytes) ? bytes[28] : undefined;
}

/**
 * Gives a BMP its transparency: the alpha channel of a 32-bit image, or the colour key of a 4-bit one.
 * Any other file comes back as it is.
 */
export function mendBmp(bytes: Uint8Array, recoloring?: Recoloring): Uint8Array {
  const bitmap = readBitmap(bytes);
  if (bitmap?.bitsPerPixel === 4) return withAlpha(bitmap, expandPalette(bitmap, recoloring));
  // Alpha that is zero everywhere is padding, and the image is meant to be opaque.
  if (bitmap?.bitsPerPixel === 32 && bitmap.pixels.some((byte, at) => at % 4 === 3 && byte > 0)) {
    return withAlpha(bitmap, bitmap.pixels);
  }
  return bytes;
}

/** Whether its bit fields only say what is usual, and leave the alpha channel out. */
function lacksOnlyAlphaMask(view: DataView, headerSize: number): boolean {
  const maskOf = (channel: number): number => view.getUint32(MASKS_AT + channel * 4, true);
  const hasAlphaMask = headerSize >= INFO_HEADER_SIZE + 16 && maskOf(3) !== 0;
  return !hasAlphaMask && [0, 1, 2].every((channel) => maskOf(channel) === CHANNEL_MASKS[channel]);
}

/** Undefined for a file that is malformed, or that declares all that it means. */
function readBitmap(bytes: Uint8Array): Bitmap | undefined {
  if (!isBmp(bytes) || bytes.length < MASKS_AT) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const pixelsAt = view.getUint32(10, true);
  const headerSize = view.getUint32(14, true);
  const width = view.getInt32(18, true);
  const height = view.getInt32(22, true);
  const bitsPerPixel = view.getUint16(28, true);
  const compression = view.getUint32(30, true);
  const paletteAt = FILE_HEADER_SIZE + headerSize;
  if (headerSize < INFO_HEADER_SIZE || width <= 0 || pixelsAt < paletteAt || pixelsAt > bytes.length)
    return undefined;

  const stride = Math.ceil((width * bitsPerPixel) / 32) * 4;
  const isCompressed = compression === RLE4 && bitsPerPixel === 4;
  const isPlain =
    compression === UNCOMPRESSED ||
    (compression === BIT_FIELDS && pixelsAt >= MASKS_AT + 12 && lacksOnlyAlphaMask(view, headerSize));
  const end = isCompressed ? bytes.length : pixelsAt + stride * Math.abs(height);
  if (isCompressed ? width * Math.abs(height) > MOST_PIXELS : !isPlain || end > bytes.length)
    return undefined;

  const palette = new DataView(bytes.buffer, bytes.byteOffset + paletteAt, pixelsAt - paletteAt);
  return {
    width,
    height,
    bitsPerPixel,
    palette,
    pixels: bytes.subarray(pixelsAt, end),
    stride,
    isCompressed,
  };
}

function expandPalette(bitmap: Bitmap, recoloring?: Recoloring): Uint8Array {
  const { width, palette, pixels, stride } = bitmap;
  const height = Math.abs(bitmap.height);
  const colors = Array.from({ length: 16 }, (_, index) => {
    const rgb = index * 4 + 4 <= palette.byteLength ? palette.getUint32(index * 4, true) & 0xffffff : 0;
    return COLOR_KEYS.includes(rgb) ? 0 : 0xff000000 + (recoloring?.get(rgb) ?? rgb);
  });
  const expanded = new DataView(new ArrayBuffer(width * height * 4));
  const paint = (x: number, y: number, index: number): void => {
    if (x < width && y < height) expanded.setUint32((y * width + x) * 4, colors[index]!, true);
  };
  if (bitmap.isCompressed) unpackRle4(pixels, paint);
  else
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++) paint(x, y, nibbleAt(pixels, y * stride, x));
  return new Uint8Array(expanded.buffer);
}

/** Puts 32-bit pixels behind a version 4 header, the first that can declare an alpha mask. */
function withAlpha({ width, height }: Bitmap, pixels: Uint8Array): Uint8Array {
  const file = new Uint8Array(V4_PIXELS_AT + pixels.length);
  const view = new DataView(file.buffer);
  file.set([0x42, 0x4d]);
  view.setUint32(2, file.length, true);
  view.setUint32(10, V4_PIXELS_AT, true);
  view.setUint32(14, V4_HEADER_SIZE, true);
  view.setInt32(18, width, true);
  view.setInt32(22, height, true);
  view.setUint16(26, 1, true);
  view.setUint16(28, 32, true);
  view.setUint32(30, BIT_FIELDS, true);
  view.setUint32(34, pixels.length, true);
  CHANNEL_MASKS.forEach((mask, channel) => view.setUint32(MASKS_AT + channel * 4, mask, true));
  view.setUint32(70, SRGB, true);
  file.set(pixels, V4_PIXELS_AT);
  return file;
}
