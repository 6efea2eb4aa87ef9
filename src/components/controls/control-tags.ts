import type { ControlType } from '../../definition/controls.js';

/** The one element that draws each kind of control, wherever it stands. */
export const CONTROL_TAGS = {
  button: 'ui-ribbon-button',
  toggleButton: 'ui-ribbon-button',
  checkBox: 'ui-ribbon-check-box',
  splitButton: 'ui-ribbon-split-button',
  dropDownButton: 'ui-ribbon-drop-down-button',
  dropDownGallery: 'ui-ribbon-gallery',
  splitButtonGallery: 'ui-ribbon-gallery',
  inRibbonGallery: 'ui-ribbon-gallery',
  dropDownColorPicker: 'ui-ribbon-color-picker',
  comboBox: 'ui-ribbon-combo-box',
  spinner: 'ui-ribbon-spinner',
  textBox: 'ui-ribbon-text-box',
  fontControl: 'ui-ribbon-font-control',
  slot: 'ui-ribbon-slot',
} as const satisfies Record<ControlType, string>;

export type ControlTag = (typeof CONTROL_TAGS)[ControlType];
