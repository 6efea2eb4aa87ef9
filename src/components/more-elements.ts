// All that a ribbon can show besides tabs, groups, buttons, menus and keytips. A real ribbon has several of these, and
// one file arrives sooner than a file for each.
import { ApplicationMenuElement } from './application-menu/application-menu.js';
import { BackstageElement } from './backstage/backstage.js';
import { ContextPopupElement } from './context-popup/context-popup.js';
import { CheckBoxElement } from './controls/check-box/check-box.js';
import { ColorPickerElement } from './controls/color-picker/color-picker.js';
import { ComboBoxElement } from './controls/combo-box/combo-box.js';
import type { ControlTag } from './controls/control-tags.js';
import { FontControlElement } from './controls/font-control/font-control.js';
import { GalleryElement } from './controls/gallery/gallery.js';
import { SlotElement } from './controls/slot/slot.js';
import { SpinnerElement } from './controls/spinner/spinner.js';
import { TextBoxElement } from './controls/text-box/text-box.js';
import { CustomizeElement } from './customize/customize.js';
import type { FirstTag } from './define.js';
import { OptionsMenuElement } from './options-menu/options-menu.js';
import { QuickAccessElement } from './quick-access/quick-access.js';
import { RecentItemsElement } from './recent-items/recent-items.js';
import { SearchElement } from './search/search.js';
import { TooltipElement } from './tooltip/tooltip.js';

export { revealCommand } from './search/reveal.js';

const CONTROLS: Record<Exclude<ControlTag, FirstTag>, CustomElementConstructor> = {
  'ui-ribbon-check-box': CheckBoxElement,
  'ui-ribbon-color-picker': ColorPickerElement,
  'ui-ribbon-combo-box': ComboBoxElement,
  'ui-ribbon-font-control': FontControlElement,
  'ui-ribbon-gallery': GalleryElement,
  'ui-ribbon-slot': SlotElement,
  'ui-ribbon-spinner': SpinnerElement,
  'ui-ribbon-text-box': TextBoxElement,
};

export const ELEMENTS = {
  ...CONTROLS,
  'ui-ribbon-application-menu': ApplicationMenuElement,
  'ui-ribbon-backstage': BackstageElement,
  'ui-ribbon-context-popup': ContextPopupElement,
  'ui-ribbon-customize': CustomizeElement,
  'ui-ribbon-options-menu': OptionsMenuElement,
  'ui-ribbon-quick-access': QuickAccessElement,
  'ui-ribbon-recent-items': RecentItemsElement,
  'ui-ribbon-search': SearchElement,
  'ui-ribbon-tooltip': TooltipElement,
};
