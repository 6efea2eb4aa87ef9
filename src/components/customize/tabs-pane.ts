import { html, type TemplateResult } from 'lit';
import type { CommandState } from '../../framework/command-state.js';
import { suitsCustomGroup } from '../../framework/custom-parts.js';
import type { SavedPart } from '../../framework/saved-settings.js';
import { oneLine, parseLabel } from '../../layout/label.js';
import type { RibbonContext } from '../base/context.js';
import { BOX } from '../controls/check-box/check-box.js';
import { CommandPicker, commandRow } from './command-picker.js';
import { swap, type Draft, type Entry, type PartRow } from './draft.js';
import { pushButton, RowList, textField, type Row } from './widgets.js';

const partOf = (row: PartRow | undefined): SavedPart | undefined =>
  typeof row?.entry === 'object' ? row.entry : undefined;

function defaultLabel({ strings }: RibbonContext, { command }: PartRow): string {
  if (!command) return strings.untitled ?? '';
  return oneLine(parseLabel(command.get('Label')).text) || command.fallbackName;
}

function treeRow(context: RibbonContext, row: PartRow): Row {
  const part = partOf(row);
  if (!part) return { ...commandRow(context, row.command!), level: 3 };
  const text = part.label ?? defaultLabel(context, row);
  return { text, image: BOX, level: row.group ? 2 : 1, isShown: !part.hidden };
}

/** Shows, hides, renames and orders the tabs and their groups, and makes new ones. */
export class TabsPane {
  readonly #tree: RowList;
  readonly #picker: CommandPicker;

  /** `focusName` moves the focus to the Name field, once the pane has been drawn again. */
  constructor(
    private readonly redraw: () => void,
    private readonly focusName: () => void,
  ) {
    this.#tree = new RowList('parts', redraw);
    this.#picker = new CommandPicker(redraw);
  }

  render(context: RibbonContext, draft: Draft): TemplateResult {
    const { customize: texts, newTab = '', newGroup = '' } = context.strings;
    const { rows } = draft;
    const current = this.#tree.pick(rows);
    const part = partOf(current);

    /** `change` gives the entry to select, and the group of one that is a command. */
    const edit = (change: () => [Entry, SavedPart?] | void, row = current): void => {
      const [entry, group] = draft.editTabs(change) ?? [row?.entry, row?.group];
      const at = draft.rows.findIndex(
        (each) => each.entry === entry && (typeof entry === 'object' || each.group === group),
      );
      if (at >= 0) this.#tree.selected = at;
      this.redraw();
    };
    const create = (make: () => SavedPart): void => {
      edit(() => [make()]);
      this.focusName();
    };
    const toggle = (row: PartRow): void => {
      const toggled = partOf(row);
      if (toggled) edit(() => void (toggled.hidden = toggled.hidden ? undefined : true), row);
    };
    const move = (step: number): (() => void) | undefined => {
      const other = current?.siblings[current.siblings.indexOf(current.entry) + step];
      return other ? () => edit(() => swap(current.list, current.entry, other)) : undefined;
    };
    const rename = part && ((label: string) => edit(() => draft.rename(part.name, label)));
    const remove =
      current &&
      (!part || part.custom) &&
      ((): void => edit(() => void current.list.splice(current.list.indexOf(current.entry), 1)));

    // The application's groups have layouts of their own, so a command goes into a custom group, which is made if need be.
    const target = current?.group ?? current?.tab.groups?.findLast(({ custom }) => custom);
    const add =
      current &&
      (({ name }: CommandState): void =>
        edit(() => {
          const group = target?.custom ? target : draft.addGroup(newGroup, current);
          (group.controls ??= []).push(name);
          return [name, group];
        }));
    const isOffered = (command: CommandState): boolean =>
      suitsCustomGroup(command) && !target?.controls?.includes(command.name);

    return html`${this.#picker.render(context, isOffered, add)}
      <div class="column">
        <label>
          ${texts.name}${textField(texts.name, part?.label ?? '', part ? defaultLabel(context, current!) : '', rename)}
        </label>
        ${this.#tree.render(
          texts.tabsAndGroups,
          rows.map((row) => treeRow(context, row)),
          (at) => toggle(rows[at]!),
        )}
        <div class="buttons">
          ${pushButton(newTab, () => create(() => draft.addTab(newTab, newGroup, current)))}
          ${pushButton(newGroup, current && (() => create(() => draft.addGroup(newGroup, current))))}
          ${pushButton(texts.remove, remove)}
        </div>
        <div class="buttons">${pushButton(texts.moveUp, move(-1))}${pushButton(texts.moveDown, move(1))}</div>
      </div>`;
  }
}
