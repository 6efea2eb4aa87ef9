// The menu items that change the ribbon's settings.
import type { TemplateResult } from 'lit';
import { ownItem } from '../menu/own-item.js';
import type { RibbonContext } from '../shared/context.js';

export function minimizeItem(context: RibbonContext): TemplateResult {
  const { settings } = context.model;
  return ownItem(context, {
    label: context.strings.minimizeItem,
    checked: settings.minimized.get(),
    run: () => settings.toggleMinimized(),
  });
}

export function layoutItem(context: RibbonContext): TemplateResult {
  const { settings } = context.model;
  return ownItem(context, {
    label: context.strings.simplifiedItem,
    checked: settings.layout.get() === 'simplified',
    run: () => settings.toggleLayout(),
  });
}

export function dockItem(context: RibbonContext, above: string, below: string): TemplateResult {
  const { settings } = context.model;
  return ownItem(context, {
    label: settings.dock.get() === 'top' ? below : above,
    run: () => settings.toggleDock(),
  });
}
