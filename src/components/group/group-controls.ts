import { kindOf } from '../../definition/control-kinds.js';
import type { InRibbonGalleryDefinition } from '../../definition/controls.js';
import type { Cell } from '../../layout/arrangement.js';
import { columnRange } from '../../layout/gallery-columns.js';
import { isSpacer, type LineItem } from '../../layout/single-line.js';
import { layoutWidth } from '../base/dom.js';
import type { ControlElement } from '../controls/control-element.js';
import { present } from '../controls/draw-control.js';
import type { Presentation } from '../controls/presentation.js';
import type { GroupElement } from './group.js';

function columnWidthOf({ renderRoot, presentation }: ControlElement): number {
  return layoutWidth(renderRoot.querySelector('.window')!) / presentation.columns!;
}

/** A group's controls. They are its children, and a layout only says which slot each goes to, so they outlive a rescale. */
export class GroupControls {
  placed: ControlElement[] = [];
  /** The columns that a gallery gives up in the group's flyout. */
  #shedInFlyout = 0;

  constructor(private readonly group: GroupElement) {}

  /** `line` is what the single line has room for. */
  place(cells: Cell[], line?: LineItem[]): void {
    const { group } = this;
    const { size } = group.form;
    const { controls, launcher } = group.layout;
    // Only the first gallery sheds columns.
    let shed = size === 'popup' ? this.#shedInFlyout : group.form.shed;
    if (cells.length === 0) this.#shedInFlyout = 0;
    const placed = cells.map((cell) => {
      const { control, large, label, image, popup } = cell;
      const definition = controls[control]!;
      const element = group.controlCache.elementOf(definition);
      if (element.slot !== String(control)) element.slot = String(control);
      const presentation: Presentation = { form: large ? 'large' : 'small', label, image };
      if (control === launcher?.control) presentation.isLauncher = true;
      if (kindOf(definition).shape === 'input') element.toggleAttribute('data-fills', label);
      if (definition.type === 'fontControl') {
        presentation.isNarrow = size === 'medium' || size === 'small';
        if (line) presentation.fontParts = line.flatMap((item) => (item.cell === cell && item.part) || []);
      }
      if (definition.type === 'inRibbonGallery' && !popup) {
        presentation.columns = Math.max(1, columnRange(definition, size).most - shed);
        shed = 0;
      }
      element.toggleAttribute('data-spacer', isSpacer(cell, definition));
      present(element, presentation);
      return element;
    });
    // A load may have moved a control to a group that has taken it already.
    for (const element of this.placed)
      if (element.parentNode === group && !placed.includes(element)) element.remove();
    this.placed = placed;
    this.#putInOrder();
  }

  /** The group's width after each column that its gallery can shed. It must have shed none. */
  widthsWithFewerColumns(width: number): number[] {
    const { gallery, group } = this;
    if (!gallery || group.form.size === 'popup') return [];
    const { most, fewest } = columnRange(gallery.definition as InRibbonGalleryDefinition, group.form.size);
    const [body = 0, caption = 0] = [...group.renderRoot.querySelectorAll('.body, .caption')].map(
      layoutWidth,
    );
    const around = width - Math.max(body, caption);
    return Array.from(
      { length: most - fewest },
      (_, shed) => around + Math.max(caption, body - (shed + 1) * columnWidthOf(gallery)),
    );
  }

  /** Call it as the flyout opens. Other controls wrap in a narrow window, but a gallery must lose columns. */
  fitGalleryInFlyout(): void {
    const { gallery, group } = this;
    if (!gallery) return;
    const excess = layoutWidth(gallery) - layoutWidth(group.renderRoot.querySelector('.group')!);
    if (excess < 1) return;
    this.#shedInFlyout = Math.ceil(excess / columnWidthOf(gallery));
    group.requestUpdate();
  }

  /** The first that shows its items in place. */
  private get gallery(): ControlElement | undefined {
    return this.placed.find(({ presentation }) => presentation.columns);
  }

  /** In the order of the definition, whatever the layout and whatever was loaded before. */
  #putInOrder(): void {
    let next: ControlElement | null = null;
    for (const element of this.placed.toSorted((a, b) => Number(b.slot) - Number(a.slot))) {
      if (element.parentNode !== this.group || element.nextElementSibling !== next)
        this.group.insertBefore(element, next);
      next = element;
    }
  }
}
