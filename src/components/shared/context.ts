import type { ButtonDefinition } from '../../definition/controls.js';
import type { EventLocation, UICommandEvent } from '../../framework/application.js';
import type { CommandState } from '../../framework/command-state.js';
import type { RibbonModel } from '../../framework/model.js';
import type { Execution } from '../../framework/properties.js';
import { Signal } from '../../framework/signal.js';
import type { RibbonStrings } from '../../locales/en.js';
import { closestAcross } from './dom.js';
import type { Environment } from './environment.js';
import { ImageStore } from './image-store.js';
import type { Modal } from './modal.js';
import { popupStack } from './popup-stack.js';

interface MiniToolbar extends HTMLElement {
  onStayedOpen(): void;
}

/** What the element lends to its parts. */
export interface RibbonServices {
  ribbon: HTMLElement;
  environment: Environment;
  /** Hides keytips and returns focus to the page. */
  leave(): void;
  returnFocus(): void;
  openCard(): void;
  showBackstage(page: string): void;
}

/** What the parts of one ribbon share. */
export class RibbonContext {
  readonly images = new ImageStore();
  /** The button whose page the backstage shows. */
  readonly backstagePage = new Signal<ButtonDefinition | undefined>(undefined);
  /** The ribbon's own dialog, while it is open. */
  modal: Modal | undefined;

  readonly ribbon: HTMLElement;
  readonly environment: Environment;

  constructor(
    readonly model: RibbonModel,
    private readonly services: RibbonServices,
  ) {
    this.ribbon = services.ribbon;
    this.environment = services.environment;
  }

  get strings(): RibbonStrings {
    return this.environment.strings.get();
  }

  /**
   * Runs a command for the user. Popups close and focus goes back first, so the handler may move it on.
   * `keepsFocus` is for a user who is not done yet, as when stepping a spinner.
   */
  run(
    origin: Element,
    source: CommandState,
    action: Execution = [null, null, null],
    keepsFocus = false,
  ): void {
    const [command, execution] = source.resolve('execute', action);
    const event = this.#eventFor('commandExecuted', origin, command);
    if (execution[0] === 'SelectedItem') event.selectionIndex = execution[1];
    this.model.previews.endFor(command);
    if (!keepsFocus) this.finish(origin);
    this.model.execute(command, 'execute', execution);
    this.model.log(event);
  }

  /** Runs a command. One that has a state flips it first, and the button of a backstage page shows that instead. */
  press(origin: Element, command: CommandState, isToggle: boolean, use = command.entry.use): void {
    const { page } = (use ?? {}) as ButtonDefinition;
    if (page && this.model.definition?.applicationMenu?.style === 'backstage')
      return this.model.guard(() => this.services.showBackstage(page));
    if (!isToggle) return this.run(origin, command);
    const value = !command.get('BooleanValue');
    command.set('BooleanValue', value);
    this.run(origin, command, ['BooleanValue', value, null]);
  }

  /** Runs a command that needs no choice, wherever it is and whether or not it was ever drawn. Returns false for any other. */
  runDirectly(origin: Element, command: CommandState): boolean {
    const { type } = command.command;
    if (type !== 'action' && type !== 'boolean' && type !== 'unknown') return false;
    this.press(origin, command, type === 'boolean');
    return true;
  }

  /** Brings the selected tab's controls into view, also while the ribbon is minimised. */
  openCard(): void {
    this.services.openCard();
  }

  /** To where the user was working, even if the ribbon has lost it. */
  returnFocus(): void {
    this.services.returnFocus();
  }

  /** Ends the user's visit to the ribbon. A mini toolbar stays for the next command. */
  finish(origin: Element | null = null): void {
    const toolbar = closestAcross<MiniToolbar>(origin, '[data-mini-toolbar]');
    if (toolbar) popupStack.closeOutside(toolbar);
    else popupStack.closeAll();
    this.modal?.hide();
    this.services.leave();
    toolbar?.onStayedOpen();
  }

  log(eventType: UICommandEvent['eventType'], origin: Element, command: CommandState): void {
    if (this.model.logger) this.model.log(this.#eventFor(eventType, origin, command));
  }

  #eventFor(
    eventType: UICommandEvent['eventType'],
    origin: Element,
    { command }: CommandState,
  ): UICommandEvent {
    const parentName = closestAcross(
      origin,
      `[command]:not([command="${CSS.escape(command.name)}"])`,
    )?.getAttribute('command');
    const parent = parentName ? this.model.find(parentName)?.command : undefined;
    return {
      eventType,
      commandId: command.id,
      commandName: command.name,
      parentCommandId: parent?.id ?? 0,
      parentCommandName: parent?.name ?? '',
      selectionIndex: 0,
      location: locationOf(origin),
    };
  }
}

export function locationOf(element: Element): EventLocation {
  return (
    (closestAcross(element, '[data-location]')?.dataset.location as EventLocation | undefined) ?? 'ribbon'
  );
}
