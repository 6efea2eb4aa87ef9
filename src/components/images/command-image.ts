import type { CommandState } from '../../framework/command-state.js';
import type { ImageKey } from '../../framework/resources.js';
import type { RibbonContext } from '../base/context.js';
import { fontGlyph } from './font-glyphs.js';
import type { IconSize } from './icon-libraries.js';
import type { Image } from './picture.js';

const LARGE: ImageKey[] = ['LargeImage', 'SmallImage'];
const SMALL: ImageKey[] = ['SmallImage', 'LargeImage'];
const LARGE_CONTRAST: ImageKey[] = [
  'LargeHighContrastImage',
  'LargeImage',
  'SmallHighContrastImage',
  'SmallImage',
];
const SMALL_CONTRAST: ImageKey[] = [
  'SmallHighContrastImage',
  'SmallImage',
  'LargeHighContrastImage',
  'LargeImage',
];

/**
 * A command's image at one size. The other size stands in for a missing one. Its icon goes before the images of the
 * markup, but not before one that the application gives.
 */
export function commandImage(
  { environment, images, icons }: RibbonContext,
  command: CommandState,
  isLarge: boolean,
  size: IconSize = isLarge ? 32 : 16,
): Image | undefined {
  const contrast = environment.contrast.get();
  const keys = contrast ? (isLarge ? LARGE_CONTRAST : SMALL_CONTRAST) : isLarge ? LARGE : SMALL;
  const { declaration, resources } = command;
  const icon = command.get('Icon');

  for (const key of keys) {
    const url = icon || declaration?.icon ? command.given(key) : command.get(key);
    const isIcon = icon && (url === undefined || (typeof icon === 'string' && url === resources.url(icon)));
    const picture = isIcon
      ? icons.pictureOf(icon, { size, keepsColors: Boolean(declaration?.keepColors), resources })
      : url && images.pictureOf(url, 'bitmap', key.includes('Contrast') ? contrast : undefined);
    if (picture) return picture;
  }
  const { partOf } = command.entry;
  return partOf && fontGlyph(partOf.part);
}
