export interface Shortcut {
  /** Command on Apple's systems, Control elsewhere. */
  mod: boolean;
  ctrl: boolean;
  alt: boolean;
  shift: boolean;
  meta: boolean;
  /** As `KeyboardEvent.key` has it. */
  key: string;
}

const MODIFIERS = new Map(
  Object.entries({
    mod: 'mod',
    ctrl: 'ctrl',
    control: 'ctrl',
    alt: 'alt',
    option: 'alt',
    shift: 'shift',
    meta: 'meta',
    cmd: 'meta',
  } as const),
);
const NAMED_KEYS =
  'Enter Escape Tab Backspace Delete Insert Home End PageUp PageDown ArrowUp ArrowDown ArrowLeft ArrowRight';
const KEYS = new Map([
  ...NAMED_KEYS.split(' ').map((key) => [key.toLowerCase(), key] as const),
  ...Object.entries({ space: ' ', plus: '+', esc: 'Escape', del: 'Delete', ins: 'Insert' }),
  ...['Up', 'Down', 'Left', 'Right'].map((side) => [side.toLowerCase(), `Arrow${side}`] as const),
]);

/** Reads text such as `Mod+Shift+B`, `F5` or `Ctrl++`. */
export function parseShortcut(text: string): Shortcut | undefined {
  const names = text
    .toLowerCase()
    .replace(/\s/g, '')
    .split(/\+(?!$)/);
  const last = names.pop()!;
  const key = KEYS.get(last) ?? (/^(?:.|f\d\d?)$/u.test(last) ? last.toUpperCase() : undefined);
  const shortcut = { mod: false, ctrl: false, alt: false, shift: false, meta: false };
  for (const name of names) {
    const modifier = MODIFIERS.get(name);
    if (!modifier) return undefined;
    shortcut[modifier] = true;
  }
  return key ? { ...shortcut, key } : undefined;
}
