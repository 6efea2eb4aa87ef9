import type { ReactiveController } from 'lit';
import {
  closestAcross,
  consume,
  containsAcross,
  deepActiveElement,
  isComposing,
  logicalKey,
} from '../base/dom.js';
import { measureNow } from '../base/drawing.js';
import { lettersOf } from '../base/keys.js';
import { activate, faceOf, facesIn, isFace, type Face } from '../face/face.js';
import { RovingFocus } from '../focus/roving-focus.js';
import { fold } from '../focus/type-ahead.js';
import type { Popup } from '../popup/popup.js';
import { popupStack } from '../popup/popup-stack.js';
import type { MenuElement } from './menu.js';

/** Long enough to cross a neighbour on the way to an open submenu. */
const HOVER_DELAY = 220;

/** A split button's disabled button half still leads to its submenu. */
function submenuOf({ spec }: Face): Popup | undefined {
  return spec.popup && spec.disabled ? undefined : spec.submenu;
}

/** The keys and pointer of one menu: arrows, mnemonics and submenus. */
export class MenuNavigation implements ReactiveController {
  readonly #menu: MenuElement;
  readonly #roving: RovingFocus;
  #hovered: Face | undefined;
  #restTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(menu: MenuElement) {
    this.#menu = menu;
    this.#roving = new RovingFocus({
      get shape() {
        return menu.hasGrid ? 'plane' : 'column';
      },
      root: () => menu,
      onMove: () => popupStack.closeOutside(menu),
    });
    menu.addController(this);
    menu.addEventListener('keydown', (event) => this.#isOwn(event) && this.handleKey(event));
    menu.addEventListener('pointermove', (event) => this.#onPointerMove(event));
    menu.addEventListener('pointerleave', () => this.#hover(undefined));
    // Or a submenu that is clicked open and closed at once would come back.
    menu.addEventListener('click', () => clearTimeout(this.#restTimer));
  }

  hostDisconnected(): void {
    this.#hover(undefined);
  }

  takeFocus(where: 'first' | 'last' | 'inside'): void {
    const current = where === 'first' && this.#roving.faces.find(({ spec }) => spec.isCurrent);
    if (current && !this.#menu.matches(':focus-within')) return this.#roving.moveTo(current);
    if (where !== 'inside' && this.#roving.focus(where)) return;
    this.#menu.renderRoot.querySelector<HTMLElement>('.menu')?.focus({ preventScroll: true });
  }

  handleKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || isComposing(event)) return;
    const focused = this.#isOwn(event) ? faceOf(event) : undefined;
    if (focused?.spec.keepsKey?.(event)) return;
    const current = focused ?? this.#hovered;
    const key = logicalKey(event, this.#menu);
    clearTimeout(this.#restTimer);

    const isSideways = key === 'ArrowLeft' || key === 'ArrowRight';
    if (isSideways && focused && !focused.matches('.item') && !focused.spec.isSkipped) {
      // Tiles, swatches and fields stand in rows.
      const { faces } = this.#roving;
      this.#roving.moveTo(
        faces.at((faces.indexOf(focused) + (key === 'ArrowLeft' ? -1 : 1)) % faces.length)!,
      );
    } else if (key === 'ArrowRight') {
      this.#goIn(current);
    } else if (key === 'ArrowLeft') {
      this.#goOut(focused);
    } else if (key === 'ArrowUp' && focused === this.#roving.faces[0] && this.#menu.neighbours.above?.()) {
      this.#menu.neighbours.above()?.takeFocus?.('last');
    } else if (['ArrowDown', 'ArrowUp', 'Home', 'End'].includes(key)) {
      if (focused) return this.#roving.onKeyDown(event);
      this.takeFocus(key === 'ArrowDown' || key === 'Home' ? 'first' : 'last');
    } else if (key === 'Enter' || key === ' ') {
      // A key that was already down when the menu opened was not meant for it.
      if (current && !event.repeat) activate(current, true);
    } else if ([...key].length === 1) {
      if (!event.repeat) this.#onLetter(lettersOf(event), focused);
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

  /** To an item's submenu, else to its second button, else to the next pane. */
  #goIn(face: Face | undefined): void {
    const submenu = face && submenuOf(face);
    const second = face?.nextElementSibling;
    if (submenu) submenu.show('first');
    else if (isFace(second) && second.spec.isSkipped && !second.spec.disabled) second.focus();
    else this.#menu.neighbours.end?.()?.takeFocus?.('first');
  }

  #goOut(face: Face | undefined): void {
    const first = face?.spec.isSkipped && face.previousElementSibling;
    const pane = this.#menu.neighbours.start?.();
    popupStack.closeOutside(this.#menu);
    if (isFace(first)) first.focus();
    else if (pane) pane.takeFocus?.('first');
    else if (popupStack.top?.isSubmenu) popupStack.top.hide();
  }

  /** A mnemonic that one item has runs it. A shared one, or a first letter, only moves. */
  #onLetter(letters: string[], focused: Face | undefined): void {
    this.#menu.beforeLetter?.(letters);
    const faces = measureNow(() => facesIn(closestAcross(this.#menu, '[popover]') ?? this.#menu)).filter(
      ({ role }) => role?.startsWith('menuitem'),
    );
    const markedWith = (letter: string): Face[] =>
      faces.filter(({ spec }) => !spec.disabled && spec.mnemonic?.toUpperCase() === letter);
    const marked = letters.map(markedWith).find((some) => some.length > 0) ?? [];
    if (marked.length === 1) return activate(marked[0]!, true);

    const matches = marked.length
      ? marked
      : faces.filter(({ spec }) => !spec.isSkipped && fold(spec.name).startsWith(fold(letters[0]!)));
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
    if (containsAcross(this.#menu, deepActiveElement(this.#menu)))
      if (face.role?.startsWith('menuitem')) face.focus({ preventScroll: true, focusVisible: false });
    this.#restTimer = setTimeout(() => {
      const submenu = submenuOf(face);
      if (submenu) submenu.show('none');
      else if (popupStack.top?.isSubmenu) popupStack.closeOutside(this.#menu);
    }, HOVER_DELAY);
  }
}
