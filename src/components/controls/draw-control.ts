import { directive, Directive } from 'lit/directive.js';
import type { ControlDefinition } from '../../definition/controls.js';
import type { RibbonContext } from '../base/context.js';
import type { ControlElement } from './control-element.js';
import { CONTROL_TAGS } from './control-tags.js';
import type { Presentation } from './presentation.js';

export function createControl(context: RibbonContext, definition: ControlDefinition): ControlElement {
  const element = document.createElement(CONTROL_TAGS[definition.type]) as ControlElement;
  Object.assign(element, { context, definition, command: context.model.commandOf(definition) });
  element.setAttribute('command', element.command.name);
  return element;
}

export function present(element: ControlElement, presentation: Presentation): ControlElement {
  if (element.dataset.form !== presentation.form) element.dataset.form = presentation.form;
  element.presentation = presentation;
  return element;
}

/** Makes one element for each control, so that a control which a load moves keeps its element. */
export class ControlCache {
  readonly #elements = new WeakMap<ControlDefinition, ControlElement>();

  constructor(private readonly context: RibbonContext) {}

  elementOf(definition: ControlDefinition): ControlElement {
    let element = this.#elements.get(definition);
    if (!element) this.#elements.set(definition, (element = createControl(this.context, definition)));
    return element;
  }
}

class ControlDirective extends Directive {
  #element: ControlElement | undefined;

  render(context: RibbonContext, definition: ControlDefinition, presentation: Presentation): ControlElement {
    if (this.#element?.definition !== definition) this.#element = createControl(context, definition);
    return present(this.#element, presentation);
  }
}

/** Draws a control in a template, for a list in which the same one may stand twice. */
export const control = directive(ControlDirective);
