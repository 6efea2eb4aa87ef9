import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { ControlDefinition } from '../../definition/controls.js';
import type { GroupDefinition } from '../../definition/ribbon.js';
import { isSameValue } from '../../definition/same-value.js';
import type { GroupSize } from '../../definition/sizes.js';
import type { CommandState } from '../../framework/command-state.js';
import { cellsOf, type Arrangement, type Cell } from '../../layout/arrangement.js';
import type { LineItemWidth } from '../../layout/choose-overflow.js';
import { GroupLayout } from '../../layout/group-layout.js';
import { oneLine, parseLabel } from '../../layout/label.js';
import type { GroupForm } from '../../layout/scaling.js';
import { lineArrangement, lineItems, singleLineCells, type LineItem } from '../../layout/single-line.js';
import { layoutWidth } from '../base/dom.js';
import { PartElement } from '../base/part-element.js';
import type { ControlElement } from '../controls/control-element.js';
import type { ControlCache } from '../controls/draw-control.js';
import type { FontControlElement } from '../controls/font-control/font-control.js';
import { extraTipOf, labelOf, nameOf, tipOf } from '../face/command-text.js';
import { renderFace } from '../face/face.js';
import { faceStyles } from '../face/face.styles.js';
import { largeLook, smallLook } from '../face/look.js';
import { renderImage } from '../images/picture.js';
import { Popup } from '../popup/popup.js';
import { popupStyles } from '../popup/popup.styles.js';
import { renderColumns } from './columns.js';
import { GroupControls } from './group-controls.js';
import { groupStyles } from './group.styles.js';
import { groupImage, standInName } from './stand-ins.js';
import { WidthWatcher } from './width-watcher.js';

/** What a group measures at one size. */
export interface GroupWidths {
  /** Its width, and then that after each column which its gallery can shed. */
  byShed: number[];
  /** In the single line. */
  items: LineItemWidth[];
}

/** A group, in whichever form its tab gives it. */
export class GroupElement extends PartElement {
  static override properties: PropertyDeclarations = {
    form: { attribute: false, hasChanged: (a, b) => !isSameValue(a, b) },
    idealSize: { attribute: false },
  };

  static override styles: CSSResultGroup = [faceStyles, popupStyles, groupStyles];

  /** These are set once, before it is connected. */
  declare definition: GroupDefinition;
  controlCache!: ControlCache;
  isSingleLine = false;
  /** On the Quick Access Toolbar, where it is one small button. */
  isCopy = false;

  form: GroupForm = { size: 'large', shed: 0 };
  /** The size at which its tab's scaling policy starts it. The single line keeps the labels that it has there. */
  idealSize: GroupSize = 'large';

