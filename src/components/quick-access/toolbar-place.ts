import { html, nothing, type TemplateResult } from 'lit';
import type { RibbonDefinition } from '../../definition/ribbon.js';
import type { RibbonContext } from '../base/context.js';
import { isReady } from '../on-demand.js';

/** A ribbon that declares no toolbar has one once the user adds to it. */
export function renderQuickAccess(
  context: RibbonContext,
  { quickAccessToolbar }: RibbonDefinition,
): TemplateResult | undefined {
  const { model } = context;
  if (
    quickAccessToolbar ? !model.isVisible(quickAccessToolbar) : model.quickAccess.commands.get().length === 0
  )
    return undefined;
  if (!isReady(context, 'ui-ribbon-quick-access')) return undefined;
  return html`<ui-ribbon-quick-access
    part="quick-access"
    command=${quickAccessToolbar ? model.commandOf(quickAccessToolbar).name : nothing}
    data-location="qat"
    .context=${context}
  ></ui-ribbon-quick-access>`;
}
