// The dialog's buttons and lists. They are faces, so keytips reach them.
import { html, nothing, type TemplateResult } from 'lit';
import { consume } from '../base/dom.js';
import { renderFace, type FaceSpec } from '../face/face.js';
import { itemLook, type Look } from '../face/look.js';
import { TypeAhead } from '../focus/type-ahead.js';

/** The `FaceSpec` of a control in the dialog, whose keytip is its first letter. */
export function specOf(name: string): FaceSpec {
  return { name, keytip: () => [...name][0]! };
}

/** It is disabled if there is no `run`. */
export function pushButton(
  name: string,
  run: (() => void) | false | undefined,
  className = '',
): TemplateResult {
  return renderFace(
    { ...specOf(name), className: `push ${className}`, disabled: !run, run: run || undefined },
    name,
  );
}

export function textField(
  name: string,
  value: string,
  placeholder: string,
  onInput?: (text: string) => void,
): TemplateResult {
  return html`<input
    aria-label=${name}
    autocomplete="off"
    placeholder=${placeholder}
    ?disabled=${!onInput}
    .value=${value}
    .spec=${specOf(name)}
    @input=${({ target }: Event) => onInput?.((target as HTMLInputElement).value)}
  />`;
}

export interface Row extends Omit<Look, 'label'> {
  text: string;
  /** Set for a row of a tree, along with `isShown`, which is the state of its check box. */
  level?: number;
  isShown?: boolean;
}

/**
 * A list or tree with one selected row. Space and Enter activate a row; so does a double click in a list, or a
 * click on the check box in a tree.
 */
export class RowList {
  selected = 0;
  readonly #typeAhead = new TypeAhead();

  constructor(
    private readonly id: string,
    private readonly onChange: () => void,
  ) {}

  /** Returns the selected item, after moving the selection back into range if the list has shrunk. */
  pick<T>(items: T[]): T | undefined {
    this.selected = Math.max(0, Math.min(this.selected, items.length - 1));
    return items[this.selected];
  }

  render(name: string, rows: Row[], activate: (position: number) => void): TemplateResult {
    const select = (position: number): void => {
      this.selected = position;
      this.onChange();
    };
    const onKeyDown = (event: KeyboardEvent): void => {
      const { key } = event;
      const at = this.selected;
      const isTyped = this.#typeAhead.takes(key);
      if (!isTyped && key !== 'Shift') this.#typeAhead.reset();
      const to = isTyped
        ? this.#typeAhead.find(key, rows.length, at, (position) => rows[position]!.text)
        : { ArrowUp: at - 1, ArrowDown: at + 1, PageUp: at - 8, PageDown: at + 8, Home: 0, End: Infinity }[
            key
          ];
      if (to !== undefined) select(to);
      else if (key === 'Enter' || (key === ' ' && !isTyped)) activate(at);
      else if (!isTyped) return;
      consume(event);
    };
    const renderRow = ({ text, level, isShown, ...look }: Row, position: number): TemplateResult =>
      html`<div
        id="${this.id}-${position}"
        class="face item"
        role=${level ? 'treeitem' : 'option'}
        aria-level=${level ?? nothing}
        aria-checked=${isShown ?? nothing}
        aria-selected=${position === this.selected}
        aria-description=${look.hint || nothing}
        @click=${({ target }: Event) => (select(position), (target as Element).closest('.box') && activate(position))}
        @dblclick=${() => level || activate(position)}
      >
        ${itemLook({ ...look, label: { text, mnemonicAt: -1 } })}
      </div>`;

    return html`<div
      class="rows"
      role=${rows.length === 0 ? 'group' : rows[0]!.level ? 'tree' : 'listbox'}
      tabindex="0"
      aria-label=${name}
      aria-activedescendant=${rows.length ? `${this.id}-${this.selected}` : nothing}
      .spec=${{ name, keytip: () => 'L' }}
      @keydown=${rows.length ? onKeyDown : nothing}
    >
      ${rows.map(renderRow)}
    </div>`;
  }
}
