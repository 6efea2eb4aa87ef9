import { consume } from '../base/dom.js';
import { RovingFocus } from '../focus/roving-focus.js';
import type { PopupContent } from '../popup/popup.js';
import { popupStack } from '../popup/popup-stack.js';

// Importing the package on a server must not throw.
const Base = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

/** Makes its children one Tab stop, with arrow keys inside. It has no looks of its own. */
export class ToolbarElement extends Base implements PopupContent {
  /** Called for Up in the top row, and `onLeaveDown` for Down in the bottom row. */
  onLeaveUp: (() => void) | undefined;
  onLeaveDown: (() => void) | undefined;

  readonly #roving = new RovingFocus({
    shape: 'plane',
    root: () => this,
    onTabIndex: (tabIndex) => (this.tabIndex = tabIndex),
    onLeave: (direction) => (direction === 'up' ? this.onLeaveUp : this.onLeaveDown)?.(),
  });

  constructor() {
    super();
    this.addEventListener('keydown', this.#roving.onKeyDown);
    this.addEventListener('focusin', this.#roving.onFocusIn);
    this.addEventListener('focusout', this.#roving.onFocusOut);
  }

  connectedCallback(): void {
    this.role = 'toolbar';
    this.#roving.reset();
    this.tabIndex = 0;
  }

  takeFocus(where: 'first' | 'last' | 'inside'): boolean {
    return this.#roving.focus(where === 'last' ? where : 'first');
  }

  /** For a toolbar in a popup, while focus is still in the page: Down enters it, and any other key closes the popup. */
  handleKey(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown') return popupStack.closeAll();
    consume(event);
    this.takeFocus('first');
  }
}
