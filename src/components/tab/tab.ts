import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import type { MenuGroupDefinition } from '../../definition/controls.js';
import type { TabDefinition } from '../../definition/ribbon.js';
import { idealSize, planClassic, planSimplified, type ScalableGroup } from '../../layout/scaling.js';
import { deepActiveElement } from '../base/dom.js';
import { afterDrawing } from '../base/drawing.js';
import { PartElement } from '../base/part-element.js';
import { nameOf } from '../face/command-text.js';
import { renderFace } from '../face/face.js';
import { faceStyles } from '../face/face.styles.js';
import { ELLIPSIS } from '../face/glyphs.js';
import type { GroupElement } from '../group/group.js';
import type { GroupCache } from '../group/group-cache.js';
import { Popup, type PopupContent } from '../popup/popup.js';
import { popupStack } from '../popup/popup-stack.js';
import { popupStyles } from '../popup/popup.styles.js';
import type { ScrollerElement } from '../scroller/scroller.js';
import type { ToolbarElement } from '../toolbar/toolbar.js';
import { FitController } from './fit-controller.js';
import { TabScaler } from './tab-scaler.js';
import { tabStyles } from './tab.styles.js';

/** The groups of one tab, in one of the two layouts. */
export class TabElement extends PartElement implements PopupContent {
  static override styles: CSSResultGroup = [faceStyles, popupStyles, tabStyles];

  /** These are set once, before it is connected. */
  declare definition: TabDefinition;
  isSingleLine = false;
  cache!: GroupCache;
  focusHeader!: () => void;

  #groups: GroupElement[] = [];
  #revision: number | undefined;
  /** For each group, a key that lasts while it stays in this tab. */
  readonly #stays = new WeakMap<GroupElement, object>();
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

  override setSuspended(isSuspended: boolean): void {
    if (isSuspended && popupStack.hasOpenIn(this)) popupStack.closeOutside(this);
    if (isSuspended && this.matches(':focus-within')) deepActiveElement(this)?.blur();
    this.id = isSuspended ? '' : 'panel';
    this.role = isSuspended ? 'none' : 'tabpanel';
    this.ariaLabel = isSuspended ? null : this.#name;
    this.#fit.isSuspended = isSuspended;
    super.setSuspended(isSuspended);
  }

  protected override innerElements(): GroupElement[] {
    return this.#groups.filter((group) => this.#holds(group));
  }

  onFitted(): void {
    if (this.isSingleLine) this.requestUpdate();
    afterDrawing(() => this.renderRoot.querySelector<ScrollerElement>('ui-ribbon-scroller')?.refresh());
  }

  protected override render(): TemplateResult | typeof nothing {
    const name = nameOf(this.context.model.commandOf(this.definition));
    const groups = this.#shownGroups();
    this.#name = name;
    if (!this.#fit.isSuspended && this.ariaLabel !== name) this.ariaLabel = name;
    const content = repeat(
      groups,
      (group) => group,
      // Lit does not notice that another tab has taken a group away, and would not bring it back.
      (group) =>
        keyed(this.#holds(group) ? this.#stays.get(group) : this.#stays.set(group, {}).get(group), group),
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

  /** When they change, or a load changes anything in them, scaling starts afresh. */
  #shownGroups(): GroupElement[] {
    const { model } = this.context;
    const { scalingPolicy } = this.definition;
    const revision = model.revisionOf(this.definition);
    const groups = model.tabs.groupsOf(this.definition).map((group) => this.cache.elementOf(group));
    const isSame =
      groups.length === this.#groups.length && groups.every((group, at) => group === this.#groups[at]);
    if (isSame && revision === this.#revision) return groups;

    const scalable = groups.map((group) => {
      const each = this.#scalable(group);
      Object.assign(group, { isSingleLine: this.isSingleLine, idealSize: idealSize(each, scalingPolicy) });
      return each;
    });
    this.#fit.use(
      new TabScaler(
        groups,
        this.isSingleLine ? planSimplified(scalable) : planClassic(scalable, scalingPolicy),
      ),
    );
    this.#revision = revision;
    return (this.#groups = groups);
  }

  #scalable({ layout, command, definition }: GroupElement): ScalableGroup {
    return {
      sizes: layout.sizes,
      priority: definition.priority,
      isNamedBy: (scale) => this.context.model.find(scale.group) === command,
    };
  }

  #holds(group: GroupElement): boolean {
    return group.getRootNode() === this.renderRoot;
  }
}
