import type { ReactiveController } from 'lit';
import type { ControlDefinition, ControlType } from '../../definition/controls.js';
import { buttonItemOf } from '../../definition/walk.js';
import type { PropertyKey } from '../../framework/properties.js';
import { Watcher } from '../../framework/signal.js';
import { commandImage } from '../shared/command-image.js';
import { labelOf } from '../shared/command-text.js';
import type { RibbonContext } from '../shared/context.js';
import type { GroupElement } from './group.js';

/** A group tells its tab with this event that its widths may have changed. */
export const REMEASURE = 'ui-ribbon-remeasure';

const WIDTH_KEYS: Partial<Record<ControlType, PropertyKey[]>> = {
  comboBox: ['RepresentativeString'],
  spinner: ['RepresentativeString', 'MinValue', 'MaxValue', 'DecimalPlaces', 'FormatString'],
};

/** All that a control's width depends on, apart from its presentation. It can be known while the control is not drawn. */
export function controlFootprint(context: RibbonContext, control: ControlDefinition): string {
  if (!context.model.isVisible(control)) return '';
  const command = context.model.commandOf(
    (control.type === 'splitButton' && buttonItemOf(control)) || control,
  );
  const keys = WIDTH_KEYS[control.type] ?? [];
  const items = control.type === 'inRibbonGallery' ? command.versionOf('ItemsSource') : 0;
  return [
    labelOf(command).text,
    Boolean(commandImage(context, command, false)),
    items,
    ...keys.map((key) => command.get(key)),
  ].join();
}

/** Notices changes that would alter a group's width in the forms in which it is not drawn. */
export class Footprint implements ReactiveController {
  #last: string | undefined;
  #watcher: Watcher | undefined;
  #isQueued = false;

  constructor(private readonly group: GroupElement) {}

  follow(): void {
    if (this.#watcher) return;
    this.#watcher = new Watcher(() => this.#checkSoon());
    this.group.addController(this);
    this.#check();
  }

  hostConnected(): void {
    this.#watcher?.resume();
    if (this.#watcher?.wake()) this.#checkSoon();
  }

  hostDisconnected(): void {
    this.#watcher?.pause();
  }

  #checkSoon(): void {
    if (!this.#isQueued) queueMicrotask(() => this.#check());
    this.#isQueued = true;
  }

  #check(): void {
    const { group } = this;
    this.#isQueued = false;
    if (!group.isCurrent) return;
    const footprint = this.#watcher!.run(() =>
      [
        labelOf(group.command).text,
        ...group.layout.controls.map((control) => controlFootprint(group.context, control)),
      ].join(),
    );
    const hasChanged = footprint !== (this.#last ?? footprint);
    this.#last = footprint;
    if (hasChanged) group.dispatchEvent(new Event(REMEASURE, { bubbles: true, composed: true }));
  }
}
