import type { ReactiveController } from 'lit';
import type { CommandUse, SplitButtonDefinition } from '../../definition/controls.js';
import { marksOf } from '../../definition/marks.js';
import { announceAction, sourceOf } from '../../elements/announce.js';
import { complainOfValue } from '../../elements/attributes.js';
import { Declarations } from '../../elements/declarations.js';
import type { Circumstances } from '../../framework/model.js';
import type { Command, Execution } from '../../framework/properties.js';
import type { RibbonContext } from '../base/context.js';
import { isElement } from '../base/dom.js';
import { emit } from '../base/events.js';
import { listenFirst, pathOf } from '../base/listening.js';
import { beforeNextFrame, isWindowGone } from '../base/window.js';
import { prefetchElements } from '../on-demand.js';
import type { UIRibbonElement } from './ribbon.js';

/** Whether the HTML parser may still be adding to an element. */
function isBeingParsed(element: Element): boolean {
  if (element.ownerDocument.readyState !== 'loading') return false;
  for (let at: Node | null = element; at; at = at.parentNode) if (at.nextSibling) return false;
  return element.getRootNode() === element.ownerDocument;
}

let hasPrefetched = false;

/** A control that is added later must show in the next frame, so its code is fetched while the page is idle. */
function prefetchControls(): void {
  if (hasPrefetched) return;
  hasPrefetched = true;
  setTimeout(() => (globalThis.requestIdleCallback ?? setTimeout)(prefetchElements), 500);
}

/** Connects a ribbon to the `ribbon-*` elements inside it. */
export class ChildElements implements ReactiveController {
  readonly declarations: Declarations;
  #listening: AbortController | undefined;
  #hadSlot = false;

  constructor(
    private readonly ribbon: UIRibbonElement,
    private readonly context: () => RibbonContext,
  ) {
    ribbon.addController(this);
    this.declarations = new Declarations(ribbon, {
      model: () => context().model,
      requestSync: () => this.#syncSoon(),
      press: (element, command) => context().runDirectly(element, command),
      showPopup: ({ command }, x, y) => ribbon.framework.getView(command).showAtLocation(x, y),
    });
  }

  hostConnected(): void {
    // An element that is taken out of a ribbon which is off the page cannot tell of it.
    if (this.#hasElements) this.declarations.markChanged();
    const { signal } = (this.#listening = new AbortController());
    // Only so that `pathOf` knows the whole path.
    listenFirst(this.ribbon, 'contextmenu', () => {}, { signal });
    this.ribbon.ownerDocument.addEventListener('contextmenu', (event) => this.#onContextMenu(event), {
      signal,
    });
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  /** For a new framework, and for the first time, when a `src` has just begun to load. */
  hostUpdated(): void {
    this.#syncSoon();
  }

  /** Elements tell of their own coming and going, except through a `<slot>` that passes them on. */
  onSlotChange(): void {
    const hasSlot = this.ribbon.querySelector('slot') !== null;
    if (hasSlot || this.#hadSlot) this.declarations.markChanged();
    this.#hadSlot = hasSlot;
  }

  /** Fires an action's events at its element, if it has one. Returns where the ribbon's own event is to start. */
  announce({ name }: Command, execution: Execution, circumstances?: Circumstances): Element {
    const command = this.context().model.find(name);
    const binding = command && this.declarations.bindingFor(command);
    const source = binding && sourceOf(binding, circumstances?.origin);
    if (binding && circumstances) announceAction(this.declarations, binding, execution, circumstances);
    // A listener may have taken the element away.
    return source?.isConnected ? source : this.ribbon;
  }

  /** Fires `ribbon-open`, and takes in what its listeners add. */
  announceOpening(use: CommandUse, command = this.context().model.commandOf(use)): void {
    const { isButtonHalf, origin } = marksOf(use);
    const whole = isButtonHalf
      ? this.context().model.commandOf((use as SplitButtonDefinition).buttonItem!)
      : command;
    const binding = this.declarations.bindingFor(whole);
    emit((origin as Element | undefined) ?? (binding && sourceOf(binding)) ?? this.ribbon, 'ribbon-open', {
      command: whole.command,
    });
    this.declarations.sync();
  }

  get #hasElements(): boolean {
    return [...this.declarations.elements].length > 0;
  }

  #syncSoon(): void {
    queueMicrotask(() => {
      const { ribbon, declarations } = this;
      if (!ribbon.hasUpdated || ribbon.isUpdatePending || isWindowGone()) return;
      if (declarations.hasChanged && isBeingParsed(ribbon)) return this.#syncOnceParsed();
      declarations.sync();
      if (!hasPrefetched && this.#hasElements) prefetchControls();
    });
  }

  /** A page that is not in view has no frames. */
  #syncOnceParsed(): void {
    beforeNextFrame(this.ribbon, this.#retry);
    this.ribbon.ownerDocument.addEventListener('DOMContentLoaded', this.#retry, { once: true });
  }

  readonly #retry = (): void => this.#syncSoon();

  /** The popup whose `for` matches nearest to the click opens. */
  #onContextMenu(event: MouseEvent): void {
    const popups = [...this.declarations.elements].filter((element) =>
      element.matches('ribbon-context-popup[for]:not([disabled], [hidden])'),
    );
    for (const target of event.defaultPrevented ? [] : pathOf(event)) {
      const popup = isElement(target) && popups.find((each) => isFor(each, target));
      if (!popup) continue;
      event.preventDefault();
      return this.declarations.showPopup(popup, event.clientX, event.clientY);
    }
  }
}

function isFor(popup: Element, target: Element): boolean {
  try {
    return target.matches(popup.getAttribute('for')!);
  } catch {
    return complainOfValue(popup, 'for', 'a selector') ?? false;
  }
}
