import type { GlobalProperties } from '../../framework/global-properties.js';
import { contrast, isDark, readableOn } from './contrast.js';

const LEAST_TEXT_CONTRAST = 4.5;

/** The Windows colour keys as declarations of our tokens. Like Windows, it overrules text that could not be read. */
export function globalColorStyle(globals: GlobalProperties): string {
  const background = globals.get('GlobalBackgroundColor');
  const button = globals.get('ApplicationButtonColor');
  let text = globals.get('GlobalTextColor');
  const declarations: Record<string, string> = {
    'color-scheme': globals.get('DarkModeRibbon') ? 'dark' : '',
    '--ui-ribbon-accent': globals.get('GlobalHighlightColor'),
    '--ui-ribbon-application-button-background': button,
    '--ui-ribbon-application-button-text': button && readableOn(button),
  };
  if (background) {
    const dark = isDark(background);
    if (!text || contrast(text, background) < LEAST_TEXT_CONTRAST) text = readableOn(background);
    declarations['color-scheme'] = dark ? 'dark' : 'light';
    declarations['--ui-ribbon-background'] = background;
    declarations['--ui-ribbon-card-background'] =
      `color-mix(in srgb, ${background}, ${dark ? '#000 45%' : '#fff 70%'})`;
  } else if (text) {
    const orDefault = (surface: string): string =>
      contrast(text, surface) < LEAST_TEXT_CONTRAST ? readableOn(surface) : text;
    text = `light-dark(${orDefault('#f3f4f6')}, ${orDefault('#2a2a2c')})`;
  }
  declarations['--ui-ribbon-text'] = text;
  return Object.entries(declarations)
    .flatMap(([name, value]) => (value ? `${name}: ${value}` : []))
    .join(';');
}
