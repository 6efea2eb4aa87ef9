import type { ControlType } from '../../definition/controls.js';
import type { OnDemand } from '../base/on-demand.js';

export interface ControlElementEntry {
  /** The one element that draws this kind of control, wherever it stands. */
  tag: string;
  /** Fetches that element's class. Without it, the class comes with the ribbon and `define.ts` lists it. */
  load?: OnDemand['load'];
  /** The kinds of control that it is made of. */
  parts?: ControlType[];
}

const GALLERY: ControlElementEntry = {
  tag: 'ui-ribbon-gallery',
  load: async () => (await import('./gallery/gallery.js')).GalleryElement,
};

export const CONTROL_ELEMENTS: Readonly<Record<ControlType, ControlElementEntry>> = {
  button: { tag: 'ui-ribbon-button' },
  toggleButton: { tag: 'ui-ribbon-button' },
  checkBox: {
    tag: 'ui-ribbon-check-box',
    load: async () => (await import('./check-box/check-box.js')).CheckBoxElement,
  },
  splitButton: { tag: 'ui-ribbon-split-button' },
  dropDownButton: { tag: 'ui-ribbon-drop-down-button' },
  dropDownGallery: GALLERY,
  splitButtonGallery: GALLERY,
  dropDownColorPicker: {
    tag: 'ui-ribbon-color-picker',
    load: async () => (await import('./color-picker/color-picker.js')).ColorPickerElement,
  },
  comboBox: {
    tag: 'ui-ribbon-combo-box',
    load: async () => (await import('./combo-box/combo-box.js')).ComboBoxElement,
  },
  spinner: {
    tag: 'ui-ribbon-spinner',
    load: async () => (await import('./spinner/spinner.js')).SpinnerElement,
  },
  textBox: {
    tag: 'ui-ribbon-text-box',
    load: async () => (await import('./text-box/text-box.js')).TextBoxElement,
  },
  inRibbonGallery: GALLERY,
  fontControl: {
    tag: 'ui-ribbon-font-control',
    load: async () => (await import('./font-control/font-control.js')).FontControlElement,
    parts: ['comboBox', 'dropDownColorPicker'],
  },
  slot: { tag: 'ui-ribbon-slot', load: async () => (await import('./slot/slot.js')).SlotElement },
};

/** The elements that must be fetched before a kind of control can be drawn. */
export function onDemandFor(type: ControlType): OnDemand[] {
  const { tag, load, parts = [] } = CONTROL_ELEMENTS[type];
  return [...(load ? [{ tag, load }] : []), ...parts.flatMap(onDemandFor)];
}
