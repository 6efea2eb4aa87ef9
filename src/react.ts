'use client';

import { componentFor } from './react/component.js';
import type { RibbonComponent } from './react/props.js';

export { RibbonSlot } from './react/slot.js';
export { UIRibbon } from './react/ui-ribbon.js';
export type { RibbonProps } from './react/props.js';

/** A tab. It holds groups. */
export const RibbonTab: RibbonComponent<'ribbon-tab'> = componentFor('ribbon-tab');
/** Tabs that show unless it is `hidden`. */
export const RibbonContextualTabs: RibbonComponent<'ribbon-contextual-tabs'> =
  componentFor('ribbon-contextual-tabs');
/** A group. It holds controls, rows, separators and one launcher. */
export const RibbonGroup: RibbonComponent<'ribbon-group'> = componentFor('ribbon-group');
/** The dialog launcher in a group's corner. It fires `click`. */
export const RibbonLauncher: RibbonComponent<'ribbon-launcher'> = componentFor('ribbon-launcher');
/** Controls side by side on one line. In a context popup, rows make the mini toolbar. */
export const RibbonRow: RibbonComponent<'ribbon-row'> = componentFor('ribbon-row');
/** A line between controls. In a menu, a `label` makes it a heading. */
export const RibbonSeparator: RibbonComponent<'ribbon-separator'> = componentFor('ribbon-separator');
/** A button. It fires `click`, however it was run. */
export const RibbonButton: RibbonComponent<'ribbon-button'> = componentFor('ribbon-button');
/** A button that stays pressed. */
export const RibbonToggleButton: RibbonComponent<'ribbon-toggle-button'> =
  componentFor('ribbon-toggle-button');
/** A check box. */
export const RibbonCheckBox: RibbonComponent<'ribbon-check-box'> = componentFor('ribbon-check-box');
/** A button that opens the menu inside it. */
export const RibbonDropDownButton: RibbonComponent<'ribbon-drop-down-button'> =
  componentFor('ribbon-drop-down-button');
/** A button with an arrow that opens the menu inside it. */
export const RibbonSplitButton: RibbonComponent<'ribbon-split-button'> = componentFor('ribbon-split-button');
/** A list of items to choose one from. */
export const RibbonComboBox: RibbonComponent<'ribbon-combo-box'> = componentFor('ribbon-combo-box');
/** Items shown as pictures, and below them a menu. */
export const RibbonGallery: RibbonComponent<'ribbon-gallery'> = componentFor('ribbon-gallery');
/** An item of a combo box, a gallery or the recent items. Its content is drawn in place of an icon. */
export const RibbonItem: RibbonComponent<'ribbon-item'> = componentFor('ribbon-item');
/** A field for one line of text. */
export const RibbonTextBox: RibbonComponent<'ribbon-text-box'> = componentFor('ribbon-text-box');
/** A field for a number. */
export const RibbonSpinner: RibbonComponent<'ribbon-spinner'> = componentFor('ribbon-spinner');
/** A button that applies a colour, with a palette. */
export const RibbonColorPicker: RibbonComponent<'ribbon-color-picker'> = componentFor('ribbon-color-picker');
/** The family, size, styles and colours of a font. */
export const RibbonFontControl: RibbonComponent<'ribbon-font-control'> = componentFor('ribbon-font-control');
/** The File menu. It holds a menu's controls and the recent items. */
export const RibbonApplicationMenu: RibbonComponent<'ribbon-application-menu'> =
  componentFor('ribbon-application-menu');
/** The list of recent documents in the application menu. It holds items. */
export const RibbonRecentItems: RibbonComponent<'ribbon-recent-items'> = componentFor('ribbon-recent-items');
/** The Quick Access Toolbar. It holds the controls that are on it by default. */
export const RibbonQuickAccess: RibbonComponent<'ribbon-quick-access'> = componentFor('ribbon-quick-access');
/** The Help button at the end of the tab row. It fires `click`. */
export const RibbonHelpButton: RibbonComponent<'ribbon-help-button'> = componentFor('ribbon-help-button');
/** A context menu. It holds a menu's controls, and rows, which make the mini toolbar. */
export const RibbonContextPopup: RibbonComponent<'ribbon-context-popup'> =
  componentFor('ribbon-context-popup');
