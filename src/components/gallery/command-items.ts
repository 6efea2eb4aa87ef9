import { nothing } from 'lit';
import type { ControlDefinition, GalleryDefinition } from '../../definition/controls.js';
import type { CollectionItem } from '../../framework/properties.js';
import { suitsToolbar } from '../../framework/quick-access.js';
import type { ControlElement } from '../shared/control-element.js';
import { control } from '../shared/control-table.js';
import type { Presentation } from '../shared/presentation.js';

const definitions = new WeakMap<CollectionItem, ControlDefinition | undefined>();

export function isCommandGallery(gallery: ControlElement): boolean {
  return gallery.command.command.type === 'commandCollection';
}

/** The control for an item of a command gallery: the one that its command has elsewhere, else a button. */
function definitionOf(gallery: ControlElement, item: CollectionItem): ControlDefinition | undefined {
  const { model } = gallery.context;
  const command = item.commandId === undefined ? undefined : model.find(item.commandId);
  if (!command) {
    if (!definitions.has(item))
      model.report(new Error(`Gallery "${gallery.command.name}": there is no command "${item.commandId}".`));
    definitions.set(item, undefined);
    return undefined;
  }
  const { entry } = command;
  if (entry.kind !== 'group' && suitsToolbar(entry) && command !== gallery.command)
    return entry.use as ControlDefinition;
  const isToggle = item.commandType === 'boolean';
  if (entry.type === 'unknown') {
    // From now on it is a control like any other, which the handler is told of and the toolbar can take.
    entry.kind = isToggle ? 'toggleButton' : 'button';
    entry.type = isToggle ? 'boolean' : 'action';
    entry.use = { type: entry.kind, command: command.name } as ControlDefinition;
    command.rebind(entry);
    return entry.use as ControlDefinition;
  }
  return undefined;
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
