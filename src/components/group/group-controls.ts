import { kindOf } from '../../definition/control-kinds.js';
import type { Cell } from '../../layout/arrangement.js';
import { columnRange } from '../../layout/gallery-columns.js';
import { isSpacer } from '../../layout/single-line.js';
import type { ControlElement } from '../controls/control-element.js';
import { present } from '../controls/draw-control.js';
import type { Presentation } from '../controls/presentation.js';
import type { GroupElement } from './group.js';

/** A group's controls. They are its children, and a layout only says which slot each goes to, so they outlive a rescale. */
export class GroupControls {
  placed: ControlElement[] = [];

  constructor(private readonly group: GroupElement) {}

  place(cells: Cell[], compact?: Cell): void {
    const { group } = this;
    const { size } = group.form;
    const { controls, launcher } = group.layout;
    // Only the first gallery sheds columns.
    let { shed } = group.form;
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
        presentation.compact = cell === compact;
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
