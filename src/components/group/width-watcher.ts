import type { ReactiveController } from 'lit';
import { kindOf } from '../../definition/control-kinds.js';
import type { ControlDefinition } from '../../definition/controls.js';
import { buttonItemOf } from '../../definition/walk.js';
import { Watcher } from '../../framework/signal.js';
import type { RibbonContext } from '../base/context.js';
import { labelOf } from '../face/command-text.js';
import { commandImage } from '../images/command-image.js';
import type { GroupElement } from './group.js';

/** A group tells its tab with this event that its widths may have changed. */
export const REMEASURE = 'ui-ribbon-remeasure';

/** All that a control's width depends on, apart from its presentation, as text to compare. It need not be drawn. */
export function widthInputsOf(context: RibbonContext, control: ControlDefinition): string {
  const { model } = context;
  if (!model.isVisible(control)) return '';
  const command = model.commandOf((control.type === 'splitButton' && buttonItemOf(control)) || control);
  return [
    model.revisionOf(control),
    labelOf(command).text,
    Boolean(commandImage(context, command, false)),
    ...(control.type === 'fontControl' ? model.partsOf(control).map((part) => model.isVisible(part)) : []),
    ...kindOf(control).widthKeys.map((key) => command.versionOf(key)),
  ].join();
}

/** Notices changes that would alter a group's width at the sizes at which it is not drawn just now. */
export class WidthWatcher implements ReactiveController {
  #lastInputs: string | undefined;
  #watcher: Watcher | undefined;
  #isQueued = false;

  constructor(private readonly group: GroupElement) {}

  start(): void {
    if (this.#watcher) return;
    this.#watcher = new Watcher(() => this.#checkSoon());
    this.group.addController(this);
    this.#check();
  }

  hostConnected(): void {
    this.#watcher?.connect();
    if (this.#watcher?.resume()) this.#checkSoon();
  }

  hostDisconnected(): void {
    this.#watcher?.disconnect();
  }

  #checkSoon(): void {
    if (!this.#isQueued) queueMicrotask(() => this.#check());
    this.#isQueued = true;
  }

  #check(): void {
    const { group } = this;
    this.#isQueued = false;
    if (!group.isCurrent) return;
    const inputs = this.#watcher!.run(() =>
      [
        labelOf(group.command).text,
        ...group.layout.controls.map((control) => widthInputsOf(group.context, control)),
      ].join(),
    );
    const hasChanged = inputs !== (this.#lastInputs ?? inputs);
    this.#lastInputs = inputs;
    if (hasChanged) group.dispatchEvent(new Event(REMEASURE, { bubbles: true, composed: true }));
  }
}
