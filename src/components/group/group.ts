import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { ControlDefinition, InRibbonGalleryDefinition } from '../../definition/controls.js';
import type { GroupDefinition } from '../../definition/ribbon.js';
import { isSameValue } from '../../definition/same-value.js';
import type { GroupSize } from '../../definition/sizes.js';
import { buttonItemOf } from '../../definition/walk.js';
import type { CommandState } from '../../framework/command-state.js';
import { cellsOf, type Arrangement, type Cell } from '../../layout/arrangement.js';
import { columnRange } from '../../layout/gallery-columns.js';
import { GroupLayout } from '../../layout/group-layout.js';
import { oneLine, parseLabel } from '../../layout/label.js';
import type { GroupForm } from '../../layout/scaling.js';
import {
  lineArrangement,
  lineRemainders,
  singleLineCells,
  type LineRemainder,
} from '../../layout/single-line.js';
import { layoutWidth } from '../base/dom.js';
import { PartElement } from '../base/part-element.js';
import type { ControlElement } from '../controls/control-element.js';
import type { ControlCache } from '../controls/draw-control.js';
import type { FontControlElement } from '../controls/font-control/font-control.js';
import { extraTipOf, labelOf, nameOf, tipOf } from '../face/command-text.js';
import { renderFace } from '../face/face.js';
import { faceStyles } from '../face/face.styles.js';
import { largeLook, smallLook } from '../face/look.js';
import { commandImage } from '../images/command-image.js';
import { renderImage } from '../images/picture.js';
import { Popup } from '../popup/popup.js';
import { popupStyles } from '../popup/popup.styles.js';
import { renderColumns } from './columns.js';
import { GroupControls } from './group-controls.js';
import { groupStyles } from './group.styles.js';
import { WidthWatcher } from './width-watcher.js';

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
    onShow: () => this.context.opened(this, this.definition, this.command),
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
    if (!this.isSingleLine) return [];
    const { cells, remainder } = this.#line();
    return cells
      .filter((cell) => cell === remainder.compact || !remainder.kept.includes(cell))
      .map(({ control }) => this.layout.controls[control]!);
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

  /** Its width now, and after each thing that it can shed. It must have shed nothing. */
  measure(): number[] {
    const widths = [layoutWidth(this)];
    if (!this.isSingleLine) return [...widths, ...this.#widthsWithFewerColumns(widths[0]!)];
    const { placed } = this.#controls;
    const { cells, remainders } = this.#line();
    const controlWidths = placed.map(layoutWidth);
    const widthOf = (some: Cell[]): number =>
      some.reduce((sum, cell) => sum + controlWidths[cells.indexOf(cell)]!, 0);
    return remainders.map(({ kept, compact }) => {
      const cut = compact
        ? widthOf([compact]) - (placed[cells.indexOf(compact)] as FontControlElement).compactWidth
        : 0;
      return kept.length === 0 ? 0 : widths[0]! - widthOf(cells) + widthOf(kept) - cut;
    });
  }

  protected override render(): TemplateResult | typeof nothing {
    const { size } = this.form;
    if (this.isSingleLine) {
      const { kept, compact } = this.#line().remainder;
      this.toggleAttribute('hidden', kept.length === 0);
      this.#mark(this.hidden ? 'popup' : size);
      return this.#renderGroup(lineArrangement(kept), compact);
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

  #widthsWithFewerColumns(width: number): number[] {
    const gallery = this.#controls.placed.find(({ presentation }) => presentation.columns);
    if (!gallery || this.form.size === 'popup') return [];
    const { most, fewest } = columnRange(gallery.definition as InRibbonGalleryDefinition, this.form.size);
    const [body = 0, caption = 0] = [...this.renderRoot.querySelectorAll('.body, .caption')].map(layoutWidth);
    const column = layoutWidth(gallery.renderRoot.querySelector('.window')!) / most;
    const around = width - Math.max(body, caption);
    return Array.from(
      { length: most - fewest },
      (_, shed) => around + Math.max(caption, body - (shed + 1) * column),
    );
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

  #line(): { cells: Cell[]; remainders: LineRemainder[]; remainder: LineRemainder } {
    const cells = singleLineCells(this.#arrange(this.idealSize), this.layout, this.form.size).concat(
      this.#launcher ?? [],
    );
    const remainders = lineRemainders(cells, this.layout.controls);
    return { cells, remainders, remainder: remainders[this.form.shed] ?? remainders.at(-1)! };
  }

  #renderGroup(arrangement: Arrangement, compact?: Cell): TemplateResult {
    const { command } = this;
    // The caption is too low for a finger, and the single line has none, so there the launcher follows the controls.
    const launcher = this.isSingleLine ? undefined : this.#launcher;
    const isInCorner = launcher && !this.context.environment.isCoarse.get();
    if (launcher && !isInCorner) arrangement.push({ rows: [[[launcher]]], fill: 'spread', separator: false });
    this.#controls.place(cellsOf(arrangement).concat(isInCorner ? launcher : []), compact);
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

  /** A group without a command is known by its first control. */
  #standInName(): string | undefined {
    const [first] = this.layout.controls;
    if (!this.command.entry.isAnonymous || !first) return undefined;
    return nameOf(
      this.context.model.commandOf((first.type === 'splitButton' && buttonItemOf(first)) || first),
    );
  }

  #renderCollapsed(): TemplateResult {
    const { command } = this;
    const label = labelOf(command, this.#standInName());
    const name = oneLine(label.text);
    const image = commandImage(this.context, command, false, this.isCopy ? 16 : 32);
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
