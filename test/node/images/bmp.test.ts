import { describe, expect, it } from 'vitest';
import { mendBmp } from '../../../src/images/bmp.js';
import { bitmap } from '../../support/bitmaps.js';

const fileOf = (bitsPerPixel: 4 | 32, colors: number[]) =>
  new Uint8Array(Buffer.from(bitmap(bitsPerPixel, colors).split(',')[1], 'base64'));

/** The pixels of a one-row, 32-bit BMP as 0xAARRGGBB, and the mask that its header declares for alpha. */
function read(file: Uint8Array) {
  const view = new DataView(file.buffer);
  const field = (at: number) => view.getUint32(at, true);
  const [pixelsAt, width, alphaMask] = [10, 18, 66].map(field);
  return { alphaMask, pixels: Array.from({ length: width }, (_, x) => field(pixelsAt + x * 4)) };
}

describe('mending a BMP', () => {
  it('declares the alpha channel of a 32-bit image', () => {
    const pixels = [0xff0000ff, 0x00000000, 0x80ff0000];
    expect(read(mendBmp(fileOf(32, pixels)))).toEqual({ alphaMask: 0xff000000, pixels });
  });

  it('leaves it opaque when its alpha is zero everywhere', () => {
    const file = fileOf(32, [0x00ff00]);
    expect(mendBmp(file)).toBe(file);
  });

  it('makes a 4-bit image transparent in its colour keys', () => {
    expect(read(mendBmp(fileOf(4, [0x800080, 0x008000, 0xff00ff])))).toEqual({
      alphaMask: 0xff000000,
      pixels: [0, 0xff008000, 0],
    });
  });

  it('replaces the palette colours that it is asked to', () => {
    const mended = mendBmp(fileOf(4, [0x000000, 0x008000]), new Map([[0x000000, 0xffffff]]));
    expect(read(mended).pixels).toEqual([0xffffffff, 0xff008000]);
  });

  it('leaves a file alone that is cut short or of another format', () => {
    const whole = fileOf(32, [0xff0000ff, 0xff0000ff]);
    for (const file of [whole.slice(0, -1), whole.slice(0, 20), whole.with(0, 0x89)])
      expect(mendBmp(file)).toBe(file);
  });
});
