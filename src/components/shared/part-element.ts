import type { PropertyValues } from 'lit';
import type { Structure } from '../../framework/model.js';
import type { RibbonContext } from './context.js';
import { WatchingElement } from './watching-element.js';

/** Parts are forwarded level by level, so that `ui-ribbon::part()` reaches them at any depth. */
const PARTS =
  'control, field, gallery, item, gripper, group, group-label, popup, menu, menu-heading, mini-toolbar, tooltip, keytip, search, scroll-arrow, backstage, backstage-page, dialog';

/** An element inside `<ui-ribbon>`. It lives as long as the markup that it was made from. */
export class PartElement extends WatchingElement {
  /** Set once, before it is connected. */
  context!: RibbonContext;
  #structure: Structure | undefined;

  override connectedCallback(): void {
    if (!this.#structure) this.setAttribute('exportparts', PARTS);
    this.#structure ??= this.context.model.structure.peek();
    super.connectedCallback();
  }

  /** Whether the markup that it was made from is still the one loaded. */
  get isCurrent(): boolean {
    return this.#structure !== undefined && this.#structure === this.context.model.structure.peek();
  }

  protected override shouldUpdate(changed: PropertyValues): boolean {
    return super.shouldUpdate(changed) && this.isCurrent;
  }
}
