import type { Place } from '../places/place.js';
import { escapeXml } from '../xml/escape.js';
import { RIBBON_NAMESPACE } from '../xml/names.js';

export const BLANK = `<?xml version="1.0" encoding="utf-8"?>
<Application xmlns="${RIBBON_NAMESPACE}">
  <Application.Commands/>
  <Application.Views>
    <Ribbon/>
  </Application.Views>
</Application>
`;

/** The editor example's ribbon. Its icons go where any added image would. */
export async function editorRibbon(place: Place): Promise<string> {
  const [{ default: markup }, { default: icons }] = await Promise.all([
    import('../../examples/editor/ribbon.xml?raw'),
    import('virtual:editor-icons'),
  ]);
  const paths = new Map<string, string>();
  for (const [name, { file, svg }] of Object.entries(icons))
    paths.set(name, await place.addImage(file, new Blob([svg], { type: 'image/svg+xml' })));
  return markup
    .replaceAll(' web:KeepColors="true"', '')
    .replace(/(?<=web:Icon=")[^"]+/g, (name) => escapeXml(paths.get(name)!));
}
