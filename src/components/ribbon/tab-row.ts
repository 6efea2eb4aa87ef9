import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { RibbonDefinition } from '../../definition/ribbon.js';
import type { ShownTab } from '../../framework/tabs.js';
import { extraTipOf, nameOf, tipOf } from '../shared/command-text.js';
import type { RibbonContext } from '../shared/context.js';
import { consume } from '../shared/dom.js';
import { faceOf, renderFace, type FaceSpec } from '../shared/face.js';
import { QUESTION } from '../shared/glyphs.js';
import { popupStack } from '../shared/popup-stack.js';
import { RovingFocus } from '../shared/roving-focus.js';
import { WatchingElement } from '../shared/watching-element.js';

/** The application button, the tabs and Help. It is drawn in the ribbon's own root, where ids reach the panel. */
export class TabRow {
  readonly #ribbon: LitElement;
  readonly #roving: RovingFocus;
  readonly #enterPanel: () => boolean;

  constructor(ribbon: LitElement, enterPanel: () => boolean) {
    this.#ribbon = ribbon;
    this.#enterPanel = enterPanel;
    this.#roving = new RovingFocus(ribbon, {
      shape: 'row',
      root: () => ribbon.renderRoot.querySelector('.tab-row'),
      onMove: (face) => face.role === 'tab' && face.spec.run?.(),
    });
  }

  focusSelected(): void {
    this.#ribbon.renderRoot.querySelector<HTMLElement>('[role=tab][aria-selected=true]')?.focus();
  }

  render(
    context: RibbonContext,
    definition: RibbonDefinition,
    tabs: ShownTab[],
    selected?: ShownTab,
  ): TemplateResult {
    const roving = this.#roving;
    return html`<div
      class="tab-row"
      part="tab-row"
      tabindex=${selected ? nothing : roving.tabIndex}
      @keydown=${this.#onKeyDown}
      @focusin=${roving.onFocusIn}
      @focusout=${roving.onFocusOut}
    >
      ${this.#renderApplicationMenu(context, definition)}
      <div
        class="tabs"
        role=${selected ? 'tablist' : nothing}
        aria-label=${selected ? context.strings.tabs : nothing}
      >
        ${repeat(
          tabs,
          (tab) => tab.definition,
          (tab) => this.#renderTab(context, tab, tab === selected),
        )}
      </div>
      <slot name="end" data-page></slot>
      ${this.#renderHelp(context, definition)}
    </div>`;
  }

  #renderApplicationMenu(context: RibbonContext, { applicationMenu: menu }: RibbonDefinition): unknown {
    if (!menu || !(menu.items?.length || menu.recentItems) || !context.model.isVisible(menu)) return nothing;
    return html`<ui-ribbon-application-menu
      command=${context.model.commandOf(menu).name}
      data-location="applicationMenu"
      .context=${context}
      .definition=${menu}
    ></ui-ribbon-application-menu>`;
  }

  #renderTab(context: RibbonContext, tab: ShownTab, isSelected: boolean): TemplateResult {
    const { command } = tab;
    const name = nameOf(command);
    const run = (): void => {
      popupStack.closeAll();
      context.model.tabs.select(tab);
    };
    const spec: FaceSpec = { name, tip: () => extraTipOf(command), run };
    return html`<button
      type="button"
      role="tab"
      class="face tab"
      part="tab"
      command=${command.name}
      tabindex=${isSelected ? this.#roving.tabIndex : -1}
      aria-selected=${isSelected}
      aria-controls=${isSelected ? 'panel' : nothing}
      aria-label=${name}
      .spec=${spec}
      @click=${run}
    >
      <span class="tab-label" data-text=${name}><span>${name}</span></span>
    </button>`;
  }

  #renderHelp(context: RibbonContext, { helpButton }: RibbonDefinition): unknown {
    if (!helpButton || !context.model.isVisible(helpButton)) return nothing;
    const command = context.model.commandOf(helpButton);
    const { help } = context.strings;
    const spec: FaceSpec = {
      name: nameOf(command, help),
      description: command.known('TooltipDescription'),
      className: 'small tool',
      commandName: command.name,
      disabled: !command.get('Enabled'),
      tip: () => tipOf(command, help),
      run: () => context.run(this.#ribbon, command),
    };
    return renderFace(spec, QUESTION);
  }

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const face = faceOf(event);
    if (event.key !== 'ArrowDown' || !face || !this.#roving.faces.includes(face))
      return this.#roving.onKeyDown(event);
    consume(event);
    WatchingElement.flush();
    if (face.spec.popup && !face.spec.disabled) face.spec.popup.show('first');
    else this.#enterPanel();
  };
}
