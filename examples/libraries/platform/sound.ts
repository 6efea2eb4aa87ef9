const RATE = 8000;
const HEADER_SIZE = 44;

/** A WAV file of one tone. At 0 Hz it is silence. */
export function tone(seconds: number, hertz: number): Blob {
  const length = seconds * RATE;
  const bytes = new Uint8Array(HEADER_SIZE + length);
  const view = new DataView(bytes.buffer);
  for (const [at, tag] of Object.entries({ 0: 'RIFF', 8: 'WAVEfmt ', 36: 'data' }))
    bytes.set(new TextEncoder().encode(tag), Number(at));
  // One channel of plain 8-bit samples.
  const fields = {
    4: bytes.length - 8,
    16: 16,
    20: 1 + (1 << 16),
    24: RATE,
    28: RATE,
    32: 1 + (8 << 16),
    40: length,
  };
  for (const [at, value] of Object.entries(fields)) view.setUint32(Number(at), value, true);
  for (let at = 0; at < length; at++)
    bytes[HEADER_SIZE + at] = 128 + 40 * (1 - at / length) * Math.sin((2 * Math.PI * hertz * at) / RATE);
  return new Blob([bytes], { type: 'audio/wav' });
}
