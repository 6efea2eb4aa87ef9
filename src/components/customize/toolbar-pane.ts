import { html, type TemplateResult } from 'lit';
import type { SplitButtonDefinition } from '../../definition/controls.js';
import { buttonItemOf, forEachUse } from '../../definition/walk.js';
import type { CommandState } from '../../framework/command-state.js';
import { QUICK_ACCESS_LIMIT, suitsToolbar } from '../../framework/quick-access.js';
import type { RibbonContext } from '../base/context.js';
import { nameOf } from '../face/command-text.js';
import { fold } from '../focus/type-ahead.js';
import { commandImage } from '../images/command-image.js';
import { swap, type Draft } from './draft.js';
import { pushButton, RowList, textField, type Row } from './widgets.js';

/** Every command that the toolbar can take, with the name of the group or menu that holds it. */
function offeredCommands({ model }: RibbonContext): Map<CommandState, string> {
  const offered = new Map<CommandState, string>();
  forEachUse(model.definition!, (use, kind, parent) => {
    const command = kind === 'menuGroup' ? undefined : model.commandOf(use);
    if (command && !offered.has(command) && suitsToolbar(command.entry) && command.get('Visible'))
      offered.set(command, parent ? nameOf(model.commandOf(parent), '') : '');
  });
  return offered;
}

function rowOf(context: RibbonContext, command: CommandState, hint?: string): Row {
  const { kind, use } = command.entry;
  const item = kind === 'splitButton' && buttonItemOf(use as SplitButtonDefinition);
  const shown = item ? context.model.commandOf(item) : command;
  const hasChevron = !['action', 'boolean', 'decimal', 'text'].includes(command.command.type);
  return { text: nameOf(shown), image: commandImage(context, shown, false), hint, hasChevron };
}

/** Chooses and orders the commands of the Quick Access Toolbar. */
export class ToolbarPane {
  #query = '';
  readonly #offered: RowList;
  readonly #chosen: RowList;

  constructor(private readonly redraw: () => void) {
    this.#offered = new RowList('offered', redraw);
    this.#chosen = new RowList('chosen', redraw);
  }

  render(context: RibbonContext, draft: Draft): TemplateResult {
    const { strings } = context;
    const texts = strings.customize;
    const chosen = draft.toolbar;
    const words = fold(this.#query).split(/\s+/);
    const offered = [...offeredCommands(context)]
      .map(([command, hint]) => ({ command, row: rowOf(context, command, hint) }))
      .filter(
        ({ command, row }) =>
          !chosen.includes(command) && words.every((word) => fold(`${row.text} ${row.hint}`).includes(word)),
      )
      .sort((a, b) => a.row.text.localeCompare(b.row.text, context.environment.locale.get()));
    const candidate = this.#offered.pick(offered)?.command;
    const current = this.#chosen.pick(chosen);
    const hasRoom = chosen.length < QUICK_ACCESS_LIMIT;

    const edit = (selectedAfter: number, change: (names: string[]) => void): void => {
      draft.editToolbar(change);
      this.#chosen.selected = selectedAfter;
      this.redraw();
    };
    const add = ({ name }: CommandState): unknown =>
      hasRoom && edit(chosen.length, (names) => names.push(name));
    const remove = (at: number): void =>
      edit(at, (names) => names.splice(names.indexOf(chosen[at]!.name), 1));
    const move = (step: number): (() => void) | undefined => {
      const to = this.#chosen.selected + step;
      return chosen[to] && (() => edit(to, (names) => swap(names, current!.name, chosen[to]!.name)));
    };
    const search = (query: string): void => {
      this.#query = query;
      this.#offered.selected = 0;
      this.redraw();
    };

    return html`<div class="column">
        ${textField(strings.search, this.#query, strings.search, search)}
        ${this.#offered.render(
          texts.commands,
          offered.map(({ row }) => row),
          (at) => add(offered[at]!.command),
        )}
        <div class="buttons">${pushButton(texts.add, candidate && hasRoom && (() => add(candidate)))}</div>
      </div>
      <div class="column">
        <div class="count" role="status">
          ${strings.quickAccess}<span dir="ltr">${chosen.length} / ${QUICK_ACCESS_LIMIT}</span>
        </div>
        ${this.#chosen.render(
          strings.quickAccess,
          chosen.map((command) => rowOf(context, command)),
          remove,
        )}
        <div class="buttons">
          ${pushButton(texts.remove, current && (() => remove(this.#chosen.selected)))}
          ${pushButton(texts.moveUp, move(-1))}${pushButton(texts.moveDown, move(1))}
        </div>
      </div>`;
  }
}
