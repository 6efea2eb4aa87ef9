import fc from 'fast-check';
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

const BIT_FIELDS = { 30: 3, 54: 0xff0000, 58: 0xff00, 62: 0xff };

/** The same file with a longer header, and these 32-bit fields set. */
function withHeader(size: number, file: Uint8Array, fields = {}) {
  const longer = Uint8Array.of(...file.subarray(0, 54), ...new Uint8Array(size - 40), ...file.subarray(54));
  const view = new DataView(longer.buffer);
  const all = { 10: view.getUint32(10, true) + size - 40, 14: size, ...fields };
  for (const [at, value] of Object.entries(all)) view.setUint32(Number(at), value, true);
  return longer;
}

/** One row, with a palette of the colour key, green and red. */
function runLengthEncoded(width: number, data: Iterable<number>) {
  const start = fileOf(4, [0xff00ff, 0x008000, 0xff0000]).subarray(0, 118);
  return withHeader(40, Uint8Array.of(...start, ...data), { 18: width, 30: 2 });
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

  for (const [version, size] of [
    [4, 108],
    [5, 124],
  ]) {
    it(`finds the colour keys of a version ${version} file`, () => {
      expect(read(mendBmp(withHeader(size, fileOf(4, [0xff00ff, 0x008000])))).pixels).toEqual([
        0, 0xff008000,
      ]);
    });

    it(`declares the alpha channel of a version ${version} file that has no mask for it`, () => {
      const pixels = [0xff0000ff, 0x00000000];
      for (const fields of [{}, BIT_FIELDS])
        expect(read(mendBmp(withHeader(size, fileOf(32, pixels), fields)))).toEqual({
          alphaMask: 0xff000000,
          pixels,
        });
    });
  }

  it('leaves a file alone that declares its alpha channel, or channels in another order', () => {
    for (const fields of [{ 66: 0xff000000 }, { 54: 0xff, 62: 0xff0000 }]) {
      const file = withHeader(124, fileOf(32, [0xff0000ff]), { ...BIT_FIELDS, ...fields });
      expect(mendBmp(file)).toBe(file);
    }
  });

  it('unpacks runs, literals and jumps, with the colour key and what is skipped transparent', () => {
    const [key, green, red] = [0, 0xff008000, 0xffff0000];
    const file = runLengthEncoded(9, [3, 0x12, 0, 3, 0x01, 0x20, 0, 2, 1, 0, 2, 0x22, 0, 1]);
    expect(read(mendBmp(file)).pixels).toEqual([green, red, green, key, green, red, 0, red, red]);
  });

  it('never throws on damaged data, nor makes a huge image of a few bytes', () => {
    fc.assert(
      fc.property(fc.uint8Array(), fc.nat(69), fc.nat(255), (data, at, byte) => {
        expect(mendBmp(runLengthEncoded(4, data).with(at, byte)).length).toBeLessThan(2 ** 25);
      }),
      { seed: 4, numRuns: 300 },
    );
  });

  it('leaves a file alone that is cut short or of another format', () => {
    const whole = fileOf(32, [0xff0000ff, 0xff0000ff]);
    for (const file of [whole.slice(0, -1), whole.slice(0, 20), whole.with(0, 0x89)])
      expect(mendBmp(file)).toBe(file);
  });
});
