import type { LitElement, ReactiveController } from 'lit';
import { consume, cssString, isComposing } from '../base/dom.js';
import { afterDrawing, afterRedraws } from '../base/drawing.js';
import { isApple, lettersOf } from '../base/keys.js';
import { listenFirst } from '../base/listening.js';
import { beforeNextFrame, windowOf } from '../base/window.js';
import { activate, facesIn } from '../face/face.js';
import { focusInView } from '../focus/focusables.js';
import type { Modal } from '../popup/modal.js';
import { existingOverlay, overlay } from '../popup/overlay.js';
import type { Popup } from '../popup/popup.js';
import { popupStack } from '../popup/popup-stack.js';
import { currentLevel, type Keytip, type KeytipLevel } from './keytip-level.js';
import type { KeytipsElement } from './keytips.js';

const MODIFIER_KEYS = ['Shift', 'Control', 'Alt', 'AltGraph', 'Meta', 'CapsLock'];

const isChord = ({ ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean => ctrlKey || metaKey || shiftKey;

/** What keytips need from their ribbon. */
export interface KeytipHost {
  /** The popup in which a minimised ribbon shows a tab. */
  floatingTab: Popup;
  /** Whether this is the ribbon that the user means by Alt or F10. */
  isActive(): boolean;
  listensToAlt(): boolean;
  modal(): Modal | undefined;
  openTab(): void;
  giveFocusBack(): void;
}

/** Keytips on a tap of Alt or on F10. While they show, focus is in the ribbon, out of reach of any input method. */
export class KeytipMode implements ReactiveController {
  /** Set while keytips show. */
  #showing: AbortController | undefined;
  #isInTab = false;
  #typed = '';
  /** Alt is down, and nothing else has been since. */
  #isTapping = false;
  /** The last key that began or continued a keytip. */
  #lastTaken: KeyboardEvent | undefined;
  #listening: AbortController | undefined;

  constructor(
    private readonly ribbon: LitElement,
    private readonly host: KeytipHost,
  ) {
    ribbon.addController(this);
  }

  hostConnected(): void {
    const { signal } = (this.#listening = new AbortController());
    listenFirst(this.ribbon, 'keydown', (event) => this.#onKeyDownFirst(event), { signal });
    windowOf(this.ribbon).addEventListener('keyup', (event) => this.#onKeyUp(event), { signal });
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.hide();
  }

  /** Ends the mode, and leaves focus where it is. */
  hide(): void {
    if (!this.#isOn) return;
    this.#showing?.abort();
    this.#showing = undefined;
    existingOverlay<KeytipsElement>(this.ribbon, 'keytips')?.show([]);
  }

  /** For keys that the page has passed over. Returns true for one that it took. */
  onPageKey(event: KeyboardEvent): boolean {
    if (event.key === 'F10' && !isChord(event) && !event.altKey)
      return this.host.isActive() && this.#toggle();
    // On Apple's keyboards Option types characters, and with the number pad Alt does.
    const isShortWay =
      event.altKey &&
      !isChord(event) &&
      !isApple() &&
      !event.code.startsWith('Numpad') &&
      !event.getModifierState('AltGraph');
    const [letter] = lettersOf(event);
    if (!isShortWay || !letter || !this.#listensToAlt) return false;
    if (this.ribbon.ownerDocument.querySelector(`[accesskey=${cssString(letter)} i]`)) return false;

    if (!this.#isOn) {
      if (popupStack.top) return false;
      this.#isInTab = false;
      this.#typed = '';
    }
    const match = this.#match(event);
    if (match === undefined) this.#leave();
    else if (this.#isOn || this.#enter()) this.#type(match);
    return match !== undefined;
  }

  get #isOn(): boolean {
    return this.#showing !== undefined;
  }

  get #listensToAlt(): boolean {
    return this.host.listensToAlt() && this.host.isActive();
  }

  get #level(): KeytipLevel {
    return currentLevel(this.ribbon, this.#isInTab, this.host.modal()?.element);
  }

  /** Only from the first key on: a wheel listener on the window has a cost for every page that never uses keytips. */
  #listenForInterruptions(): void {
    const options = { signal: this.#listening!.signal, capture: true, passive: true };
    for (const type of ['pointerdown', 'wheel', 'resize', 'blur'])
      windowOf(this.ribbon).addEventListener(type, this.#interrupt, options);
  }

  readonly #interrupt = (event: Event): void => {
    if (event.type === 'blur' && event.target !== event.currentTarget) return;
    this.#isTapping = false;
    this.#leave();
  };

  #onKeyDownFirst(event: KeyboardEvent): void {
    const { key } = event;
    if (event.altKey || key === 'Alt' || key === 'F10') this.#listenForInterruptions();
    if (key !== 'Alt') this.#isTapping = false;
    else if (!event.repeat) this.#isTapping = !isChord(event);
    if (
      !this.#isOn ||
      MODIFIER_KEYS.includes(key) ||
      isComposing(event) ||
      (key === 'F10' && !event.shiftKey)
    )
      return;

    if (key === 'Escape') return this.#goBack(event);
    if (event.ctrlKey || event.metaKey) return this.#leave();
    if (lettersOf(event).length === 0 || key === ' ') return this.hide();
    if (this.#level.isMenu) return this.#showSoon();
    // The page gets an Alt chord first. If it takes it, the keytips are in its way.
    if (event.altKey) return void setTimeout(() => this.#lastTaken === event || this.#leave());
    consume(event);
    const match = this.#match(event);
    if (match !== undefined) this.#type(match);
  }

  #onKeyUp(event: KeyboardEvent): void {
    if (event.key !== 'Alt' || !this.#isTapping) return;
    this.#isTapping = false;
    // Cancelled, or the browser's own menu would take focus.
    if (!event.defaultPrevented && this.#listensToAlt && this.#toggle()) event.preventDefault();
  }

  /** What has been typed with this key added, if that begins a keytip. */
  #match(event: KeyboardEvent): string | undefined {
    const { keytips } = this.#level;
    const match = lettersOf(event)
      .map((letter) => this.#typed + letter)
      .find((typed) => keytips.some(({ text }) => text.startsWith(typed)));
    if (match !== undefined) this.#lastTaken = event;
    return match;
  }

  #toggle(): boolean {
    if (!this.#isOn) return this.#enter();
    popupStack.closeAll();
    this.#leave();
    return true;
  }

  #enter(): boolean {
    const row = this.ribbon.renderRoot.querySelector('.tab-row');
    const faces = row ? facesIn(row) : [];
    if (faces.length === 0) return false;
    popupStack.closeAll();
    const first = faces.find(({ ariaSelected }) => ariaSelected === 'true') ?? faces[0]!;
    if (this.host.modal()) first.focus({ preventScroll: true });
    else focusInView(this.ribbon, first);
    afterRedraws(this.ribbon, () => this.#followRedraw(), (this.#showing = new AbortController()).signal);
    this.#isInTab = false;
    this.#typed = '';
    this.#show();
    return true;
  }

  #leave(): void {
    if (!this.#isOn) return;
    this.hide();
    if (!popupStack.top && !this.host.modal()) this.host.giveFocusBack();
  }

  #goBack(event: KeyboardEvent): void {
    consume(event);
    event.stopImmediatePropagation();
    const { top } = popupStack;
    if (this.#typed) this.#typed = '';
    else if (top && top !== this.host.floatingTab) top.hide();
    else if (this.host.modal()) this.host.modal()!.hide();
    else if (!this.#isInTab) return this.#leave();
    else {
      top?.hide();
      this.#isInTab = false;
    }
    this.#show();
  }

  #type(typed: string): void {
    const chosen = this.#level.keytips.find(({ text }) => text === typed);
    if (chosen?.face.spec.disabled) return;
    this.#typed = chosen ? '' : typed;
    if (chosen) this.#choose(chosen);
    this.#show();
    // A tab that is shown for the first time is scaled just before the next paint.
    if (chosen) beforeNextFrame(this.ribbon, () => this.#showSoon());
  }

  #choose({ face }: Keytip): void {
    face.focus();
    if (face.role === 'tab') {
      face.spec.run?.();
      this.host.openTab();
      this.#isInTab = true;
    } else {
      if (!face.spec.popup) this.hide();
      activate(face, true);
      if (face.spec.popup && popupStack.top?.role === 'listbox') this.hide();
    }
  }

  /** The application may switch tabs, or hide and disable controls, while their keytips show. */
  #followRedraw(): void {
    const { renderRoot } = this.ribbon;
    if (!renderRoot.querySelector('.tab-row')) return this.#leave();
    if (!renderRoot.querySelector('#panel')) this.#isInTab = false;
    if (!this.#level.keytips.some(({ text }) => text.startsWith(this.#typed))) this.#typed = '';
    this.#show();
  }

  #showSoon(): void {
    windowOf(this.ribbon).setTimeout(() => this.#show());
  }

  #show(): void {
    afterDrawing(() => {
      if (!this.#isOn) return;
      const keytips = this.#level.keytips.filter(({ text }) => text.startsWith(this.#typed));
      overlay<KeytipsElement>(this.ribbon, 'keytips')?.show(keytips);
    });
  }
}
