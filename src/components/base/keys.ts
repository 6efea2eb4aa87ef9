import { parseShortcut, type Shortcut } from '../../definition/shortcut.js';
import type { CommandState } from '../../framework/command-state.js';

export const SEARCH_SHORTCUT = 'Alt+Q';

export const isApple = (): boolean => /Mac|iP/.test(navigator.platform);

/** The letter or digit on the same key of a US keyboard. */
function latinOf({ code }: KeyboardEvent): string | undefined {
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1];
}

/** What a key may stand for, best first. On a Cyrillic or Greek keyboard, for one, its place counts too. */
export function lettersOf(event: KeyboardEvent): string[] {
  const { key } = event;
  if ([...key].length !== 1) return [];
  const latin =
    /[^\p{sc=Latin}\p{sc=Common}]/u.test(key) || event.code.startsWith('Digit') ? latinOf(event) : undefined;
  return latin ? [key.toUpperCase(), latin] : [key.toUpperCase()];
}

const shortcuts = new Map<string, Shortcut | undefined>();

/** With `Mod` settled for this platform. Each key press meets every shortcut, so each is read once. */
function shortcutOf(text: string | undefined): Omit<Shortcut, 'mod'> | undefined {
  if (!text) return undefined;
  if (!shortcuts.has(text)) shortcuts.set(text, parseShortcut(text));
  const shortcut = shortcuts.get(text);
  return shortcut?.mod ? { ...shortcut, [isApple() ? 'meta' : 'ctrl']: true } : shortcut;
}

export function isShortcut(event: KeyboardEvent, text: string): boolean {
  const shortcut = shortcutOf(text);
  if (!shortcut || event.getModifierState('AltGraph')) return false;
  const { key, ctrl, alt, shift, meta } = shortcut;
  // A sign such as + may need Shift to be typed at all.
  const isShiftFree = !shift && /^[^\p{L}\d ]$/u.test(key) && event.key === key;
  if (
    ctrl !== event.ctrlKey ||
    alt !== event.altKey ||
    meta !== event.metaKey ||
    (shift !== event.shiftKey && !isShiftFree)
  )
    return false;
  // Option changes the character, so there the key's place counts.
  return event.key === key || lettersOf(event).includes(key) || (alt && isApple() && latinOf(event) === key);
}

const APPLE_SIGNS = { ctrl: '⌃', alt: '⌥', shift: '⇧', meta: '⌘' };
const SHOWN_NAMES = { ctrl: 'Ctrl+', alt: 'Alt+', shift: 'Shift+', meta: 'Meta+' };
const ARIA_NAMES = { ctrl: 'Control+', alt: 'Alt+', shift: 'Shift+', meta: 'Meta+' };

/** A shortcut as people read it on this platform, and as `aria-keyshortcuts` wants it. */
export function spellShortcut(text: string | undefined): { shown: string; aria: string } | undefined {
  const shortcut = shortcutOf(text);
  if (!shortcut) return undefined;
  const modifiers = (names: typeof SHOWN_NAMES): string =>
    (['ctrl', 'alt', 'shift', 'meta'] as const)
      .map((modifier) => (shortcut[modifier] ? names[modifier] : ''))
      .join('');
  const key = shortcut.key.replace(' ', 'Space');
  return {
    shown: modifiers(isApple() ? APPLE_SIGNS : SHOWN_NAMES) + key.replace('Arrow', ''),
    aria: modifiers(ARIA_NAMES) + key.replace('+', 'Plus'),
  };
}

export function shortcutFor({ declaration }: CommandState): { shown: string; aria: string } | undefined {
  return spellShortcut(declaration?.shortcut);
}

export function isTypingTarget(event: Event): boolean {
  const target = event.composedPath()[0];
  return (
    target instanceof HTMLElement && (target.isContentEditable || target.matches('input, textarea, select'))
  );
}
