// The example's folders and icons as a Library Description must name them, and back.

/** A URL such as `knownfolder:{…}`, or a Windows path. Anything else is the bare name of a folder. */
const LOCATION = /[\\/]|^(?:[a-z]:|knownfolder:|shell:|::\{|%\w+%)/i;

/** A page never learns where a folder is, so its URL has the name alone. */
export function urlOf(path: string): string {
  return LOCATION.test(path) ? path : `file:///${encodeURIComponent(path)}`;
}

export function pathOf(url: string): string {
  try {
    const name = decodeURIComponent(url.replace(/^file:\/\/\//, ''));
    return urlOf(name) === url && !LOCATION.test(name) ? name || url : url;
  } catch {
    // A Windows path may hold a percent sign that escapes nothing.
    return url;
  }
}

/** The icons of Windows' own libraries. It has no reference for our others, and then shows its usual one. */
export const ICON_REFERENCES: ReadonlyMap<string, string> = new Map([
  ['document', 'imageres.dll,-1002'],
  ['image', 'imageres.dll,-1003'],
  ['music_note_2', 'imageres.dll,-1004'],
  ['video', 'imageres.dll,-1005'],
]);
