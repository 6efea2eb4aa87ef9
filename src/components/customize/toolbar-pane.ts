import { html, type TemplateResult } from 'lit';
import type { CommandState } from '../../framework/command-state.js';
import { QUICK_ACCESS_LIMIT } from '../../framework/quick-access.js';
import type { RibbonContext } from '../base/context.js';
import { CommandPicker, commandRow } from './command-picker.js';
import { swap, type Draft } from './draft.js';
import { pushButton, RowList } from './widgets.js';

/** Chooses and orders the commands of the Quick Access Toolbar. */
export class ToolbarPane {
  readonly #picker: CommandPicker;
  readonly #chosen: RowList;

  constructor(private readonly redraw: () => void) {
    this.#picker = new CommandPicker(redraw);
    this.#chosen = new RowList('chosen', redraw);
  }

  render(context: RibbonContext, draft: Draft): TemplateResult {
    const { strings } = context;
    const texts = strings.customize;
    const chosen = draft.toolbar;
    const current = this.#chosen.pick(chosen);
    const hasRoom = chosen.length < QUICK_ACCESS_LIMIT;

    const edit = (selectedAfter: number, change: (names: string[]) => void): void => {
      draft.editToolbar(change);
      this.#chosen.selected = selectedAfter;
      this.redraw();
    };
    const add = ({ name }: CommandState): void => edit(chosen.length, (names) => names.push(name));
    const remove = (at: number): void =>
      edit(at, (names) => names.splice(names.indexOf(chosen[at]!.name), 1));
    const move = (step: number): (() => void) | undefined => {
      const to = this.#chosen.selected + step;
      return chosen[to] && (() => edit(to, (names) => swap(names, current!.name, chosen[to]!.name)));
    };

    return html`${this.#picker.render(context, (command) => !chosen.includes(command), hasRoom ? add : undefined)}
      <div class="column">
        <div class="count" role="status">
          ${strings.quickAccess}<span dir="ltr">${chosen.length} / ${QUICK_ACCESS_LIMIT}</span>
        </div>
        ${this.#chosen.render(
          strings.quickAccess,
          chosen.map((command) => commandRow(context, command)),
          remove,
        )}
        <div class="buttons">
          ${pushButton(texts.remove, current && (() => remove(this.#chosen.selected)))}
          ${pushButton(texts.moveUp, move(-1))}${pushButton(texts.moveDown, move(1))}
        </div>
      </div>`;
  }
}
