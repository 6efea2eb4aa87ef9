import { directive, Directive } from 'lit/directive.js';
import type { ControlDefinition, ControlType } from '../../definition/controls.js';
import type { CommandState } from '../../framework/command-state.js';
import type { RibbonContext } from './context.js';
import type { ControlElement } from './control-element.js';
import type { Presentation } from './presentation.js';

/** The one element that draws each kind of control, wherever it stands. */
const TAGS: Record<ControlType, string> = {
  button: 'ui-ribbon-button',
  toggleButton: 'ui-ribbon-button',
  checkBox: 'ui-ribbon-check-box',
  dropDownButton: 'ui-ribbon-drop-down-button',
  splitButton: 'ui-ribbon-split-button',
  comboBox: 'ui-ribbon-combo-box',
  spinner: 'ui-ribbon-spinner',
  dropDownGallery: 'ui-ribbon-gallery',
  splitButtonGallery: 'ui-ribbon-gallery',
  inRibbonGallery: 'ui-ribbon-gallery',
  dropDownColorPicker: 'ui-ribbon-color-picker',
  fontControl: 'ui-ribbon-font-control',
  slot: 'ui-ribbon-slot',
};

/** `part` binds it to a command that the markup does not know. */
export function createControl(
  context: RibbonContext,
  definition: ControlDefinition,
  part?: CommandState,
): ControlElement {
  const element = document.createElement(TAGS[definition.type]) as ControlElement;
  Object.assign(element, { context, definition, command: part ?? context.model.commandOf(definition) });
  if (!part) element.setAttribute('command', element.command.name);
  return element;
}

export function present(element: ControlElement, presentation: Presentation): ControlElement {
  if (element.dataset.form !== presentation.form) element.dataset.form = presentation.form;
  element.presentation = presentation;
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
