import { html, render } from 'lit';
import { commandActions } from '../actions.js';
import { nameOf } from '../document/commands.js';
import type { Design } from '../document/design.js';
import { propertyOf } from '../document/properties.js';
import type { XmlNode } from '../xml/tree.js';
import { BROKEN, renderList, revealSelected } from './list.js';

/** As the user of the ribbon reads it. */
export const labelOf = (command: XmlNode): string =>
  propertyOf(command, 'LabelTitle').replace(/&(\S)/g, '$1');

export function startCommandsPane(pane: HTMLElement, design: Design): void {
  let query = '';

  function onSearch({ target }: Event): void {
    query = (target as HTMLInputElement).value.trim().toLowerCase();
    draw();
  }

  function draw(): void {
    const { model, selectedCommand } = design;
    const matches = (command: XmlNode): boolean =>
      [
        nameOf(command),
        labelOf(command),
        ...['Id', 'Symbol', 'Comment'].map((name) => propertyOf(command, name)),
      ].some((text) => text.toLowerCase().includes(query));
    const rows = (model?.commands.all ?? [])
      .filter((command) => !query || matches(command))
      .map((command) => ({
        text: nameOf(command) || '(no name)',
        detail: labelOf(command),
        isSelected: command === selectedCommand,
        select: () => design.selectCurrent(command),
      }));
    render(
      html`<h2>Commands</h2>
        <input type="search" aria-label="Search commands" placeholder="Search" @input=${onSearch} />
        ${model ? renderList('Commands', rows, () => commandActions(design)) : BROKEN}`,
      pane,
    );
    revealSelected(pane);
  }

  design.onChange(draw);
}
