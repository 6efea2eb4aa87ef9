import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { TabDefinition } from '../../definition/ribbon.js';
import { allTabs } from '../../definition/walk.js';
import type { RibbonContext } from '../base/context.js';
import { afterDrawing } from '../base/drawing.js';
import type { WatchingElement } from '../base/watching-element.js';
import { GroupCache } from '../group/group-cache.js';
import { Popup } from '../popup/popup.js';
import type { TabElement } from '../tab/tab.js';

/** The panels of the tabs, in the card under the tab row. While the ribbon is minimised, one floats over the page on request. */
export class TabPanels implements ReactiveController {
  readonly floating: Popup;
  /** A tab is drawn when first selected, and then kept until a load removes it or the layout changes. */
  readonly #panels = new Map<TabDefinition, TabElement>();
  #groups: GroupCache | undefined;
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
    afterDrawing(() => {
      if (this.#canFloat) this.floating.show(focus);
      else if (focus === 'first') this.#panel?.takeFocus(focus);
    });
  }

  render(context: RibbonContext, tab: TabDefinition | undefined): TemplateResult | typeof nothing {
    const isMinimized = context.model.settings.minimized.get();
    const previous = this.#panel;
    this.#dropOutdatedPanels(context);
    this.#canFloat = isMinimized && tab !== undefined;
    this.#panel = tab && (!isMinimized || this.floating.isOpen) ? this.#panelOf(context, tab) : undefined;
    if (this.#panel !== previous) {
      previous?.setSuspended(true);
      this.#panel?.setSuspended(false);
    }
    if (isMinimized) return this.floating.render(() => this.#panel, { className: 'floating' });
    // Suspended tabs stay in the page, where the browser keeps their styles and layout for their return.
    const panels = repeat(
      this.#panels,
      ([definition]) => definition,
      ([, panel]) => panel,
    );
    return html`<div class="card" part="card">${panels}</div>`;
  }

  #dropOutdatedPanels(context: RibbonContext): void {
    const { structure, settings, customization, definition = {} } = context.model;
    const purpose = [structure.peek(), settings.shownLayout];
    if (purpose.some((part, at) => part !== this.#panelsAreFor[at])) {
      this.#panels.clear();
      this.#groups = new GroupCache(context);
    }
    this.#panelsAreFor = purpose;
    const tabs = [...allTabs(definition), ...customization.customTabs];
    for (const tab of this.#panels.keys()) if (!tabs.includes(tab)) this.#panels.delete(tab);
  }

  #panelOf(context: RibbonContext, definition: TabDefinition): TabElement {
    let panel = this.#panels.get(definition);
    if (!panel) {
      const isSingleLine = context.model.settings.shownLayout === 'simplified';
      panel = document.createElement('ui-ribbon-tab') as TabElement;
      Object.assign(panel, {
        context,
        definition,
        isSingleLine,
        cache: this.#groups,
        focusHeader: this.focusHeader,
      });
      this.#panels.set(definition, panel);
    }
    return panel;
  }
}
