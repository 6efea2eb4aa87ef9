/** A URL, SVG text, `library:name`, or a node to copy. */
export type IconSource = string | Node;

export const isSvgText = (source: string): boolean => /^\s*</.test(source);

/** Unlike `instanceof`, it knows the nodes of another window, and needs no DOM. */
export const isNode = (value: unknown): value is Node =>
  typeof (value as Partial<Node> | null | undefined)?.cloneNode === 'function';

export const isIconSource = (value: unknown): value is IconSource =>
  typeof value === 'string' || isNode(value);

/** Two characters at least, so that a Windows drive is no library, and none of the schemes that URLs use. */
const LIBRARY_NAME = /^(?!(?:https?|data|blob|file)$)[a-z][\w-]+$/i;

export const isLibraryName = (name: string): boolean => LIBRARY_NAME.test(name);

/** The two halves of `library:name`. Undefined for any other source. */
export function splitLibraryIcon(source: string): [library: string, name: string] | undefined {
  const colon = source.indexOf(':');
  const isIcon =
    colon > 0 && isLibraryName(source.slice(0, colon)) && /[^/\\]/.test(source.charAt(colon + 1));
  return isIcon ? [source.slice(0, colon), source.slice(colon + 1)] : undefined;
}
