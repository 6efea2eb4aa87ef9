import type { ControlDefinition, ControlType } from '../../definition/controls.js';
import { buttonItemOf } from '../../definition/walk.js';
import type { PropertyKey } from '../../framework/properties.js';
import { commandImage } from '../shared/command-image.js';
import { labelOf } from '../shared/command-text.js';
import type { RibbonContext } from '../shared/context.js';

/** A group tells its tab with this event that its widths may have changed. */
export const REMEASURE = 'ui-ribbon-remeasure';

const WIDTH_KEYS: Partial<Record<ControlType, PropertyKey[]>> = {
  comboBox: ['RepresentativeString'],
  spinner: ['RepresentativeString', 'MinValue', 'MaxValue', 'DecimalPlaces', 'FormatString'],
};

/** All that a control's width depends on, apart from its presentation. It can be known while the control is not drawn. */
export function controlFootprint(
  context: RibbonContext,
  control: ControlDefinition,
  isLarge: boolean,
): string {
  if (!context.model.isVisible(control)) return '';
  const command = context.model.commandOf(
    (control.type === 'splitButton' && buttonItemOf(control)) || control,
  );
  const keys = WIDTH_KEYS[control.type] ?? [];
  const items = control.type === 'inRibbonGallery' ? command.versionOf('ItemsSource') : 0;
  return [
    labelOf(command).text,
    Boolean(commandImage(context, command, isLarge)),
    items,
    ...keys.map((key) => command.get(key)),
  ].join();
}
