/** A one-row BMP with the 40-byte header of real ribbon images. Colours are 0xAARRGGBB. */
export function bitmap(bitsPerPixel: 4 | 32, colors: number[]) {
  const pixelsAt = bitsPerPixel === 4 ? 118 : 54;
  const bytes = new Uint8Array(pixelsAt + Math.ceil((colors.length * bitsPerPixel) / 32) * 4);
  const view = new DataView(bytes.buffer);
  bytes.set([0x42, 0x4d]);
  const fields = {
    2: bytes.length,
    10: pixelsAt,
    14: 40,
    18: colors.length,
    22: 1,
    26: 1 + (bitsPerPixel << 16),
  };
  for (const [at, value] of Object.entries(fields)) view.setUint32(Number(at), value, true);
  // In a 4-bit image these are the palette, and pixel n takes entry n.
  colors.forEach((color, index) => {
    view.setUint32(54 + index * 4, color, true);
    if (bitsPerPixel === 4) bytes[pixelsAt + (index >> 1)] |= index % 2 ? index : index << 4;
  });
  return `data:image/bmp;base64,${btoa(String.fromCharCode(...bytes))}`;
}

/** An image's first row as [red, green, blue, alpha], as the browser decodes it. */
export async function pixelsOf(image: HTMLImageElement) {
  await image.decode();
  const canvas = new OffscreenCanvas(image.naturalWidth, image.naturalHeight).getContext('2d')!;
  canvas.drawImage(image, 0, 0);
  return Array.from({ length: image.naturalWidth }, (_, x) => [...canvas.getImageData(x, 0, 1, 1).data]);
}
