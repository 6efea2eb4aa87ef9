import { html, nothing, type TemplateResult } from 'lit';
import type { CommandUse } from '../../definition/controls.js';
import type { RibbonContext } from '../base/context.js';
import { shortcutFor } from '../base/keys.js';
import { nameOf, tipOf } from '../face/command-text.js';
import { renderFace, type FaceSpec } from '../face/face.js';
import { CHEVRON_DOWN, CHEVRON_UP, QUESTION, SINGLE_LINE, TWO_LINES } from '../face/glyphs.js';

function tool(spec: FaceSpec, glyph: TemplateResult): TemplateResult {
  return renderFace({ className: 'small tool', tip: () => ({ title: spec.name }), ...spec }, glyph);
}

/** The buttons at the end of the tab row: layout, minimise and Help. */
export function renderRowTools(
  ribbon: HTMLElement,
  context: RibbonContext,
  help: CommandUse | undefined,
): TemplateResult {
  const { model, strings } = context;
  const { settings } = model;
  const isSimplified = settings.layout.get() === 'simplified';
  const isMinimized = settings.minimized.get();
  const layout: FaceSpec = {
    name: isSimplified ? strings.useClassic : strings.useSimplified,
    className: 'small tool layout-switch',
    run: () => settings.toggleLayout(),
  };
  const minimize: FaceSpec = {
    name: isMinimized ? strings.expand : strings.minimize,
    className: 'small tool minimize',
    run: () => settings.toggleMinimized(),
  };
  return html`${settings.isCramped.get() ? nothing : tool(layout, isSimplified ? TWO_LINES : SINGLE_LINE)}${tool(minimize, isMinimized ? CHEVRON_DOWN : CHEVRON_UP)}
  ${help && model.isVisible(help) ? renderHelp(ribbon, context, help) : nothing}`;
}

function renderHelp(ribbon: HTMLElement, context: RibbonContext, use: CommandUse): TemplateResult {
  const command = context.model.commandOf(use);
  const { help } = context.strings;
  const spec: FaceSpec = {
    name: nameOf(command, help),
    description: command.known('TooltipDescription'),
    commandName: command.name,
    shortcut: shortcutFor(command)?.aria,
    keytip: () => command.get('Keytip'),
    disabled: !command.get('Enabled'),
    tip: () => tipOf(command, help),
    run: () => context.run(ribbon, command),
  };
  return tool(spec, QUESTION);
}
