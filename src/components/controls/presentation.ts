import type { FontPartName } from '../../definition/font-parts.js';

export type Form = 'large' | 'small' | 'item' | 'majorItem' | 'applicationItem' | 'navItem';

/** How a control looks in one place. The same element serves them all. */
export interface Presentation {
  form: Form;
  /** Default: true. A control with no image shows its label regardless. */
  label?: boolean;
  /** Default: true. */
  image?: boolean;
  /** How many columns an in-ribbon gallery shows in place. */
  columns?: number;
  /** It stands in a grid in a menu, and so is a menu item whatever its form. */
  isTile?: boolean;
  /** Its position from 1 and the count, in a list of which only a part is drawn. */
  place?: [number, number];
  /** It is its group's dialog launcher, which has the same mark whatever its command. */
  isLauncher?: boolean;
  /** A font control takes three rows. */
  isNarrow?: boolean;
  /** In a mini toolbar, a font control has only its main parts. */
  compact?: boolean;
  /** The parts of a font control that the single line has room for. */
  fontParts?: FontPartName[];
  /** Its menu group is disabled. */
  disabled?: boolean;
}

export function isMenuForm(form: Form): boolean {
  return form !== 'large' && form !== 'small';
}
