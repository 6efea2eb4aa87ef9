import type { GroupDefinition } from '../../definition/ribbon.js';
import type { RibbonContext } from '../base/context.js';
import { ControlCache } from '../controls/draw-control.js';
import type { GroupElement } from './group.js';

/** Makes one element for each group. Tabs that share a cache keep a group or control that a load moves between them. */
export class GroupCache {
  readonly #elements = new WeakMap<GroupDefinition, GroupElement>();
  readonly #controlCache: ControlCache;

  constructor(private readonly context: RibbonContext) {
    this.#controlCache = new ControlCache(context);
  }

  elementOf(definition: GroupDefinition): GroupElement {
    let element = this.#elements.get(definition);
    if (!element) {
      element = document.createElement('ui-ribbon-group') as GroupElement;
      Object.assign(element, { context: this.context, definition, controlCache: this.#controlCache });
      element.setAttribute('command', element.command.name);
      this.#elements.set(definition, element);
    }
    return element;
  }
}
