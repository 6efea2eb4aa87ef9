import type {
  Command,
  Execution,
  ExecutionVerb,
  PropertyInput,
  PropertyKey,
  PropertyValues,
} from './properties.js';

export type UpdatePropertyArguments = {
  [K in PropertyKey]: [command: Command, key: K, currentValue: PropertyValues[K]];
}[PropertyKey];

export type ExecuteArguments = [command: Command, verb: ExecutionVerb, ...Execution];

/** A new value, or undefined for no change. */
export type PropertyAnswer = { [K in PropertyKey]: PropertyInput<K> }[PropertyKey] | undefined | void;

/**
 * A union of tuples lets a check on `key` narrow the value, but TypeScript then refuses a function that leaves
 * parameters out. This admits those. Its two unlike signatures keep it out of contextual typing.
 */
interface Shorter<Parameters extends unknown[], Result> {
  (...parameters: Parameters): Result;
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  <Unlike>(...parameters: Parameters): Result;
}

export interface UICommandHandler {
  /** The user acted: `(command, verb, key, value, properties)`. */
  execute?:
    | ((...parameters: ExecuteArguments) => void)
    | Shorter<[command: Command, verb: ExecutionVerb, key: Execution[0], value: Execution[1]], void>;
  /** The ribbon needs a value: `(command, key, currentValue)`. Return it, or undefined for no change. */
  updateProperty?:
    | ((...parameters: UpdatePropertyArguments) => PropertyAnswer)
    | Shorter<[command: Command, key: PropertyKey], PropertyAnswer>;
}

export type ViewVerb = 'create' | 'destroy' | 'size' | 'error';

export interface UIRibbon {
  /** In CSS pixels. */
  getHeight(): number;
  /** False hides the whole ribbon. */
  viewable: boolean;
  minimized: boolean;
  quickAccessToolbarDock: 'top' | 'bottom';
  /** The toolbar, its place, the layout, the minimised state and the user's tabs, as versioned JSON. */
  saveSettings(): string;
  /** Returns false, and changes nothing, for settings that are damaged or from a later release. */
  loadSettings(settings: string): boolean;
}

export interface UIContextualUI {
  /** Opens the popup with its corner at a point of the viewport, or as near as keeps it on screen. */
  showAtLocation(clientX: number, clientY: number): void;
}

export interface UIApplication {
  /** Called once for each command, when it is first needed. */
  onCreateUICommand?(command: Command): UICommandHandler | undefined;
  onDestroyUICommand?(command: Command, handler: UICommandHandler | undefined): void;
  onViewChanged?(view: UIRibbon, verb: ViewVerb): void;
}

export type EventLocation = 'ribbon' | 'qat' | 'applicationMenu' | 'contextPopup';

export interface UICommandEvent {
  eventType: 'tabActivated' | 'menuOpened' | 'commandExecuted' | 'tooltipShown';
  commandId: number;
  commandName: string;
  /** 0 and an empty name when there is no parent. */
  parentCommandId: number;
  parentCommandName: string;
  /** The chosen item of a gallery or combo box, otherwise 0. */
  selectionIndex: number;
  location: EventLocation;
}

export interface UIRibbonEvent {
  eventType: 'applicationMenuOpened' | 'ribbonMinimized' | 'ribbonExpanded' | 'applicationModeSwitched';
  /** The new mask after a mode switch, otherwise 0. */
  modes: number;
}

export type UILoggedEvent = UICommandEvent | UIRibbonEvent;

export interface UIEventLogger {
  onUIEvent(event: UILoggedEvent): void;
}
