const HEADER_SIZE = 54;

export async function loadImage(file: File): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = await toDataUrl(file);
  await image
    .decode()
    .catch(() => Promise.reject(new Error(`${file.name} is not an image that this browser can read.`)));
  return image;
}

export function toDataUrl(blob: Blob): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(blob);
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
  });
}

/** As Windows 7 wants it: the 40-byte header, and rows from the bottom in blue, green, red and alpha. */
export function toBmp(image: HTMLImageElement): Blob {
  const { naturalWidth: width, naturalHeight: height } = image;
  const canvas = new OffscreenCanvas(width, height).getContext('2d')!;
  canvas.drawImage(image, 0, 0);
  const { data } = canvas.getImageData(0, 0, width, height);

  const bytes = new Uint8Array(HEADER_SIZE + data.length);
  const view = new DataView(bytes.buffer);
  bytes.set([0x42, 0x4d]);
  const fields = {
    2: bytes.length,
    10: HEADER_SIZE,
    14: 40,
    18: width,
    22: height,
    26: 1 + (32 << 16),
    34: data.length,
  };
  for (const [at, value] of Object.entries(fields)) view.setUint32(Number(at), value, true);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const [red = 0, green = 0, blue = 0, alpha = 0] = data.subarray(4 * pixel, 4 * pixel + 4);
    const row = height - 1 - Math.floor(pixel / width);
    bytes.set([blue, green, red, alpha], HEADER_SIZE + 4 * (row * width + (pixel % width)));
  }
  return new Blob([bytes], { type: 'image/bmp' });
}
