import type { CommandKey } from './controls.js';

export type TemplateSize = 'large' | 'medium' | 'small';

/** At `popup` a group is one button that opens its large layout. */
export type GroupSize = TemplateSize | 'popup';

/** Largest first. */
export const GROUP_SIZES: readonly GroupSize[] = ['large', 'medium', 'small', 'popup'];

export interface ControlSizeDefinition {
  type: 'control';
  /** One of the template's `controlNames`. Without names, entries match controls in order. */
  controlName?: CommandKey;
  /** Default: `small`. */
  imageSize?: 'large' | 'small';
  /** Default: true. */
  isLabelVisible?: boolean;
  /** Default: true. */
  isImageVisible?: boolean;
  /** Collapses an in-ribbon gallery to a button. */
  isPopup?: boolean;
}

export interface ClusterDefinition {
  type: 'controlGroup';
  items?: ControlSizeDefinition[];
}

export interface RowDefinition {
  type: 'row';
  items?: (ControlSizeDefinition | ClusterDefinition)[];
}

export interface ColumnBreakDefinition {
  type: 'columnBreak';
  /** Default: true. */
  showSeparator?: boolean;
}

export type LayoutItem = ControlSizeDefinition | ClusterDefinition | RowDefinition | ColumnBreakDefinition;

export interface GroupSizeDefinition {
  /** Default: `large`. */
  size?: TemplateSize;
  items?: LayoutItem[];
}

/** A template: how a group's controls are laid out at each size. */
export interface SizeDefinition {
  name?: CommandKey;
  /** The nth name stands for the group's nth control. */
  controlNames?: { name?: CommandKey }[];
  sizes?: GroupSizeDefinition[];
}

export interface ScaleDefinition {
  /** The group's command. */
  group: CommandKey;
  size: GroupSize;
}

export interface ScalingPolicy {
  /** The size at which a group starts. Default: its largest. */
  idealSizes?: ScaleDefinition[];
  /** Applied in order until the tab fits. */
  steps?: ScaleDefinition[];
}
