import { html, type TemplateResult } from 'lit';
import type { ControlDefinition, SplitButtonDefinition } from '../../definition/controls.js';
import { buttonItemOf, forEachUse } from '../../definition/walk.js';
import type { CommandState } from '../../framework/command-state.js';
import { suitsToolbar } from '../../framework/quick-access.js';
import type { RibbonContext } from '../base/context.js';
import { nameOf } from '../face/command-text.js';
import { fold } from '../focus/type-ahead.js';
import { commandImage } from '../images/command-image.js';
import { pushButton, RowList, textField, type Row } from './widgets.js';

/** Every command that the user can place elsewhere, with the name of the group or menu that holds it. */
function offeredCommands({ model }: RibbonContext): Map<CommandState, string> {
  const offered = new Map<CommandState, string>();
  forEachUse(model.definition!, (use, kind, parent) => {
    if (kind === 'menuGroup') return;
    for (const part of kind === 'fontControl' ? model.partsOf(use as ControlDefinition) : [use]) {
      const command = model.commandOf(part);
      if (!offered.has(command) && suitsToolbar(command.entry) && command.get('Visible'))
        offered.set(command, parent ? nameOf(model.commandOf(parent), '') : '');
    }
  });
  return offered;
}

export function commandRow(context: RibbonContext, command: CommandState, hint?: string): Row {
  const { kind, use } = command.entry;
  const item = kind === 'splitButton' && buttonItemOf(use as SplitButtonDefinition);
  const shown = item ? context.model.commandOf(item) : command;
  const hasChevron = !['action', 'boolean', 'decimal', 'text'].includes(command.command.type);
  return { text: nameOf(shown), image: commandImage(context, shown, false), hint, hasChevron };
}

/** The column of commands to choose from, with its search field and Add button. */
export class CommandPicker {
  #query = '';
  readonly #list: RowList;

  constructor(private readonly redraw: () => void) {
    this.#list = new RowList('offered', redraw);
  }

  /** Without `add`, nothing can be added just now. */
  render(
    context: RibbonContext,
    isOffered: (command: CommandState) => boolean,
    add: ((command: CommandState) => void) | undefined,
  ): TemplateResult {
    const { strings } = context;
    const words = fold(this.#query).split(/\s+/);
    const offered = [...offeredCommands(context)]
      .filter(([command]) => isOffered(command))
      .map(([command, hint]) => ({ command, row: commandRow(context, command, hint) }))
      .filter(({ row }) => words.every((word) => fold(`${row.text} ${row.hint}`).includes(word)))
      .sort((a, b) => a.row.text.localeCompare(b.row.text, context.environment.locale.get()));
    const candidate = this.#list.pick(offered)?.command;
    const search = (query: string): void => {
      this.#query = query;
      this.#list.selected = 0;
      this.redraw();
    };

    return html`<div class="column">
      ${textField(strings.search, this.#query, strings.search, search)}
      ${this.#list.render(
        strings.customize.commands,
        offered.map(({ row }) => row),
        (at) => add?.(offered[at]!.command),
      )}
      <div class="buttons">
        ${pushButton(strings.customize.add, candidate && add && (() => add(candidate)))}
      </div>
    </div>`;
  }
}
