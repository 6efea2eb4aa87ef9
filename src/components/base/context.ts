import type { ButtonDefinition, CommandUse } from '../../definition/controls.js';
import { PLAIN_PRESS, pressOf, runsByPress } from '../../framework/actions.js';
import type { EventLocation, UICommandEvent } from '../../framework/application.js';
import type { CommandState } from '../../framework/command-state.js';
import type { RibbonModel } from '../../framework/model.js';
import { Signal } from '../../framework/signal.js';
import type { RibbonStrings } from '../../locales/en.js';
import type { IconStore } from '../images/icon-store.js';
import type { ImageStore } from '../images/image-store.js';
import type { Modal } from '../popup/modal.js';
import { closestAcross, cssString } from './dom.js';
import type { Environment } from './environment.js';

interface MiniToolbar extends HTMLElement {
  onStayedOpen(): void;
}

/** What the element lends to its parts. */
export interface RibbonServices {
  ribbon: HTMLElement;
  environment: Environment;
  images: ImageStore;
  icons: IconStore;
  /** Closes popups, except those around the given element, hides keytips and returns focus to the page. */
  leave(except: Element | null): void;
  returnFocus(): void;
  announceOpening(use: CommandUse, command: CommandState): void;
  openTab(): void;
  showBackstage(page: string): void;
}

/** What the parts of one ribbon share. */
export class RibbonContext {
  /** The button whose page the backstage shows. */
  readonly backstagePage = new Signal<ButtonDefinition | undefined>(undefined);
  /** The ribbon's own dialog, while it is open. */
  modal: Modal | undefined;

  readonly ribbon: HTMLElement;
  readonly environment: Environment;
  readonly images: ImageStore;
  readonly icons: IconStore;

  constructor(
    readonly model: RibbonModel,
    private readonly services: RibbonServices,
  ) {
    this.ribbon = services.ribbon;
    this.environment = services.environment;
    this.images = services.images;
    this.icons = services.icons;
  }

  get strings(): RibbonStrings {
    return this.environment.strings.get();
  }

  /**
   * Runs a command for the user. Popups close and focus goes back first, so the handler may move it on.
   * `keepsFocus` is for a user who is not done yet, as when stepping a spinner.
   */
  run(origin: Element, source: CommandState, action = PLAIN_PRESS, keepsFocus = false): void {
    let event!: UICommandEvent;
    this.model.run(origin, source, action, (command, [key, value]) => {
      // Before its popup closes, while the origin still has its place in the ribbon.
      event = this.#eventFor('commandExecuted', origin, command);
      if (key === 'SelectedItem') event.selectionIndex = value;
      if (!keepsFocus) this.finish(origin);
    });
    this.model.log(event);
  }

  /** Presses a command's button. The button of a backstage page shows that page instead of running. */
  press(origin: Element, command: CommandState, isToggle: boolean, use = command.entry.use): void {
    const { page } = (use ?? {}) as ButtonDefinition;
    if (page && this.model.definition?.applicationMenu?.style === 'backstage')
      this.model.guard(() => this.services.showBackstage(page), command.command);
    else this.run(origin, command, pressOf(command, isToggle));
  }

  /** Runs a command that needs no choice, wherever it is and whether or not it was ever drawn. Returns false for any other. */
  runDirectly(origin: Element, command: CommandState): boolean {
    if (!runsByPress(command)) return false;
    this.press(origin, command, command.command.type === 'boolean');
    return true;
  }

  /** Brings the selected tab's controls into view, also while the ribbon is minimised. */
  openTab(): void {
    this.services.openTab();
  }

  /** To where the user was working, even if the ribbon has lost it. */
  returnFocus(): void {
    this.services.returnFocus();
  }

  /** Ends the user's visit to the ribbon. A mini toolbar stays for the next command. */
  finish(origin: Element | null = null): void {
    const toolbar = closestAcross<MiniToolbar>(origin, '[data-mini-toolbar]');
    this.services.leave(toolbar);
    toolbar?.onStayedOpen();
  }

  /** Tells the application that a part's popup is opening. What its listeners add is there in the first paint. */
  opened(origin: Element, use: CommandUse, command = this.model.commandOf(use)): void {
    this.log('menuOpened', origin, command.whole);
    this.services.announceOpening(use, command.whole);
  }

  openedApplicationMenu(use: CommandUse): void {
    this.model.log({ eventType: 'applicationMenuOpened', modes: 0 });
    this.services.announceOpening(use, this.model.commandOf(use));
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
      `[command]:not([command=${cssString(command.name)}], [data-font-part])`,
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
