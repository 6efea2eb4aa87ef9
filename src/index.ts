export { registerIconLibrary, UICollection, UIFramework, UIRibbonElement } from './classes.js';
export { ALL_COMMANDS } from './framework/framework.js';
export { registerLocale } from './locales/registry.js';

export type { ExecuteDetail, RibbonEventMap } from './components/base/events.js';
export type { IconLibrary } from './components/images/icon-libraries.js';
export type { CommandType } from './definition/command-index.js';
export type {
  ControlDefinition,
  ControlGroupDefinition,
  MenuGroupDefinition,
} from './definition/controls.js';
export type { Diagnostic } from './definition/diagnostic.js';
export type { IconSource } from './definition/icon-source.js';
export type {
  CommandDefinition,
  GroupDefinition,
  RibbonDefinition,
  TabDefinition,
} from './definition/ribbon.js';
export type { ScalingPolicy, SizeDefinition } from './definition/sizes.js';
export type { RibbonElement, RibbonListItem, RibbonProperties, RibbonTag } from './elements/types.js';
export type {
  UIApplication,
  UICommandHandler,
  UIContextualUI,
  UIEventLogger,
  UILoggedEvent,
  UIRibbon,
} from './framework/application.js';
export type { CollectionChange } from './framework/collection.js';
export type { InvalidationFlags } from './framework/invalidation.js';
export type { RibbonLoadError } from './framework/load-error.js';
export type {
  Category,
  CollectionItem,
  Command,
  CommandRef,
  FontChanges,
  FontProperties,
  PropertyKey,
  PropertyValues,
  RecentItem,
  RibbonCommands,
} from './framework/properties.js';
export type { LoadOptions } from './framework/resources.js';
export type { RibbonSource } from './framework/source.js';
export type { RibbonStrings } from './locales/en.js';
