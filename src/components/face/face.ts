import { html, noChange, type ElementPart, type TemplateResult } from 'lit';
import { directive, Directive } from 'lit/directive.js';
import { childrenOf, isVisible } from '../base/dom.js';
import type { Popup, PopupFocus } from '../popup/popup.js';
import type { Tip } from './command-text.js';

/** A popup or a modal dialog. */
export interface Openable {
  readonly role: string;
  readonly isOpen: boolean;
  show(focus: PopupFocus): void;
  hide(): void;
}

/** What can be pressed or focused. Arrow keys, mnemonics, popups and tooltips all work from this. */
export interface FaceSpec {
  name: string;
  /** Its text is its name. With a label as well, the rest of its text would mislead voice control. */
  showsName?: boolean;
  description?: string;
  className?: string;
  role?: 'checkbox' | 'menuitem' | 'menuitemcheckbox' | 'menuitemradio';
  /** Set where the face stands for another command than its element does. */
  commandName?: string;
  disabled?: boolean;
  /** Undefined for what is not a toggle. */
  checked?: boolean;
  /** For `aria-posinset` and `aria-setsize`. */
  place?: [number, number];
  /** Its page is the one on show. */
  isCurrent?: boolean;
  mnemonic?: string;
  /** For `aria-keyshortcuts`. */
  shortcut?: string;
  /** Without this it has no keytip. An empty answer gets an automatic one. */
  keytip?(): string;
  /** A click opens it. */
  popup?: Openable;
  /** A click leaves it open, but does not open it. */
  ownPopup?: Popup;
  /** In a menu, Right and hovering open it. */
  submenu?: Popup;
  /** Arrow keys pass over it, because its neighbour does its work. */
  isSkipped?: boolean;
  tip?(): Tip | undefined;
  run?(): void;
  preview?(): void;
  /** Focuses the last of the page's elements inside it, for a user who comes from that side. */
  focusEnd?(): void;
  /** Whether a key is for the field or the page's content inside it, rather than for the menu or toolbar around it. */
  keepsKey?(event: KeyboardEvent): boolean;
  /** Drops what was typed, when Escape is taken by a popup around it. */
  revert?(): void;
  /** Only a combo box or spinner has it: commits or drops what was typed, because the user has turned elsewhere. */
  settle?(): void;
  /** Takes it off its list, for the Delete key and the right-click menu. */
  remove?(): void;
}

export type Face = HTMLElement & {
  spec: FaceSpec;
  /** Its popup opened as the mouse last went down on it, so the click that follows has nothing left to do. */
  wasOpenedByPress?: boolean;
};

export function isFace(node: unknown): node is Face {
  return node instanceof HTMLElement && 'spec' in node;
}

export function faceOf(event: Event): Face | undefined {
  for (const node of event.composedPath()) {
    if (isFace(node)) return node;
    if (node instanceof HTMLElement && node.popover) break;
  }
  return undefined;
}

/** The faces on show inside `root`, in reading order. Those in its popups are not its own. */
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

/** One binding in place of fifteen, most of them empty. Faces are the bulk of what a tab draws. */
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
