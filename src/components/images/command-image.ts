import { html, type TemplateResult } from 'lit';
import type { DirectiveResult } from 'lit/directive.js';
import { guard } from 'lit/directives/guard.js';
import type { CommandState } from '../../framework/command-state.js';
import type { ImageKey } from '../../framework/resources.js';
import type { RibbonContext } from '../base/context.js';
import { LOADING } from './image-store.js';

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

export type Picture = TemplateResult | DirectiveResult;

const BLANK_IMAGE = html`<span class="image"></span>`;

/** A command's image at one size. The other size stands in for a missing one. */
export function commandImage(
  context: RibbonContext,
  command: CommandState,
  isLarge: boolean,
): Picture | undefined {
  if ('glyph' in command) return command.glyph as TemplateResult | undefined;
  const contrast = context.environment.contrast.get();
  const keys = contrast ? (isLarge ? LARGE_CONTRAST : SMALL_CONTRAST) : isLarge ? LARGE : SMALL;
  const { icon: path, keepColors } = command.declaration ?? {};
  const icon = path && !keepColors && command.resources.url(path);

  for (const key of keys) {
    const url = command.get(key);
    const drawable = url
      ? context.images.get(url, key.includes('Contrast') ? contrast : undefined, url === icon)
      : undefined;
    if (drawable === undefined) continue;
    if (drawable === LOADING) return BLANK_IMAGE;
    return url === icon
      ? guard([drawable], () => context.images.icon(drawable))
      : html`<img class="image" src=${drawable} alt="" draggable="false" />`;
  }
  return undefined;
}
