import { html, nothing, type TemplateResult } from 'lit';
import type { RibbonContext } from '../base/context.js';
import { nameOf } from '../face/command-text.js';
import { customizeItem, dockItem, minimizeItem } from '../options-menu/option-items.js';
import { menuHeading, SEPARATOR } from '../popup/dividers.js';
import { ownItem } from '../popup/own-item.js';

/** The toolbar's own menu: the application's defaults, then the options. */
export function renderCustomizeMenu(origin: HTMLElement, context: RibbonContext): TemplateResult {
  const { model, strings } = context;
  const { quickAccess } = model;
  const { defaults = [], customizeCommand } = model.definition?.quickAccessToolbar ?? {};
  const customize = customizeCommand === undefined ? undefined : model.find(customizeCommand);

  const items = [...new Set(defaults.map((use) => model.commandOf(use)))]
    .filter((command) => command.get('Visible'))
    .map((command) =>
      ownItem(context, {
        label: { text: nameOf(command), mnemonicAt: -1 },
        checked: quickAccess.has(command),
        disabled: !quickAccess.has(command) && !quickAccess.canAdd(command),
        run: () => quickAccess.toggle(command),
      }),
    );
  const moreCommands =
    customize &&
    ownItem(context, {
      label: strings.moreCommandsItem,
      disabled: !customize.get('Enabled'),
      run: () => context.run(origin, customize),
    });

  return html`<ui-ribbon-menu .context=${context} .name=${strings.customizeQuickAccess}>
    ${menuHeading(strings.customizeQuickAccess)}
    ${items}${items.length ? SEPARATOR : nothing}${dockItem(context, strings.showAbove, strings.showBelow)}${moreCommands ?? customizeItem(context, 'toolbar')}${minimizeItem(context)}
  </ui-ribbon-menu>`;
}
