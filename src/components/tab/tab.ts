import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { MenuGroupDefinition } from '../../definition/controls.js';
import type { GroupDefinition, TabDefinition } from '../../definition/ribbon.js';
import { idealSize, planClassic, planSimplified, type ScalableGroup } from '../../layout/scaling.js';
import { createGroup, type GroupElement } from '../group/group.js';
import type { ScrollerElement } from '../scroller/scroller.js';
import { nameOf } from '../shared/command-text.js';
import { deepActiveElement } from '../shared/dom.js';
import { renderFace } from '../shared/face.js';
import { faceStyles } from '../shared/face.styles.js';
import { ELLIPSIS } from '../shared/glyphs.js';
import { PartElement } from '../shared/part-element.js';
import { Popup, type PopupContent } from '../shared/popup.js';
import { popupStack } from '../shared/popup-stack.js';
import { popupStyles } from '../shared/popup.styles.js';
import { WatchingElement } from '../shared/watching-element.js';
import type { ToolbarElement } from '../toolbar/toolbar.js';
import { FitController } from './fit-controller.js';
import { TabScaler } from './tab-scaler.js';
import { tabStyles } from './tab.styles.js';

/** The groups of one tab, in one of the two layouts. */
export class TabElement extends PartElement implements PopupContent {
  static override styles: CSSResultGroup = [faceStyles, popupStyles, tabStyles];

  /** These are set once, before it is connected. */
  definition!: TabDefinition;
  isSingleLine = false;
  focusHeader!: () => void;

  readonly #elements = new Map<GroupDefinition, GroupElement>();
  #groups: GroupElement[] | undefined;
  #name = '';
  readonly #fit = new FitController(this);
  readonly #overflowMenu = new Popup(this, {
    anchor: () => ({ element: this.renderRoot.querySelector('.more')!, side: 'below' }),
  });

  /** What the overflow button takes. */
  get overflowWidth(): number {
    return this.isSingleLine ? this.renderRoot.querySelector<HTMLElement>('.overflow')!.offsetWidth : 0;
  }

  takeFocus(where: 'first' | 'last' | 'inside'): void {
    this.renderRoot.querySelector<ToolbarElement>('ui-ribbon-toolbar')?.takeFocus(where);
  }

  override setResting(isResting: boolean): void {
    if (isResting && popupStack.hasOpenIn(this)) popupStack.closeOutside(this);
    if (isResting && this.matches(':focus-within')) deepActiveElement(document)?.blur();
    this.id = isResting ? '' : 'panel';
    this.role = isResting ? 'none' : 'tabpanel';
    this.ariaLabel = isResting ? null : this.#name;
    this.#fit.isResting = isResting;
    super.setResting(isResting);
  }

  protected override innerElements(): GroupElement[] {
    return this.#groups ?? [];
  }

  onFitted(): void {
    if (this.isSingleLine) {
      this.requestUpdate();
      WatchingElement.flush();
    }
    this.renderRoot.querySelector<ScrollerElement>('ui-ribbon-scroller')?.refresh();
  }

  protected override render(): TemplateResult | typeof nothing {
    const name = nameOf(this.context.model.commandOf(this.definition));
    const groups = this.#shownGroups();
    this.#name = name;
    if (!this.#fit.isResting) this.ariaLabel = name;
    const content = repeat(
      groups,
      (group) => group,
      (group) => group,
    );
    const toolbar = html`<ui-ribbon-toolbar
      aria-label=${name}
      ?hidden=${groups.length === 0}
      .onLeaveUp=${this.focusHeader}
    >
      ${content}${this.isSingleLine ? this.#renderOverflow(groups) : nothing}
    </ui-ribbon-toolbar>`;
    return this.isSingleLine
      ? toolbar
      : html`<ui-ribbon-scroller .context=${this.context}>${toolbar}</ui-ribbon-scroller>`;
  }

  #renderOverflow(groups: GroupElement[]): TemplateResult {
    const name = this.context.strings.moreCommands;
    const items = groups
      .map(({ definition, overflow }): MenuGroupDefinition => ({
        type: 'menuGroup',
        command: definition.command,
        items: overflow,
      }))
      .filter((group) => group.items?.length);
    const face = renderFace(
      {
        name,
        className: 'small more',
        popup: this.#overflowMenu,
        keytip: () => '00',
        tip: () => ({ title: name }),
      },
      ELLIPSIS,
    );
    return html`<div class="overflow">${items.length ? face : nothing}</div>
      ${this.#overflowMenu.render(() => html`<ui-ribbon-menu .context=${this.context} .items=${items} .name=${name}></ui-ribbon-menu>`)}`;
  }

  /** When they change, scaling starts afresh. */
  #shownGroups(): GroupElement[] {
    const groups = this.context.model.tabs.groupsOf(this.definition).map((group) => this.#elementOf(group));
    const isSame =
      groups.length === this.#groups?.length && groups.every((group, at) => group === this.#groups?.[at]);
    if (!isSame) {
      const scalable = groups.map((group) => this.#scalable(group));
      const plan = this.isSingleLine
        ? planSimplified(groups.length)
        : planClassic(scalable, this.definition.scalingPolicy);
      this.#fit.use(new TabScaler(groups, plan));
    }
    return (this.#groups = groups);
  }

  #scalable({ layout, command }: GroupElement): ScalableGroup {
    return { sizes: layout.sizes, isNamedBy: (scale) => this.context.model.find(scale.group) === command };
  }

  #elementOf(definition: GroupDefinition): GroupElement {
    let element = this.#elements.get(definition);
    if (!element) {
      element = createGroup(this.context, definition);
      element.isSingleLine = this.isSingleLine;
      element.idealSize = idealSize(this.#scalable(element), this.definition.scalingPolicy);
      this.#elements.set(definition, element);
    }
    return element;
  }
}
