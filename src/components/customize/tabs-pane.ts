import { html, type TemplateResult } from 'lit';
import { oneLine, parseLabel } from '../../layout/label.js';
import type { RibbonContext } from '../base/context.js';
import { BOX } from '../controls/check-box/check-box.js';
import { swap, type Draft, type PartRow } from './draft.js';
import { pushButton, RowList, textField } from './widgets.js';

const defaultLabel = ({ command }: PartRow): string =>
  oneLine(parseLabel(command.get('Label')).text) || command.fallbackName;

/** Shows, hides, renames and orders the tabs and their groups. */
export class TabsPane {
  readonly #tree: RowList;

  constructor(private readonly redraw: () => void) {
    this.#tree = new RowList('parts', redraw);
  }

  render({ strings: { customize: texts } }: RibbonContext, draft: Draft): TemplateResult {
    const { rows } = draft;
    const current = this.#tree.pick(rows);
    const edit = ({ saved }: PartRow, change: () => void): void => {
      draft.editTabs(change);
      this.#tree.selected = draft.rows.findIndex((row) => row.saved === saved);
      this.redraw();
    };
    const toggle = (row: PartRow): void =>
      edit(row, () => (row.saved.hidden = row.saved.hidden ? undefined : true));
    const move = (step: number): (() => void) | undefined => {
      const other = current?.siblings[current.siblings.indexOf(current.saved) + step];
      return other && (() => edit(current, () => swap(current.list, current.saved, other)));
    };
    const rename =
      current && ((label: string) => edit(current, () => draft.rename(current.saved.name, label)));
    const items = rows.map((row) => ({
      text: row.saved.label ?? defaultLabel(row),
      image: BOX,
      level: row.level,
      isShown: !row.saved.hidden,
    }));

    return html`<div class="column">
      ${this.#tree.render(texts.tabsAndGroups, items, (at) => toggle(rows[at]!))}
      <div class="buttons">
        <label
          >${texts.name}${textField(texts.name, current?.saved.label ?? '', current ? defaultLabel(current) : '', rename)}</label
        >
        ${pushButton(texts.moveUp, move(-1))}${pushButton(texts.moveDown, move(1))}
      </div>
    </div>`;
  }
}
