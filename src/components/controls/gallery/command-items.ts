import { nothing } from 'lit';
import type { ControlDefinition, GalleryDefinition } from '../../../definition/controls.js';
import type { CollectionItem } from '../../../framework/properties.js';
import { suitsToolbar } from '../../../framework/quick-access.js';
import type { ControlElement } from '../control-element.js';
import { control } from '../draw-control.js';
import type { Presentation } from '../presentation.js';

const reported = new WeakSet<CollectionItem>();

export function isCommandGallery(gallery: ControlElement): boolean {
  return gallery.command.command.type === 'commandCollection';
}

/** The control for an item of a command gallery. The framework has made one for a command that had none. */
function definitionOf(gallery: ControlElement, item: CollectionItem): ControlDefinition | undefined {
  const { model } = gallery.context;
  const command = item.commandId ? model.find(item.commandId) : undefined;
  if (!command && !reported.has(item)) {
    reported.add(item);
    const fault = `there is no command "${item.commandId}". To make one, give the item a commandType.`;
    model.report(new Error(`Gallery "${gallery.command.name}": ${fault}`), gallery.command.command);
  }
  const isControl = command && command.entry.kind !== 'group' && suitsToolbar(command.entry);
  return isControl && command !== gallery.command ? (command.entry.use as ControlDefinition) : undefined;
}

export function shownControlOf(gallery: ControlElement, item: CollectionItem): ControlDefinition | undefined {
  const definition = definitionOf(gallery, item);
  return definition && gallery.context.model.isVisible(definition) ? definition : undefined;
}

export function renderCommandItem(
  gallery: ControlElement,
  item: CollectionItem,
  presentation: Presentation,
): unknown {
  const definition = shownControlOf(gallery, item);
  if (!definition) return nothing;
  return control(gallery.context, definition, { ...presentation, disabled: !gallery.command.get('Enabled') });
}

/** How a command looks in a grid. */
export function tileOf({ hasLargeItems = true, textPosition = 'bottom' }: GalleryDefinition): Presentation {
  return { form: hasLargeItems ? 'large' : 'small', label: textPosition !== 'hide' };
}
