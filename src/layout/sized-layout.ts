// The layout of a group whose controls state their own sizes.
import { kindOf } from '../definition/control-kinds.js';
import type { ControlDefinition, GroupContent } from '../definition/controls.js';
import type { ControlSizeDefinition, LayoutItem, TemplateSize } from '../definition/sizes.js';
import { flattenControls } from '../definition/walk.js';

export const TEMPLATE_SIZES: readonly TemplateSize[] = ['large', 'medium', 'small'];

/** Whether a group's content asks for this layout: by a control's size, a row or a separator. */
export function asksForSizes(content: GroupContent): boolean {
  return (
    content.some(({ type }) => type === 'row' || type === 'separator') ||
    flattenControls(content).some(({ size }) => size !== undefined)
  );
}

/** Makes the layout items for parts of one group. Each entry is named by its control's position in `controls`. */
export function sizedItemsFor(
  controls: ControlDefinition[],
): (content: GroupContent, size: TemplateSize) => LayoutItem[] {
  const positions = new Map(controls.map((control, position) => [control, position]));
  const lowest = controls.reduce((least, { priority = 0 }) => Math.min(least, priority), Infinity);

  const entryOf = (control: ControlDefinition, groupSize: TemplateSize): ControlSizeDefinition => {
    const { shape } = kindOf(control);
    // One that ranks above others of its group steps down one size later than they do.
    const steps = Math.max(0, TEMPLATE_SIZES.indexOf(groupSize) - Number((control.priority ?? 0) > lowest));
    const size = TEMPLATE_SIZES[TEMPLATE_SIZES.indexOf(control.size ?? 'medium') + steps] ?? 'small';
    return {
      type: 'control',
      controlName: positions.get(control),
      imageSize: size === 'large' || shape === 'wide' ? 'large' : 'small',
      // A check box has no icon to stand in for its label.
      isLabelVisible: size !== 'small' || shape === 'checkBox' || shape === 'wide',
      isPopup: control.type === 'inRibbonGallery' && steps === 2,
    };
  };

  const itemsOf = (content: GroupContent, size: TemplateSize): LayoutItem[] =>
    content.flatMap((part): LayoutItem | LayoutItem[] => {
      if (part.type === 'separator') return { type: 'columnBreak' };
      if (part.type === 'controlGroup') return itemsOf(part.controls ?? [], size);
      if (part.type !== 'row') return entryOf(part, size);
      return { type: 'row', items: flattenControls(part.controls).map((control) => entryOf(control, size)) };
    });
  return itemsOf;
}
