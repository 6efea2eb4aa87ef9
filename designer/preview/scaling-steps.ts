import { html, nothing, render, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Design, Model } from '../document/design.js';
import { additionFor } from '../document/views.js';
import { captionOf } from '../panes/views-pane.js';
import { insertChild, neighbourOf, remove, setAttribute, swap, write, type Change } from '../xml/edits.js';
import type { XmlNode } from '../xml/tree.js';

const SIZES = { Medium: 'Medium', Small: 'Small', Popup: 'Collapsed' };

const policyOf = (tab: XmlNode): XmlNode | undefined =>
  tab.child('Tab.ScalingPolicy')?.child('ScalingPolicy');
const stepsOf = (tab: XmlNode): XmlNode[] =>
  policyOf(tab)?.children.filter(({ name }) => name === 'Scale') ?? [];
const valueOf = (node: XmlNode, attribute: string): string => node.attribute(attribute)?.value ?? '';

/** By command name. A step cannot name a group that has none. */
function groupsOf(model: Model, tab: XmlNode): Record<string, string> {
  const groups = tab.children.filter((node) => node.name === 'Group' && node.attribute('CommandName'));
  return Object.fromEntries(groups.map((group) => [valueOf(group, 'CommandName'), captionOf(model, group)]));
}

/** Collapses the last group that no step collapses yet, which is valid whatever its template. */
function addStep(model: Model, tab: XmlNode): Change[] {
  const isCollapsed = (group: string): boolean =>
    stepsOf(tab).some((step) => valueOf(step, 'Group') === group && valueOf(step, 'Size') === 'Popup');
  const names = Object.keys(groupsOf(model, tab));
  const step = {
    name: 'Scale',
    attributes: { Group: names.findLast((name) => !isCollapsed(name)) ?? names.at(-1), Size: 'Popup' },
  };
  const policy = { name: 'ScalingPolicy', children: [step] };
  const wrapper = tab.child('Tab.ScalingPolicy');
  const element = policyOf(tab) ? step : wrapper ? policy : { name: 'Tab.ScalingPolicy', children: [policy] };
  return insertChild(policyOf(tab) ?? wrapper ?? tab, element.name, write(tab, element));
}

/** The steps by which the preview's tab shrinks, as a list to edit while trying the width slider. */
export function renderScalingSteps(
  holder: HTMLElement,
  design: Design,
  currentTab: () => XmlNode | undefined,
): void {
  const { model } = design;
  const tab = currentTab();
  const groups = model && tab ? groupsOf(model, tab) : {};
  // The selection stays where it is, or the preview would lose the group that the user is watching.
  const edit = (changes: Change[]): void =>
    design.edit(changes.map((change) => ({ ...change, elementAt: undefined })));

  function renderStep(step: XmlNode, at: number): TemplateResult {
    // By the time of an event, a field that was left may have changed the text.
    const current = (): XmlNode => stepsOf(currentTab()!)[at]!;
    const select = (attribute: string, choices: Record<string, string>): TemplateResult => {
      const value = valueOf(step, attribute);
      return html`<select
        aria-label="${attribute} of step ${at + 1}"
        @change=${({ target }: Event) => edit(setAttribute(current(), attribute, (target as HTMLSelectElement).value))}
      >
        ${Object.entries({ ...choices, [value]: choices[value] ?? value }).map(
          ([each, label]) => html`<option value=${each} .selected=${live(each === value)}>${label}</option>`,
        )}
      </select>`;
    };
    const move = (direction: 1 | -1, name: string, sign: string): TemplateResult =>
      html`<button
        aria-label="Move step ${at + 1} ${name}"
        aria-disabled=${!neighbourOf(step, direction)}
        @click=${() => neighbourOf(current(), direction) && edit(swap(current(), neighbourOf(current(), direction)!))}
      >
        ${sign}
      </button>`;
    const line = design.view.state.doc.lineAt(step.from).number;
    const fault = design.diagnostics.find(
      (each) => each.line === line && each.message.includes(valueOf(step, 'Group')),
    );
    return html`<li>
      ${select('Group', groups)}${select('Size', SIZES)}${move(-1, 'earlier', '↑')}${move(1, 'later', '↓')}
      <button aria-label="Remove step ${at + 1}" @click=${() => edit(remove(current()))}>×</button>
      ${fault ? html`<span class="fault">${fault.message}</span>` : nothing}
    </li>`;
  }

  const steps = tab ? stepsOf(tab) : [];
  const policy = tab && policyOf(tab);
  const canAdd = Object.keys(groups).length > 0 && (!policy || additionFor('Scale', policy) !== undefined);
  render(
    html`<summary>Scaling steps of this tab (${steps.length})</summary>
      <div>
        <p class="hint">
          As the ribbon narrows, these come first, in this order. Then it shrinks the rest by itself.
        </p>
        <ol>
          ${steps.map(renderStep)}
        </ol>
        <button
          aria-disabled=${!canAdd}
          @click=${() => canAdd && edit(addStep(design.model!, currentTab()!))}
        >
          Add a step
        </button>
      </div>`,
    holder,
  );
}