  #layout: { revision: number; layout: GroupLayout } | undefined;
  readonly #controls = new GroupControls(this);
  readonly #widthWatcher = new WidthWatcher(this);
  readonly #flyout = new Popup(this, {
    role: () => 'dialog',
    onShow: () => {
      this.#controls.fitGalleryInFlyout();
      this.context.opened(this, this.definition, this.command);
    },
  });

  get command(): CommandState {
    return this.context.model.commandOf(this.definition);
  }

  get layout(): GroupLayout {
    const { model } = this.context;
    const revision = model.revisionOf(this.definition);
    if (revision !== this.#layout?.revision)
      this.#layout = {
        revision,
        layout: new GroupLayout(this.definition, model.structure.peek()?.templates ?? new Map()),
      };
    return this.#layout.layout;
  }

  /** The controls that the single line has no room for. */
  get overflow(): ControlDefinition[] {
    const { overflow } = this.form;
    if (!overflow) return [];
    const { controls } = this.layout;
    return this.#lineItems()
      .filter((_item, at) => overflow.includes(at))
      .flatMap(({ cell, part }) => {
        const control = controls[cell.control]!;
        return part ? (this.context.model.commandOf(control).entry.fontParts?.[part] ?? []) : control;
      });
  }

  /**
   * Call it once the tab has stored this group's width at a size other than the one drawn. Without it, a new label
   * that shows only at that other size would leave the stored width wrong.
   */
  watchWidths(): void {
    this.#widthWatcher.start();
  }

  override setSuspended(isSuspended: boolean): void {
    if (isSuspended) this.#widthWatcher.hostDisconnected();
    else this.#widthWatcher.hostConnected();
    super.setSuspended(isSuspended);
  }

  /** It must have shed nothing. */
  measure(): GroupWidths {
    const width = layoutWidth(this);
    if (!this.isSingleLine)
      return { byShed: [width, ...this.#controls.widthsWithFewerColumns(width)], items: [] };
    const items = this.#lineItems().map(({ cell, part, priority }) => {
      const element = this.controlCache.elementOf(this.layout.controls[cell.control]!);
      return { width: part ? (element as FontControlElement).widthOf(part) : layoutWidth(element), priority };
    });
    return { byShed: [items.length > 0 ? width : 0], items };
  }

  protected override render(): TemplateResult | typeof nothing {
    const { size, overflow } = this.form;
    if (this.isSingleLine) {
      const kept = this.#lineItems().filter((_item, at) => !overflow?.includes(at));
      this.toggleAttribute('hidden', kept.length === 0);
      this.#mark(this.hidden ? 'popup' : size);
      return this.#renderGroup(lineArrangement([...new Set(kept.map(({ cell }) => cell))]), kept);
    }
    this.#mark(size);
    return size === 'popup' ? this.#renderCollapsed() : this.#renderGroup(this.#arrange(size));
  }

  protected override innerElements(): ControlElement[] {
    return this.#controls.placed.filter(({ parentNode }) => parentNode === this);
  }

  protected override updated(): void {
    if (this.form.size !== 'popup') this.#flyout.hide();
  }

  #mark(size: GroupSize): void {
    if (this.getAttribute('size') !== size) this.setAttribute('size', size);
  }

  #arrange(size: GroupSize): Arrangement {
    return this.layout.arrange(size === 'popup' ? 'large' : size, (control) =>
      this.context.model.isVisible(control),
    );
  }

  get #launcher(): Cell | undefined {
    const { launcher, controls } = this.layout;
    return launcher && this.context.model.isVisible(controls[launcher.control]!) ? launcher : undefined;
  }

  #lineItems(): LineItem[] {
    const cells = singleLineCells(this.#arrange(this.idealSize), this.layout, this.form.size);
    return lineItems(cells.concat(this.#launcher ?? []), this.layout, this.definition.priority);
  }

  #renderGroup(arrangement: Arrangement, line?: LineItem[]): TemplateResult {
    const { command } = this;
    // The caption is too low for a finger, and the single line has none, so there the launcher follows the controls.
    const launcher = this.isSingleLine ? undefined : this.#launcher;
    const isInCorner = launcher && !this.context.environment.isCoarse.get();
    if (launcher && !isInCorner) arrangement.push({ rows: [[[launcher]]], fill: 'spread', separator: false });
    this.#controls.place(cellsOf(arrangement).concat(isInCorner ? launcher : []), line);
    const caption = html`<div
      class="caption ${isInCorner ? 'beside-launcher' : ''}"
      part="group-label"
      aria-hidden="true"
      .tip=${() => extraTipOf(command)}
    >
      ${oneLine(parseLabel(command.label).text)}
    </div>`;
    return html`<div
      class="group"
      part="group"
      role="group"
      aria-label=${nameOf(command, command.entry.isAnonymous ? '' : undefined) || nothing}
    >
      <div class="body">${renderColumns(arrangement)}</div>
      ${this.isSingleLine ? nothing : caption}${isInCorner ? html`<slot class="launcher" name=${launcher.control}></slot>` : nothing}
    </div>`;
  }

  #renderCollapsed(): TemplateResult {
    const { command } = this;
    const label = labelOf(command, standInName(this));
    const name = oneLine(label.text);
    const image = groupImage(this, this.isCopy ? 16 : 32);
    const look = this.isCopy
      ? smallLook({ image, label: image ? undefined : label, hasChevron: true })
      : largeLook({
          image: image && html`<span class="badge">${renderImage(image)}</span>`,
          label,
          hasChevron: true,
        });
    if (!this.#flyout.isOpen) this.#controls.place([]);
    const renderFlyout = (): TemplateResult =>
      html`<ui-ribbon-toolbar aria-label=${name}
        >${this.#renderGroup(this.#arrange('large'))}</ui-ribbon-toolbar
      >`;
    return html`${renderFace({ name, className: this.isCopy ? 'small' : 'large collapsed', popup: this.#flyout, keytip: () => command.get('Keytip'), tip: () => (this.isCopy ? tipOf(command) : extraTipOf(command)) }, look)}
    ${this.#flyout.render(renderFlyout, { name })}`;
  }
}
