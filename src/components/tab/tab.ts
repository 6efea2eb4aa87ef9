import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { GroupDefinition, TabDefinition } from '../../definition/ribbon.js';
import { GroupLayout } from '../../layout/group-layout.js';
import type { GroupElement } from '../group/group.js';
import { nameOf } from '../shared/command-text.js';
import { PartElement } from '../shared/part-element.js';
import { RovingFocus } from '../shared/roving-focus.js';
import { tabStyles } from './tab.styles.js';

/** The groups of one tab. */
export class TabElement extends PartElement {
  static override styles: CSSResultGroup = tabStyles;

  /** Set once, before it is connected. */
  definition!: TabDefinition;
  /** Moves focus to the tab's header. */
  focusHeader!: () => void;

  readonly #groups = new Map<GroupDefinition, GroupElement>();
  readonly #roving = new RovingFocus(this, {
    shape: 'plane',
    root: () => this.renderRoot.querySelector('.groups'),
    onLeave: (direction) => {
      if (direction === 'up') this.focusHeader();
      return true;
    },
  });

  focusFirst(): boolean {
    return this.#roving.focus('first');
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#roving.reset();
  }

  protected override render(): TemplateResult {
    const { model } = this.context;
    const groups = (this.definition.groups ?? []).filter(
      (group) => model.isInMode(group) && model.isVisible(group),
    );
    const roving = this.#roving;
    return html`<div
      class="groups"
      role="toolbar"
      aria-label=${nameOf(model.commandOf(this.definition))}
      tabindex=${groups.length ? roving.tabIndex : -1}
      @keydown=${roving.onKeyDown}
      @focusin=${roving.onFocusIn}
      @focusout=${roving.onFocusOut}
    >
      ${repeat(
        groups,
        (group) => group,
        (group) => this.#elementOf(group),
      )}
    </div>`;
  }

  #elementOf(definition: GroupDefinition): GroupElement {
    let element = this.#groups.get(definition);
    if (!element) {
      const { context } = this;
      const layout = new GroupLayout(definition, context.model.definition!);
      element = Object.assign(document.createElement('ui-ribbon-group') as GroupElement, {
        context,
        definition,
        layout,
      });
      element.setAttribute('command', context.model.commandOf(definition).name);
      element.setAttribute('size', 'large');
      this.#groups.set(definition, element);
    }
    return element;
  }
}
