import { parseShortcut, type Shortcut } from '../../definition/shortcut.js';
import type { CommandState } from '../../framework/command-state.js';
import { isElement } from './dom.js';
import { pathOf } from './listening.js';

export const SEARCH_SHORTCUT = 'Alt+Q';

export const isApple = (): boolean => /Mac|iP/.test(navigator.platform);

/** The letter or digit on the same key of a US keyboard. */
function latinOf({ code }: KeyboardEvent): string | undefined {
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1];
}

/**
 * The upper-case characters that a key press can match, best first: the one typed, then the one on the same key of a
 * US keyboard. The second lets Ctrl+C work on a Cyrillic or Greek layout.
 */
export function lettersOf(event: KeyboardEvent): string[] {
  const { key } = event;
  if ([...key].length !== 1) return [];
  const latin =
    /[^\p{sc=Latin}\p{sc=Common}]/u.test(key) || event.code.startsWith('Digit') ? latinOf(event) : undefined;
  return latin ? [key.toUpperCase(), latin] : [key.toUpperCase()];
}

const shortcuts = new Map<string, Shortcut | undefined>();

/** Parses a shortcut, with `Mod` as Meta or Ctrl. It is cached, because each key press is tested against them all. */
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
  const ignoresShift = !shift && /^[^\p{L}\d ]$/u.test(key) && event.key === key;
  if (
    ctrl !== event.ctrlKey ||
    alt !== event.altKey ||
    meta !== event.metaKey ||
    (shift !== event.shiftKey && !ignoresShift)
  )
    return false;
  // On Apple's systems Option changes the character, so the physical key is compared too.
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
  const target = pathOf(event)[0];
  return isElement(target) && (target.isContentEditable || target.matches('input, textarea, select'));
}
