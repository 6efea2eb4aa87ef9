import { css, type TemplateResult } from 'lit';
import type { ApplicationMenuDefinition } from '../../definition/ribbon.js';
import { oneLine, parseLabel } from '../../layout/label.js';
import type { RibbonContext } from '../base/context.js';
import { extraTipOf } from '../face/command-text.js';
import { renderFace, type Openable } from '../face/face.js';

export const fileButtonStyles = css`
  :host {
    border-radius: var(--_radius);
    background: var(--_file-background);
  }

  .face.file {
    min-inline-size: var(--_target);
    block-size: calc(var(--_tab-height) - 2 * var(--_row-gap));
    padding-inline: 12px;
    color: var(--_file-text);
    font-size: var(--_tab-font-size);
  }
`;

export function fileName({ model, strings }: RibbonContext, menu: ApplicationMenuDefinition): string {
  return oneLine(parseLabel(model.commandOf(menu).get('Label')).text) || strings.file;
}

/** What opens the application menu, in either of its styles. */
export function renderFileButton(
  context: RibbonContext,
  menu: ApplicationMenuDefinition,
  popup: Openable,
): TemplateResult {
  const command = context.model.commandOf(menu);
  const name = fileName(context, menu);
  return renderFace(
    {
      name,
      description: command.known('TooltipDescription'),
      className: 'file',
      disabled: !command.get('Enabled'),
      popup,
      keytip: () => command.get('Keytip') || 'F',
      tip: () => extraTipOf(command, name),
    },
    name,
  );
}
