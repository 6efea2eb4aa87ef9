import type { FontProperties } from './properties.js';

const COLOR_FIELDS = ['foregroundColor', 'backgroundColor'] as const;

/** A font with some of its fields replaced. A colour that comes without its type is meant to show. */
export function withFontFields(font: FontProperties, part: Partial<FontProperties>): FontProperties {
  const given = Object.entries(part).filter(([, value]) => value !== undefined);
  const merged: FontProperties = { ...font, ...Object.fromEntries(given) };
  for (const field of COLOR_FIELDS) if (part[field] && !part[`${field}Type`]) merged[`${field}Type`] = 'rgb';
  return merged;
}

/**
 * The current value for `updateProperty`, which Windows programs fill in and return. As on Windows, writing another
 * colour makes its type `rgb`, unless the type is written too.
 */
export function fontToFillIn(font: FontProperties): FontProperties {
  const copy = { ...font };
  for (const field of COLOR_FIELDS) {
    const typeField = `${field}Type` as const;
    let written: unknown;
    Object.defineProperty(copy, typeField, {
      get: () => written ?? (copy[field] === font[field] ? font[typeField] : 'rgb'),
      set: (type: unknown) => (written = type),
    });
  }
  return copy;
}
