import type { LitElement, ReactiveController } from 'lit';
import {
  closestAcross,
  consume,
  containsAcross,
  deepActiveElement,
  isComposing,
  logicalKey,
} from '../shared/dom.js';
import { activate, faceOf, facesIn, type Face } from '../shared/face.js';
import { popupStack } from '../shared/popup-stack.js';
import { RovingFocus } from '../shared/roving-focus.js';

/** Long enough to cross a neighbour on the way to an open submenu. */
const REST_DELAY = 220;

/** The keys and pointer of one menu: arrows, mnemonics and submenus. */
export class MenuNavigation implements ReactiveController {
  readonly #menu: LitElement;
  readonly #roving: RovingFocus;
  #hovered: Face | undefined;
  #restTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(menu: LitElement) {
    this.#menu = menu;
    this.#roving = new RovingFocus({
      shape: 'column',
      root: () => menu,
      onMove: () => popupStack.closeOutside(menu),
    });
    menu.addController(this);
    menu.addEventListener('keydown', (event) => this.#isOwn(event) && this.handleKey(event));
    menu.addEventListener('pointermove', (event) => this.#onPointerMove(event));
    menu.addEventListener('pointerleave', () => this.#hover(undefined));
  }

  hostDisconnected(): void {
    this.#hover(undefined);
  }

  takeFocus(where: 'first' | 'last' | 'inside'): void {
    if (where !== 'inside' && this.#roving.focus(where)) return;
    this.#menu.renderRoot.querySelector<HTMLElement>('[role=menu]')?.focus({ preventScroll: true });
  }

  handleKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || isComposing(event)) return;
    const focused = this.#isOwn(event) ? faceOf(event) : undefined;
    const current = focused ?? this.#hovered;
    const key = logicalKey(event, this.#menu);
    clearTimeout(this.#restTimer);

    if (key === 'ArrowRight') {
      if (!current?.spec.disabled || !current.spec.popup) current?.spec.submenu?.show('first');
    } else if (key === 'ArrowLeft') {
      this.#closeIfSubmenu();
    } else if (['ArrowDown', 'ArrowUp', 'Home', 'End'].includes(key)) {
      if (focused) return this.#roving.onKeyDown(event);
      this.takeFocus(key === 'ArrowDown' || key === 'Home' ? 'first' : 'last');
    } else if (key === 'Enter' || key === ' ') {
      if (current) activate(current, true);
    } else if ([...key].length === 1) {
      this.#onLetter(key.toLowerCase(), focused);
    } else if (key !== 'Backspace' && key !== 'Delete') {
      return;
    }
    consume(event);
  }

  /** Events from a submenu pass through here too. */
  #isOwn(event: Event): boolean {
    const origin = event.composedPath()[0] as Element;
    return (
      containsAcross(this.#menu, origin) &&
      closestAcross(origin, '[popover]') === closestAcross(this.#menu, '[popover]')
    );
  }

  #closeIfSubmenu(): void {
    popupStack.closeOutside(this.#menu);
    const { top } = popupStack;
    if (top?.isSubmenu) top.hide();
  }

  /** A mnemonic that one item has runs it. A shared one, or a first letter, only moves. */
  #onLetter(letter: string, focused: Face | undefined): void {
    const faces = facesIn(this.#menu);
    const marked = faces.filter(({ spec }) => !spec.disabled && spec.mnemonic?.toLowerCase() === letter);
    if (marked.length === 1) return activate(marked[0]!, true);

    const matches = marked.length
      ? marked
      : faces.filter(({ spec }) => !spec.isSkipped && spec.name.toLowerCase().startsWith(letter));
    const at = focused ? faces.indexOf(focused) : -1;
    const next = matches.find((face) => faces.indexOf(face) > at) ?? matches[0];
    if (next) this.#roving.moveTo(next);
  }

  #onPointerMove(event: PointerEvent): void {
    if (event.pointerType !== 'touch') this.#hover(this.#isOwn(event) ? faceOf(event) : undefined);
  }

  #hover(face: Face | undefined): void {
    if (face === this.#hovered) return;
    this.#hovered = face;
    clearTimeout(this.#restTimer);
    if (!face) return;
    // Focus follows the pointer only once it is in the menu, so that one item at a time is marked.
    if (containsAcross(this.#menu, deepActiveElement(document)))
      face.focus({ preventScroll: true, focusVisible: false });
    this.#restTimer = setTimeout(() => {
      const { submenu, popup, disabled } = face.spec;
      if (submenu && !(popup && disabled)) submenu.show('none');
      else popupStack.closeOutside(this.#menu);
    }, REST_DELAY);
  }
}
