const MODE_COUNT = 32;

/** Mode 31 is the sign bit, so a mask may come signed or unsigned. The result is unsigned. */
export function toModeMask(modes: number | readonly number[]): number {
  let mask = 0;
  if (typeof modes === 'number') {
    if (!Number.isInteger(modes) || modes < -(2 ** 31) || modes >= 2 ** MODE_COUNT) {
      throw new RangeError(`setModes: ${modes} is not a 32-bit mask.`);
    }
    mask = modes;
  } else {
    for (const mode of modes) {
      if (!Number.isInteger(mode) || mode < 0 || mode >= MODE_COUNT) {
        throw new RangeError(`setModes: ${mode} is not a mode. Modes run from 0 to 31.`);
      }
      mask |= 1 << mode;
    }
  }
  if (mask === 0)
    throw new RangeError('setModes needs at least one mode. Mode 0 alone is [0], or the mask 1.');
  return mask >>> 0;
}
