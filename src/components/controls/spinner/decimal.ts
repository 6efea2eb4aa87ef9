/** Rounds away the residue of binary arithmetic, and negative zero. */
export function round(value: number, places: number): number {
  return Number(value.toFixed(Math.min(places, 20))) + 0;
}

export function formatDecimal(value: number, places: number, locale: string | undefined): string {
  const options = { minimumFractionDigits: places, maximumFractionDigits: places, useGrouping: false };
  return round(value, places).toLocaleString(locale, options);
}

/** Reads a number as the locale writes it. The other decimal sign is taken too, except where it may part thousands. */
export function parseDecimal(text: string, locale: string | undefined): number | undefined {
  const digits = [...formatDecimal(9876543210, 0, locale)].reverse();
  const sign = formatDecimal(0.5, 1, locale).charAt(1);
  const plain = [
    ...text
      .replace(/[\s\p{Cf}]/gu, '')
      .replace('−', '-')
      .normalize('NFKC'),
  ]
    .map((character) => (digits.includes(character) ? digits.indexOf(character) : character))
    .join('');
  const [, whole, separator, fraction = ''] = /^([+-]?\d*)(?:([.,٫])(\d*))?$/.exec(plain) ?? [];
  if (!/\d/.test(plain) || whole === undefined) return undefined;
  if (separator && separator !== sign && fraction.length === 3 && Number(whole)) return undefined;
  return Number(`${whole}.${fraction}`);
}
