// The run-length encoding of 4-bit BMP files. It is pairs of bytes: a count and two colours, or 0 and an escape.

const END_OF_ROW = 0;
const END_OF_IMAGE = 1;
const JUMP = 2;

/** The half of a byte that is `index` halves after the byte `start`. */
export function nibbleAt(bytes: Uint8Array, start: number, index: number): number {
  const pair = bytes[start + (index >> 1)] ?? 0;
  return index % 2 ? pair & 15 : pair >> 4;
}

/** Calls `paint` with the palette index of each pixel that the data gives. It may leave pixels out, or run past the edge. */
export function unpackRle4(data: Uint8Array, paint: (x: number, y: number, index: number) => void): void {
  let [x, y] = [0, 0];
  for (let at = 0; at + 1 < data.length; at += 2) {
    const [count, escape] = [data[at]!, data[at + 1]!];
    if (count > 0) {
      for (let done = 0; done < count; done++) paint(x++, y, nibbleAt(data, at + 1, done % 2));
    } else if (escape === END_OF_ROW) {
      [x, y] = [0, y + 1];
    } else if (escape === END_OF_IMAGE) {
      return;
    } else if (escape === JUMP) {
      at += 2;
      [x, y] = [x + (data[at] ?? 0), y + (data[at + 1] ?? 0)];
    } else {
      // That many pixels follow as they are, padded to an even number of bytes.
      for (let done = 0; done < escape; done++) paint(x++, y, nibbleAt(data, at + 2, done));
      at += 2 * Math.ceil(escape / 4);
    }
  }
}
