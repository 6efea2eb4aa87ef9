import { html, nothing, type TemplateResult } from 'lit';
import type { Action } from '../actions.js';
import { attempt } from '../shell.js';

export interface ListRow {
  text: string;
  detail: string;
  isSelected: boolean;
  select(): void;
  /** What it stands for, as a property of its element. */
  subject?: unknown;
  /** These make it an item of a tree. */
  level?: number;
  isExpanded?: boolean;
  toggle?(): void;
}

export const BROKEN = html`<p class="hint">Mend the XML to go on here.</p>`;

const KEYS: Record<string, 'remove' | 'up' | 'down' | undefined> = {
  Delete: 'remove',
  ArrowUp: 'up',
  ArrowDown: 'down',
};

/** A list or tree with one selected row. With Ctrl, Delete, Up and Down act on that row. */
export function renderList(
  name: string,
  rows: ListRow[],
  actions: () => Record<'remove' | 'up' | 'down', Action>,
): TemplateResult {
  const at = rows.findIndex(({ isSelected }) => isSelected);
  const current = rows[at];
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    const action = KEYS[key];
    const parentAt = rows.findLastIndex(
      ({ level = 0 }, position) => position < at && level < (current?.level ?? 0),
    );
    const to = {
      ArrowUp: at - 1,
      ArrowDown: at + 1,
      PageUp: at - 10,
      PageDown: at + 10,
      Home: 0,
      End: rows.length,
      ArrowLeft: parentAt < 0 ? at : parentAt,
      ArrowRight: at + Number(current?.isExpanded ?? 0),
    }[key];
    if (event.ctrlKey && action) void attempt(() => actions()[action]?.());
    else if (current?.isExpanded !== undefined && key === (current.isExpanded ? 'ArrowLeft' : 'ArrowRight'))
      current.toggle?.();
    else if (to !== undefined && !event.ctrlKey && !event.altKey)
      rows[Math.max(0, Math.min(to, rows.length - 1))]?.select();
    else return;
    event.preventDefault();
  };
  const renderRow = (
    { text, detail, isSelected, select, subject, level, isExpanded, toggle }: ListRow,
    position: number,
  ): TemplateResult =>
    html`<div
      id="${name}-${position}"
      class="row"
      role=${level ? 'treeitem' : 'option'}
      aria-selected=${isSelected}
      aria-level=${level ?? nothing}
      aria-expanded=${isExpanded ?? nothing}
      .style=${`--level: ${level ?? 1}`}
      .subject=${subject}
      @click=${select}
    >
      ${level ? html`<span class="twisty" @click=${(event: Event) => (event.stopPropagation(), toggle?.())}></span>` : nothing}
      <span>${text}</span> <span class="detail">${detail}</span>
    </div>`;

  return html`<div
    class="list"
    role=${rows.length === 0 ? 'group' : rows[0]!.level ? 'tree' : 'listbox'}
    tabindex="0"
    aria-label=${name}
    aria-activedescendant=${current ? `${name}-${at}` : nothing}
    @keydown=${onKeyDown}
  >
    ${rows.map(renderRow)}
  </div>`;
}

/** Scrolls the list alone, and never the page. */
export function revealSelected(pane: HTMLElement): void {
  const row = pane.querySelector<HTMLElement>('[aria-selected=true]');
  const list = row?.parentElement;
  if (list)
    list.scrollTop = Math.min(
      row.offsetTop,
      Math.max(list.scrollTop, row.offsetTop + row.offsetHeight - list.clientHeight),
    );
}
