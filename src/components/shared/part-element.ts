import type { PropertyValues } from 'lit';
import type { Structure } from '../../framework/model.js';
import type { RibbonContext } from './context.js';
import { WatchingElement } from './watching-element.js';

/** An element inside `<ui-ribbon>`. It lives as long as the markup that it was made from. */
export class PartElement extends WatchingElement {
  /** Set once, before it is connected. */
  context!: RibbonContext;
  #structure: Structure | undefined;

  override connectedCallback(): void {
    this.#structure ??= this.context.model.structure.peek();
    super.connectedCallback();
  }

  protected override shouldUpdate(changed: PropertyValues): boolean {
    const current = this.context.model.structure.peek();
    return super.shouldUpdate(changed) && current !== undefined && current === this.#structure;
  }
}
