import type { Cell } from '../../layout/arrangement.js';
import { columnRange } from '../../layout/gallery-columns.js';
import { isSpacer } from '../../layout/single-line.js';
import type { ControlElement } from '../shared/control-element.js';
import { createControl, present } from '../shared/control-table.js';
import type { Presentation } from '../shared/presentation.js';
import type { GroupElement } from './group.js';

/** A group's controls. They are its children, and a layout only says which slot each goes to, so they outlive a rescale. */
export class GroupControls {
  placed: ControlElement[] = [];
  readonly #elements = new Map<number, ControlElement>();

  constructor(private readonly group: GroupElement) {}

  place(cells: Cell[], isLastCompact = false): void {
    const { group } = this;
    const { size } = group.form;
    // Only the first gallery sheds columns.
    let { shed } = group.form;
    const placed = cells.map((cell) => {
      const { control, large, label, image, popup } = cell;
      const element = this.#elementAt(control);
      const { definition } = element;
      const presentation: Presentation = { form: large ? 'large' : 'small', label, image };
      if (control === group.layout.launcher?.control) presentation.isLauncher = true;
      if (definition.type === 'comboBox' || definition.type === 'spinner')
        element.toggleAttribute('data-fills', label);
      if (definition.type === 'fontControl') {
        presentation.isNarrow = size === 'medium' || size === 'small';
        presentation.compact = isLastCompact && cell === cells.at(-1);
      }
      if (definition.type === 'inRibbonGallery' && !popup) {
        presentation.columns = columnRange(definition, size).most - shed;
        shed = 0;
      }
      element.toggleAttribute('data-spacer', isSpacer(cell, definition));
      present(element, presentation);
      if (element.parentNode !== group) group.append(element);
      return element;
    });
    for (const element of this.placed) if (!placed.includes(element)) element.remove();
    this.placed = placed;
  }

  #elementAt(position: number): ControlElement {
    let element = this.#elements.get(position);
    if (!element) {
      element = createControl(this.group.context, this.group.layout.controls[position]!);
      element.slot = String(position);
      this.#elements.set(position, element);
    }
    return element;
  }
}
