import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { action } from 'storybook/actions';
import 'ui-ribbon';
import { COMMANDS } from './support/commands.js';

interface Args {
  layout: 'classic' | 'simplified';
}

const iconOf = (name: string): string => COMMANDS.find((command) => command.name === name)?.icon ?? '';

function logEvent({ type, target }: Event): void {
  const { localName, label, checked, value } = target as HTMLInputElement & { label?: string };
  if (localName.startsWith('ribbon-')) action(type)(label, checked ?? value);
}

function inTab({ layout }: Args, groups: TemplateResult): TemplateResult {
  return html`<ui-ribbon layout=${layout} @click=${logEvent} @change=${logEvent}>
    <ribbon-tab label="Home">${groups}</ribbon-tab>
  </ui-ribbon>`;
}

/** A ribbon written as HTML. Each element fires the events of its native counterpart. */
const meta: Meta<Args> = {
  title: 'Structure/Elements',
  args: { layout: 'classic' },
  argTypes: { layout: { control: 'inline-radio', options: ['classic', 'simplified'] } },
};
export default meta;

/** Controls that are not large stack in threes. A row keeps its own side by side. */
export const SizesAndRows: StoryObj<Args> = {
  render: (args) =>
    inTab(
      args,
      html`<ribbon-group label="Edit">
        <ribbon-button label="Paste" icon=${iconOf('paste')} size="large"></ribbon-button>
        <ribbon-button label="Cut" icon=${iconOf('cut')}></ribbon-button>
        <ribbon-button label="Copy" icon=${iconOf('copy')}></ribbon-button>
        <ribbon-separator></ribbon-separator>
        <ribbon-row size="small">
          <ribbon-toggle-button label="Bold" icon=${iconOf('bold')} checked></ribbon-toggle-button>
          <ribbon-toggle-button label="Italic" icon=${iconOf('italic')}></ribbon-toggle-button>
        </ribbon-row>
      </ribbon-group>`,
    ),
};

export const TextBox: StoryObj<Args> = {
  render: (args) =>
    inTab(
      args,
      html`<ribbon-group label="Editing">
        <ribbon-text-box label="Find" placeholder="Any word"></ribbon-text-box>
      </ribbon-group>`,
    ),
};

/** Of the controls that share a `radio-group`, at most one is checked. */
export const RadioGroup: StoryObj<Args> = {
  render: (args) =>
    inTab(
      args,
      html`<ribbon-group label="View">
        <ribbon-check-box label="Day" radio-group="view" checked></ribbon-check-box>
        <ribbon-check-box label="Week" radio-group="view"></ribbon-check-box>
        <ribbon-check-box label="Month" radio-group="view"></ribbon-check-box>
      </ribbon-group>`,
    ),
};
