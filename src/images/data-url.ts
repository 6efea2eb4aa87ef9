import { SVG_NAMESPACE } from './svg-icon.js';

/** The text of an SVG in a `data:` URL. Undefined for any other URL, and for one that is malformed. */
export function svgInDataUrl(url: string): string | undefined {
  const [, parameters, data] = /^data:image\/svg\+xml([^,]*),([^#]*)$/i.exec(url) ?? [];
  if (data === undefined) return undefined;
  try {
    const text = decodeURIComponent(data);
    return /;base64$/i.test(parameters!) ? atob(text) : text;
  } catch {
    return undefined;
  }
}

/** The bytes of a `data:` URL in base 64. Undefined for any other URL, and for one that is malformed. */
export function bytesInDataUrl(url: string): Uint8Array | undefined {
  const data = /^data:[^,]*;base64,(.*)$/i.exec(url)?.[1];
  try {
    return data === undefined ? undefined : Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0));
  } catch {
    return undefined;
  }
}

/** SVG that was written for an HTML page often lacks the namespace, which an image needs. */
export function svgToDataUrl(text: string): string {
  const whole = /<svg\s[^>]*?\bxmlns\s*=/.test(text)
    ? text
    : text.replace('<svg', `<svg xmlns="${SVG_NAMESPACE}"`);
  return `data:image/svg+xml,${encodeURIComponent(whole.trim().replace(/\p{Surrogate}/gu, '\ufffd'))}`;
}
