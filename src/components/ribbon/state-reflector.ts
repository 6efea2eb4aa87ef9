import type { ReactiveController } from 'lit';
import type { ShownTab } from '../../framework/tabs.js';
import type { RibbonContext } from '../base/context.js';
import { afterDrawing } from '../base/drawing.js';
import { emit } from '../base/events.js';
import type { UIRibbonElement } from './ribbon.js';

/** Tells the page of state that the framework holds: in attributes, and by an event for each change of tab. */
export class StateReflector implements ReactiveController {
  /** The tab that was last drawn as selected. */
  selected: ShownTab | undefined;
  #announced: string | undefined;

  constructor(
    private readonly ribbon: UIRibbonElement,
    private readonly context: () => RibbonContext,
  ) {
    ribbon.addController(this);
  }

  hostUpdated(): void {
    const { ribbon, selected } = this;
    ribbon.toggleAttribute('minimized', ribbon.minimized);
    if ((ribbon.getAttribute('layout') ?? 'classic') !== ribbon.layout)
      ribbon.setAttribute('layout', ribbon.layout);
    if (!this.context().model.isLoaded) this.#announced = undefined;
    if (!selected) return;
    const { name, command } = selected.command;
    if (ribbon.selectedTab === name && ribbon.getAttribute('selected-tab') !== name)
      ribbon.setAttribute('selected-tab', name);

    const isChange = this.#announced !== undefined && this.#announced !== name;
    this.#announced = name;
    if (!isChange) return;
    this.context().log('tabActivated', ribbon, selected.command);
    // A listener may focus or measure what is in the tab's slots.
    afterDrawing(() => emit(ribbon, 'ribbon-tab-change', { command }));
  }
}
