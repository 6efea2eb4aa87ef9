import { html, noChange, type ElementPart, type TemplateResult } from 'lit';
import { directive, Directive } from 'lit/directive.js';
import { childrenOf, isElement, isVisible } from '../base/dom.js';
import type { Popup, PopupFocus } from '../popup/popup.js';
import type { Tip } from './command-text.js';

/** A popup or a modal dialog. */
export interface Openable {
  readonly role: string;
  readonly isOpen: boolean;
  show(focus: PopupFocus): void;
  hide(): void;
}

/**
 * Describes a face: a button, menu item or field that can be pressed or focused. Arrow keys, mnemonics, keytips,
 * popups and tooltips read this, and so need not know the kind of control.
 */
export interface FaceSpec {
  /** The accessible name. */
  name: string;
  /** Its visible text serves as its accessible name. It gets no `aria-label`, which would mislead voice control. */
  showsName?: boolean;
  description?: string;
  className?: string;
  role?: 'checkbox' | 'radio' | 'menuitem' | 'menuitemcheckbox' | 'menuitemradio';
  /** Its `command` attribute, where that differs from its control's. */
  commandName?: string;
  disabled?: boolean;
  /** Undefined for what is not a toggle. */
  checked?: boolean;
  /** For `aria-posinset` and `aria-setsize`. */
  place?: [number, number];
  /** In a backstage: its page is the one shown. Sets `aria-current`. */
  isCurrent?: boolean;
  mnemonic?: string;
  /** For `aria-keyshortcuts`. */
  shortcut?: string;
  /** Returns its keytip, or an empty string for an automatic one. Without this function it has no keytip. */
  keytip?(): string;
  /** The popup or dialog that a click on it opens and closes. */
  popup?: Openable;
  /** A popup that a click on it neither opens nor closes, such as the list under a combo box's text field. */
  ownPopup?: Popup;
  /** In a menu: the popup that the Right key and hovering open. */
  submenu?: Popup;
  /** Arrow keys skip it, because it is reached through the face beside it, as a recent item's pin is. */
  isSkipped?: boolean;
  tip?(): Tip | undefined;
  run?(): void;
  preview?(): void;
  /**
   * For a face that holds the page's content: focuses the last element in it. Called when an arrow key enters
   * backwards.
   */
  focusEnd?(): void;
  /** Return true for a key that the face handles itself, so that the menu or toolbar around it leaves the key alone. */
  keepsKey?(event: KeyboardEvent): boolean;
  /** For a field: discards the typed text. Called when Escape closes a popup, since the field never gets that key. */
  revert?(): void;
  /** For a combo box or spinner: commits or discards the typed text, as on blur. `settleTypedText` calls it. */
  settle?(): void;
  /** Removes its item from the list. The Delete key and the right-click menu call it. */
  remove?(): void;
}

/** An element that carries a `FaceSpec`. */
export type Face = HTMLElement & {
  spec: FaceSpec;
  /** The last `mousedown` on it opened its popup, so the `click` that follows must not close it again. */
  wasOpenedByPress?: boolean;
};

export function isFace(node: unknown): node is Face {
  return isElement(node) && 'spec' in node;
}

/** The face on which an event happened. The search stops at the edge of a popup. */
export function faceOf(event: Event): Face | undefined {
  for (const node of event.composedPath()) {
    if (isFace(node)) return node;
    if (isElement(node, '[popover]')) break;
  }
  return undefined;
}

/** The visible faces inside `root`, in reading order, without those in its popups and dialogs. */
export function facesIn(root: Element, found: Face[] = []): Face[] {
  for (const child of childrenOf(root)) {
    if (isFace(child)) {
      if (isVisible(child)) found.push(child);
    } else if (!child.matches('[popover], dialog')) {
      facesIn(child, found);
    }
  }
  return found;
}

/** Does what a click on the face does: runs it or toggles its popup. `byKeyboard` moves focus into the popup. */
export function activate({ spec }: Face, byKeyboard: boolean): void {
  const { disabled, popup, submenu } = spec;
  if (disabled) return;
  if (!popup) spec.run?.();
  else if (popup.isOpen && !submenu) popup.hide();
  else popup.show(byKeyboard ? 'first' : 'none');
}

/** Whether a click on a face is only the end of the press that opened its popup. */
export function endsOpeningPress({ currentTarget, detail }: MouseEvent): boolean {
  return detail > 0 && Boolean((currentTarget as Face).wasOpenedByPress);
}

function onClick(event: MouseEvent): void {
  if (!endsOpeningPress(event)) activate(event.currentTarget as Face, event.detail === 0);
}

type Attributes = Record<string, string | number | boolean | undefined>;

function attributesOf(spec: FaceSpec): Attributes {
  const { role, checked } = spec;
  const popup = spec.popup ?? spec.submenu;
  return {
    class: `face ${spec.className ?? ''}`,
    role,
    command: spec.commandName,
    'aria-label': spec.showsName ? undefined : spec.name,
    'aria-description': spec.description || undefined,
    'aria-keyshortcuts': spec.shortcut,
    'aria-disabled': spec.disabled || undefined,
    'aria-pressed': role ? undefined : checked,
    'aria-checked': role && checked,
    'aria-current': spec.isCurrent ? 'page' : undefined,
    'aria-haspopup': popup?.role,
    'aria-expanded': popup?.isOpen,
    'aria-posinset': spec.place?.[0],
    'aria-setsize': spec.place?.[1],
  };
}

/**
 * Sets all of a face's attributes through one Lit binding. Fifteen bindings on each face would slow a tab's first
 * draw.
 */
class FaceDirective extends Directive {
  #written: Attributes | undefined;

  render(_spec: FaceSpec): typeof noChange {
    return noChange;
  }

  override update({ element }: ElementPart, [spec]: [FaceSpec]): typeof noChange {
    const face = element as Face;
    const attributes = attributesOf(spec);
    if (!this.#written) face.addEventListener('click', onClick);
    for (const name in attributes) {
      const value = attributes[name];
      if (value === this.#written?.[name]) continue;
      if (value === undefined) face.removeAttribute(name);
      else face.setAttribute(name, String(value));
    }
    this.#written = attributes;
    face.spec = spec;
    return noChange;
  }
}

const asFace = directive(FaceDirective);

export function renderFace(spec: FaceSpec, content: unknown): TemplateResult {
  return html`<button type="button" tabindex="-1" part="control" ${asFace(spec)}>${content}</button>`;
}
