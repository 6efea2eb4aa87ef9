const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** For text, and for an attribute between either kind of quotes. */
export function escapeXml(value: string, quote = '"'): string {
  return value.replace(/[&<>"'\t\n\r]/g, (sign) => {
    if (/["']/.test(sign) && sign !== quote) return sign;
    const entity = Object.keys(ENTITIES).find((name) => ENTITIES[name] === sign);
    return entity ? `&${entity};` : characterReference(sign);
  });
}

export function characterReference(character: string): string {
  return `&#x${character.codePointAt(0)!.toString(16).toUpperCase()};`;
}

/** The text must be well formed. */
export function unescapeXml(written: string): string {
  return written.replace(
    /<!--[^]*?-->|<!\[CDATA\[([^]*?)\]\]>|&#(\w+);|&(\w+);/g,
    (_found, data?: string, number?: string, entity?: string) =>
      data ?? (number ? String.fromCodePoint(Number(`0${number}`)) : (ENTITIES[entity ?? ''] ?? '')),
  );
}
