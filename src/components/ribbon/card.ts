import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { TabDefinition } from '../../definition/ribbon.js';
import type { RibbonContext } from '../shared/context.js';
import { Popup } from '../shared/popup.js';
import { WatchingElement } from '../shared/watching-element.js';
import type { TabElement } from '../tab/tab.js';

/** The card under the tabs. While the ribbon is minimised, it floats over the page on request. */
export class Card implements ReactiveController {
  readonly floating: Popup;
  /** A tab is drawn when first selected, and then kept until the markup or the layout changes. */
  readonly #panels = new Map<TabDefinition, TabElement>();
  #panelsAreFor: unknown[] = [];
  #panel: TabElement | undefined;
  #canFloat = false;

  constructor(
    ribbon: WatchingElement,
    private readonly focusHeader: () => void,
  ) {
    ribbon.addController(this);
    this.floating = new Popup(ribbon, {
      anchor: () => ({ element: ribbon.renderRoot.querySelector('.tab-row')!, side: 'under' }),
    });
  }

  hostUpdated(): void {
    if (!this.#canFloat || !this.#panel?.isConnected) this.floating.hide();
  }

  /** Brings the selected tab's controls into view, and focus into them if asked. */
  open(focus: 'first' | 'none'): void {
    WatchingElement.flush();
    if (this.#canFloat) this.floating.show(focus);
    else if (focus === 'first') this.#panel?.takeFocus(focus);
  }

  render(context: RibbonContext, tab: TabDefinition | undefined): TemplateResult | typeof nothing {
    const isMinimized = context.model.settings.minimized.get();
    const previous = this.#panel;
    this.#canFloat = isMinimized && tab !== undefined;
    this.#panel = tab && (!isMinimized || this.floating.isOpen) ? this.#panelOf(context, tab) : undefined;
    if (this.#panel !== previous) {
      previous?.setResting(true);
      this.#panel?.setResting(false);
    }
    if (isMinimized) return this.floating.render(() => this.#panel, { className: 'floating' });
    // Resting tabs stay in the page, where the browser keeps their styles and layout for their return.
    return html`<div class="card" part="card">${this.#panels.values()}</div>`;
  }

  #panelOf(context: RibbonContext, definition: TabDefinition): TabElement {
    const isSingleLine = context.model.settings.layout.get() === 'simplified';
    const purpose = [context.model.structure.peek(), isSingleLine];
    if (purpose.some((part, at) => part !== this.#panelsAreFor[at])) this.#panels.clear();
    this.#panelsAreFor = purpose;

    let panel = this.#panels.get(definition);
    if (!panel) {
      panel = document.createElement('ui-ribbon-tab') as TabElement;
      Object.assign(panel, { context, definition, isSingleLine, focusHeader: this.focusHeader });
      this.#panels.set(definition, panel);
    }
    return panel;
  }
}
