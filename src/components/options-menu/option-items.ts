// The menu items that change the ribbon's settings.
import type { TemplateResult } from 'lit';
import type { RibbonContext } from '../base/context.js';
import type { CustomizeElement, CustomizePane } from '../customize/customize.js';
import { overlay } from '../popup/overlay.js';
import { ownItem } from '../popup/own-item.js';

export function minimizeItem(context: RibbonContext): TemplateResult {
  const { settings } = context.model;
  return ownItem(context, {
    label: context.strings.minimizeItem,
    checked: settings.minimized.get(),
    run: () => settings.toggleMinimized(),
  });
}

export function layoutItem(context: RibbonContext): TemplateResult | undefined {
  const { settings } = context.model;
  if (settings.isCramped.get()) return undefined;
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

/** An application that declares a command for it has a dialog of its own. */
function hasBuiltInDialog({ model, ribbon }: RibbonContext): boolean {
  return (
    ribbon.getAttribute('customize') !== 'off' &&
    model.definition?.quickAccessToolbar?.customizeCommand === undefined
  );
}

export function customizeItem(context: RibbonContext, pane: CustomizePane): TemplateResult | undefined {
  const { ribbon, strings } = context;
  const open = (): void => overlay<CustomizeElement>(ribbon, 'customize')?.show(pane);
  const label = pane === 'tabs' ? strings.customizeItem : strings.moreCommandsItem;
  return hasBuiltInDialog(context) ? ownItem(context, { label, run: open }) : undefined;
}
