export type Form = 'large' | 'small' | 'item' | 'majorItem' | 'applicationItem';

/** How a control looks in one place. The same element serves them all. */
export interface Presentation {
  form: Form;
  /** Default: true. A control with no image shows its label regardless. */
  label?: boolean;
  /** Default: true. */
  image?: boolean;
  /** An in-ribbon gallery is collapsed to a button. */
  popup?: boolean;
  /** In a mini toolbar, a font control has only its main parts. */
  compact?: boolean;
  /** Its menu group is disabled. */
  disabled?: boolean;
}

export function isMenuForm(form: Form): boolean {
  return form !== 'large' && form !== 'small';
}
