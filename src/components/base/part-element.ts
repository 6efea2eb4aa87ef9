import type { PropertyValues } from 'lit';
import type { Structure } from '../../framework/structure.js';
import type { RibbonContext } from './context.js';
import { WatchingElement } from './watching-element.js';

/** Parts are forwarded level by level, so that `ui-ribbon::part()` reaches them at any depth. */
const PARTS =
  'control, field, gallery, item, gripper, group, group-label, popup, menu, menu-heading, mini-toolbar, tooltip, keytip, search, scroll-arrow, backstage, backstage-page, dialog';

/** An element inside `<ui-ribbon>`. */
export class PartElement extends WatchingElement {
  /** Set once, before it is connected. */
  context!: RibbonContext;
  /** The part of the definition that it draws, if it has one. Set once: a load changes that object in place. */
  definition?: object;

  #structure: Structure | undefined;
  #hasMissedUpdate = false;

  /** False once the ribbon that it was made for has been destroyed. */
  get isCurrent(): boolean {
    return this.#structure !== undefined && this.#structure === this.context.model.structure.peek();
  }

  override connectedCallback(): void {
    if (!this.#structure) this.setAttribute('exportparts', PARTS);
    this.#structure ??= this.context.model.structure.peek();
    super.connectedCallback();
    if (this.#hasMissedUpdate) this.requestUpdate();
  }

  /** Off the page, it may stand for a part that a load has removed, whose controls are another's by now. */
  protected override shouldUpdate(changed: PropertyValues): boolean {
    this.#hasMissedUpdate = this.definition !== undefined && !this.isConnected;
    return super.shouldUpdate(changed) && !this.#hasMissedUpdate && this.isCurrent;
  }

  protected override watch(): void {
    if (this.definition) this.context.model.revisionOf(this.definition);
  }
}
