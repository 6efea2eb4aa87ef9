import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { RibbonDefinition, TabGroupDefinition } from '../../definition/ribbon.js';
import type { ShownTab } from '../../framework/tabs.js';
import type { RibbonContext } from '../base/context.js';
import { consume } from '../base/dom.js';
import { beforeNextFrame } from '../base/window.js';
import { extraTipOf, nameOf, tipOf } from '../face/command-text.js';
import { faceOf, type FaceSpec } from '../face/face.js';
import { RovingFocus } from '../focus/roving-focus.js';
import { isReady } from '../on-demand.js';
import { popupStack } from '../popup/popup-stack.js';
import type { ScrollerElement } from '../scroller/scroller.js';
import { ContextHeadings } from './context-headings.js';
import type { UIRibbonElement } from './ribbon.js';
import { renderRowTools } from './row-tools.js';
import type { TabPanels } from './tab-panels.js';

const CONTEXT_COLORS = 5;
/** A label with more letters than this may be cut. */
const SHORT_LABEL = 12;

function renderSearch(context: RibbonContext): TemplateResult | undefined {
  if (!isReady(context, 'ui-ribbon-search')) return undefined;
  return html`<ui-ribbon-search .context=${context}></ui-ribbon-search>`;
}

/** The application button, the tabs and the tools. It is drawn in the ribbon's own root, where ids reach the panel. */
export class TabRow implements ReactiveController {
  readonly #roving: RovingFocus;
  /** The tabs and the selection as last drawn. */
  #drawn = '';
  #revealed = '';
  #lastTabs: ShownTab[] = [];
  #lastSelected: ShownTab | undefined;
  /** The tab that has appeared since the selection last changed. */
  #newcomer: ShownTab | undefined;

