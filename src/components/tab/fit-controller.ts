import type { ReactiveController } from 'lit';
import { Watcher } from '../../framework/signal.js';
import { containsAcross, deepActiveElement, isRendered } from '../base/dom.js';
import { afterDrawing } from '../base/drawing.js';
import { rearrange } from '../base/moves.js';
import { beforeNextFrame, onFontsLoaded, SizeObserver } from '../base/window.js';
import { facesIn } from '../face/face.js';
import { REMEASURE } from '../group/width-watcher.js';
import { popupStack } from '../popup/popup-stack.js';
import type { TabElement } from './tab.js';
import type { TabScaler } from './tab-scaler.js';

/** Decides when a tab is scaled: always before a paint, and with the user's focus and popups spared. */
export class FitController implements ReactiveController {
  isSuspended = false;
  #scaler: TabScaler | undefined;
  #width = 0;
  #isFrameRequested = false;
  #listening: AbortController | undefined;
  #isFitting = false;
  #needsMeasuring = false;

  // Groups are deeper than the tab, so what a fit does to them is delivered in the same frame, without a loop.
  readonly #observer = new SizeObserver((entries) => {
    const own = entries.find(({ target }) => target === this.tab);
    if (this.isSuspended) return;
    if (own?.contentRect.width === 0) return void (this.#width = 0);
    const hasGroups = entries.length > (own ? 1 : 0);
    if (hasGroups && this.#width > 0 && this.#scaler?.isOutdated) this.remeasure();
    if (!own) return;
    this.#width = own.contentRect.width;
    if (this.#needsMeasuring || !this.#scaler?.suits(this.#width)) this.#fit();
  });

  // The observer would see it too, but only once the frame is laid out, and so a frame late.
  readonly #widthWatcher = new Watcher(() => this.#width > 0 && !this.isSuspended && this.#fitInNextFrame());

  constructor(private readonly tab: TabElement) {
    tab.addController(this);
    tab.addEventListener(REMEASURE, (event) => {
      event.stopPropagation();
      this.remeasure();
    });
  }

  /** Scales these groups from now on. */
  use(scaler: TabScaler): void {
    for (const group of this.#scaler?.groups ?? []) this.#observer.unobserve(group);
    this.#scaler = scaler;
    if (this.tab.isConnected) this.#observeGroups();
    if (this.#width > 0) this.remeasure();
  }

  hostConnected(): void {
    this.#widthWatcher.run(() => this.tab.context.model.widths.get());
    this.#widthWatcher.connect();
    this.#observer.observe(this.tab);
    this.#observeGroups();
    onFontsLoaded(this.tab, this.remeasure, (this.#listening = new AbortController()).signal);
  }

  hostDisconnected(): void {
    this.#widthWatcher.disconnect();
    this.#observer.disconnect();
    this.#listening?.abort();
    this.#isFrameRequested = false;
  }

  readonly remeasure = (): void => {
    if (this.#isFitting) return;
    this.#needsMeasuring = true;
    this.#fitInNextFrame();
  };

  #fitInNextFrame(): void {
    if (this.#isFrameRequested) return;
    this.#isFrameRequested = true;
    beforeNextFrame(this.tab, () => {
      this.#isFrameRequested = false;
      if (this.isSuspended || !this.tab.isConnected) return;
      this.#needsMeasuring ||= Boolean(this.#scaler?.isOutdated);
      if (!this.#needsMeasuring) return;
      // Measuring redraws the groups, which would close a menu under the user's pointer.
      if (popupStack.hasOpenIn(this.tab)) this.#fitInNextFrame();
      else this.#fit();
    });
  }

  #observeGroups(): void {
    for (const group of this.#scaler?.groups ?? []) this.#observer.observe(group, this.tab);
  }

  #fit(): void {
    afterDrawing(() => this.#fitDrawnGroups());
  }

  #fitDrawnGroups(): void {
    const { tab } = this;
    const scaler = this.#scaler;
    if (!scaler || this.#width === 0 || this.isSuspended || !isRendered(tab)) return;
    const measuresAnew = this.#needsMeasuring && !popupStack.hasOpenIn(tab);
    if (measuresAnew) {
      this.#needsMeasuring = false;
      scaler.forget();
    }

    const focused = deepActiveElement(tab);
    const focusedGroup = scaler.groups.find((group) => containsAcross(group, focused));
    let hasChanged = false;
    this.#isFitting = true;
    try {
      // Measuring may collapse a group for a moment, with the field that the user is typing in.
      rearrange(tab, () =>
        scaler.fit(this.#width, tab.overflowWidth, () => {
          if (popupStack.hasOpenIn(tab)) popupStack.closeOutside(tab);
          hasChanged = true;
        }),
      );
      if (hasChanged || measuresAnew) tab.onFitted();
    } finally {
      this.#isFitting = false;
    }
    if (!hasChanged || !focused || !focusedGroup) return;
    const heir = isRendered(focused) ? focused : (facesIn(focusedGroup)[0] ?? facesIn(tab).at(-1));
    heir?.focus({ preventScroll: true });
  }
}
