// With two copies of the library on a page, the first defines the elements, and they can work only with their own
// framework and collections. So every copy hands out the classes of the first.
import './components/define.js';
import { registerIconLibrary as registerOwnIcons } from './components/images/icon-libraries.js';
import { UIRibbonElement as OwnElement } from './components/ribbon/ribbon.js';
import { UICollection as OwnCollection } from './framework/collection.js';
import { UIFramework as OwnFramework } from './framework/framework.js';

const own = { element: OwnElement, collection: OwnCollection, framework: OwnFramework, registerOwnIcons };
const first = ((globalThis as Record<symbol, unknown>)[Symbol.for('ui-ribbon.classes')] ??=
  own) as typeof own;

export const UIRibbonElement: typeof OwnElement = first.element;
export type UIRibbonElement = OwnElement;

export const UICollection: typeof OwnCollection = first.collection;
export type UICollection<T> = OwnCollection<T>;

export const UIFramework: typeof OwnFramework = first.framework;
export type UIFramework = OwnFramework;

/** Lets every ribbon name an icon as `library:name`. It replaces an earlier library of that name. */
export const registerIconLibrary: typeof registerOwnIcons = first.registerOwnIcons ?? registerOwnIcons;
