import { declaringElements } from '../elements/define.js';
import { Loader } from '../framework/loader.js';
import { define } from './base/custom-elements.js';
import { WatchingElement } from './base/watching-element.js';
import { ButtonElement } from './controls/button/button.js';
import { DropDownButtonElement } from './controls/drop-down-button/drop-down-button.js';
import { SplitButtonElement } from './controls/split-button/split-button.js';
import { guardFocus } from './focus/focus-rescue.js';
import { GroupElement } from './group/group.js';
import { KeytipsElement } from './keytips/keytips.js';
import { MenuElement } from './menu/menu.js';
import { loadElementsFor, prefetchElements } from './on-demand.js';
import { UIRibbonElement } from './ribbon/ribbon.js';
import { ScrollerElement } from './scroller/scroller.js';
import { TabElement } from './tab/tab.js';
import { ToolbarElement } from './toolbar/toolbar.js';

// The ribbon comes after what it draws, because ribbons already in the page start as soon as it is defined.
const ELEMENTS = {
  'ui-ribbon-button': ButtonElement,
  'ui-ribbon-drop-down-button': DropDownButtonElement,
  'ui-ribbon-group': GroupElement,
  'ui-ribbon-keytips': KeytipsElement,
  'ui-ribbon-menu': MenuElement,
  'ui-ribbon-scroller': ScrollerElement,
  'ui-ribbon-split-button': SplitButtonElement,
  'ui-ribbon-tab': TabElement,
  'ui-ribbon-toolbar': ToolbarElement,
  'ui-ribbon': UIRibbonElement,
};

/** The tags whose classes come with the ribbon. */
export type FirstTag = keyof typeof ELEMENTS;

Loader.prepare = loadElementsFor;
Loader.prefetch = prefetchElements;
WatchingElement.guardFocus = guardFocus;
define({ ...ELEMENTS, ...Object.fromEntries(declaringElements()) });
