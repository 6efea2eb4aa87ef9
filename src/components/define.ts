import { ApplicationMenuElement } from './application-menu/application-menu.js';
import { ButtonElement } from './button/button.js';
import { CheckBoxElement } from './check-box/check-box.js';
import { ColorPickerElement } from './color-picker/color-picker.js';
import { ComboBoxElement } from './combo-box/combo-box.js';
import { ContextPopupElement } from './context-popup/context-popup.js';
import { DropDownButtonElement } from './drop-down-button/drop-down-button.js';
import { FontControlElement } from './font-control/font-control.js';
import { GalleryElement } from './gallery/gallery.js';
import { GroupElement } from './group/group.js';
import { KeytipsElement } from './keytips/keytips.js';
import { MenuElement } from './menu/menu.js';
import { OptionsMenuElement } from './options-menu/options-menu.js';
import { QuickAccessElement } from './quick-access/quick-access.js';
import { RecentItemsElement } from './recent-items/recent-items.js';
import { UIRibbonElement } from './ribbon/ribbon.js';
import { ScrollerElement } from './scroller/scroller.js';
import { SearchElement } from './search/search.js';
import { SpinnerElement } from './spinner/spinner.js';
import { SplitButtonElement } from './split-button/split-button.js';
import { TabElement } from './tab/tab.js';
import { ToolbarElement } from './toolbar/toolbar.js';
import { TooltipElement } from './tooltip/tooltip.js';

// The ribbon comes last: ribbons already in the page start as soon as it is defined.
const ELEMENTS: Record<string, CustomElementConstructor> = {
  'ui-ribbon-application-menu': ApplicationMenuElement,
  'ui-ribbon-button': ButtonElement,
  'ui-ribbon-check-box': CheckBoxElement,
  'ui-ribbon-color-picker': ColorPickerElement,
  'ui-ribbon-combo-box': ComboBoxElement,
  'ui-ribbon-context-popup': ContextPopupElement,
  'ui-ribbon-drop-down-button': DropDownButtonElement,
  'ui-ribbon-font-control': FontControlElement,
  'ui-ribbon-gallery': GalleryElement,
  'ui-ribbon-group': GroupElement,
  'ui-ribbon-keytips': KeytipsElement,
  'ui-ribbon-menu': MenuElement,
  'ui-ribbon-options-menu': OptionsMenuElement,
  'ui-ribbon-quick-access': QuickAccessElement,
  'ui-ribbon-recent-items': RecentItemsElement,
  'ui-ribbon-scroller': ScrollerElement,
  'ui-ribbon-search': SearchElement,
  'ui-ribbon-spinner': SpinnerElement,
  'ui-ribbon-split-button': SplitButtonElement,
  'ui-ribbon-tab': TabElement,
  'ui-ribbon-toolbar': ToolbarElement,
  'ui-ribbon-tooltip': TooltipElement,
  'ui-ribbon': UIRibbonElement,
};

for (const [tag, element] of Object.entries(ELEMENTS)) {
  // A server has no registry, and another copy of the library may have come first.
  if (!globalThis.customElements?.get(tag)) globalThis.customElements?.define(tag, element);
}