  constructor(
    private readonly ribbon: UIRibbonElement,
    private readonly panels: TabPanels,
  ) {
    ribbon.addController(this);
    new ContextHeadings(ribbon);
    this.#roving = new RovingFocus({
      shape: 'row',
      root: () => ribbon.renderRoot.querySelector('.tab-row'),
      onTabIndex: () => ribbon.requestUpdate(),
      onMove: (face) => face.role === 'tab' && face.spec.run?.(),
    });
  }

  get #selectedHeader(): HTMLElement | null {
    return this.ribbon.renderRoot.querySelector('[role=tab][aria-selected=true]');
  }

  get #headerToShow(): HTMLElement | null {
    const at = this.#lastTabs.findIndex(({ definition }) => definition === this.#newcomer?.definition);
    return this.ribbon.renderRoot.querySelectorAll<HTMLElement>('[role=tab]')[at] ?? this.#selectedHeader;
  }

  focusSelected(): void {
    this.#selectedHeader?.focus();
  }

  hostUpdated(): void {
    if (this.#revealed === this.#drawn) return;
    this.#revealed = this.#drawn;
    beforeNextFrame(this.ribbon, () =>
      this.ribbon.renderRoot.querySelector<ScrollerElement>('ui-ribbon-scroller')?.refresh(),
    );
  }

  render(
    context: RibbonContext,
    definition: RibbonDefinition,
    tabs: ShownTab[],
    selected?: ShownTab,
  ): TemplateResult {
    const roving = this.#roving;
    const headers = (group?: TabGroupDefinition): unknown =>
      repeat(
        tabs.filter((tab) => tab.group === group),
        (tab) => tab.definition,
        (tab) => this.#renderTab(context, tab, tab === selected),
      );
    const groups = [...new Set(tabs.flatMap(({ group }) => group ?? []))];
    this.#noteNewcomer(tabs, selected);
    this.#drawn = [selected?.command.name, ...tabs.map(({ command }) => nameOf(command))].join();

    return html`<div
      class="tab-row"
      part="tab-row"
      tabindex=${selected ? nothing : roving.tabIndex}
      @keydown=${this.#onKeyDown}
      @focusin=${roving.onFocusIn}
      @focusout=${roving.onFocusOut}
    >
      ${this.#renderApplicationMenu(context, definition)}
      <ui-ribbon-scroller .context=${context} .keepInView=${() => this.#headerToShow}>
        <div
          class="tabs"
          role=${selected ? 'tablist' : nothing}
          aria-label=${selected ? context.strings.tabs : nothing}
        >
          <div class="core">${headers()}</div>
          ${repeat(
            groups,
            (group) => group,
            (group) => {
              const command = context.model.commandOf(group);
              const color = definition.contextualTabs!.indexOf(group) % CONTEXT_COLORS;
              return html`<div
                class="context"
                command=${command.name}
                .style=${`--_accent: var(--_context-${color + 1})`}
              >
                <div
                  class="context-label"
                  part="context-label"
                  aria-hidden="true"
                  .tip=${() => tipOf(command, '')}
                >
                  ${nameOf(command, '')}
                </div>
                <div class="context-tabs">${headers(group)}</div>
              </div>`;
            },
          )}
        </div>
      </ui-ribbon-scroller>
      <slot name="end" data-page></slot>
      ${this.ribbon.search ? renderSearch(context) : nothing}
      ${renderRowTools(this.ribbon, context, definition.helpButton)}
    </div>`;
  }

  #noteNewcomer(tabs: ShownTab[], selected: ShownTab | undefined): void {
    const isNew = (tab: ShownTab): boolean =>
      !this.#lastTabs.some(({ definition }) => definition === tab.definition);
    const isSameSelection = selected?.definition === this.#lastSelected?.definition;
    this.#newcomer = isSameSelection ? (tabs.find(isNew) ?? this.#newcomer) : undefined;
    this.#lastTabs = tabs;
    this.#lastSelected = selected;
  }

  #renderApplicationMenu(context: RibbonContext, { applicationMenu: menu }: RibbonDefinition): unknown {
    if (!menu || !(menu.items?.length || menu.recentItems) || !context.model.isVisible(menu)) return nothing;
    const { name } = context.model.commandOf(menu);
    return menu.style === 'backstage'
      ? html`<ui-ribbon-backstage
          command=${name}
          data-location="applicationMenu"
          .context=${context}
          .definition=${menu}
        ></ui-ribbon-backstage>`
      : html`<ui-ribbon-application-menu
          command=${name}
          data-location="applicationMenu"
          .context=${context}
          .definition=${menu}
        ></ui-ribbon-application-menu>`;
  }

  #renderTab(context: RibbonContext, tab: ShownTab, isSelected: boolean): TemplateResult {
    const { model } = context;
    const { command, group } = tab;
    const { floating } = this.panels;
    const name = nameOf(command);
    const isMinimized = model.settings.minimized.get();
    const isOpen = isSelected && (!isMinimized || floating.isOpen);
    const select = (): void => {
      if (floating.isOpen) popupStack.closeAbove(floating);
      else popupStack.closeAll();
      model.tabs.select(tab);
    };
    const onClick = (): void => {
      select();
      if (isMinimized && isOpen) floating.hide();
      else this.panels.open('none');
    };
    const spec: FaceSpec = {
      name,
      popup: isMinimized ? floating : undefined,
      keytip: () => command.get('Keytip'),
      tip: () => extraTipOf(command),
      run: select,
    };
    return html`<button
      type="button"
      role="tab"
      class="face tab ${isOpen ? 'open' : ''} ${name.length > SHORT_LABEL ? 'long' : ''}"
      part="tab"
      command=${command.name}
      tabindex=${isSelected ? this.#roving.tabIndex : -1}
      aria-selected=${isSelected}
      aria-expanded=${isMinimized ? isOpen : nothing}
      aria-controls=${isOpen ? 'panel' : nothing}
      aria-label=${name}
      aria-description=${(group && nameOf(model.commandOf(group), '')) || nothing}
      .spec=${spec}
      @click=${onClick}
      @dblclick=${() => model.settings.toggleMinimized()}
    >
      <span class="tab-label" data-text=${name}><span>${name}</span></span>
    </button>`;
  }

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const face = faceOf(event);
    if (event.key !== 'ArrowDown' || !face || !this.#roving.faces.includes(face))
      return this.#roving.onKeyDown(event);
    consume(event);
    const { popup, disabled } = face.spec;
    if (face.role !== 'tab' && popup && !disabled) popup.show('first');
    else this.panels.open('first');
  };
}
