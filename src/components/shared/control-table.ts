import { directive, Directive } from 'lit/directive.js';
import type { ControlDefinition, ControlType } from '../../definition/controls.js';
import type { RibbonContext } from './context.js';
import type { ControlElement } from './control-element.js';
import type { Presentation } from './presentation.js';

/** The one element that draws each kind of control, wherever it stands. */
const TAGS: Partial<Record<ControlType, string>> = {
  button: 'ui-ribbon-button',
  toggleButton: 'ui-ribbon-button',
  checkBox: 'ui-ribbon-check-box',
  dropDownButton: 'ui-ribbon-drop-down-button',
  splitButton: 'ui-ribbon-split-button',
};

export function createControl(context: RibbonContext, definition: ControlDefinition): ControlElement {
  const element = document.createElement(TAGS[definition.type] ?? 'ui-ribbon-button') as ControlElement;
  element.context = context;
  element.definition = definition;
  element.setAttribute('command', element.command.name);
  return element;
}

export function present(element: ControlElement, presentation: Presentation): ControlElement {
  if (element.dataset.form !== presentation.form) element.dataset.form = presentation.form;
  // A kind that has no element yet keeps its place as a disabled button.
  element.presentation = TAGS[element.definition.type] ? presentation : { ...presentation, disabled: true };
  return element;
}

class ControlDirective extends Directive {
  #element: ControlElement | undefined;

  render(context: RibbonContext, definition: ControlDefinition, presentation: Presentation): ControlElement {
    if (this.#element?.definition !== definition) this.#element = createControl(context, definition);
    return present(this.#element, presentation);
  }
}

/** Draws a control in a template. */
export const control = directive(ControlDirective);
