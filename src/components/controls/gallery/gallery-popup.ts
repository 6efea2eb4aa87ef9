import { html, nothing, type TemplateResult } from 'lit';
import type { GalleryDefinition } from '../../../definition/controls.js';
import { consume, hasModifier, logicalKey } from '../../base/dom.js';
import { nameOf } from '../../face/command-text.js';
import { facesIn } from '../../face/face.js';
import type { MenuElement } from '../../menu/menu.js';
import { SEPARATOR } from '../../popup/dividers.js';
import type { PopupContent } from '../../popup/popup.js';
import { popupStack } from '../../popup/popup-stack.js';
import type { ControlElement } from '../control-element.js';
import type { Gripper } from '../item-list/gripper.js';
import type { CellStyle } from '../item-list/item-cell.js';
import { ScrollingList } from '../item-list/scrolling-list.js';
import { isMenuForm } from '../presentation.js';
import { isCommandGallery } from './command-items.js';
import { CommandList } from './command-list.js';

export function cellStyleOf({
  textPosition,
  itemWidth,
  itemHeight,
  menuLayout,
  type,
}: GalleryDefinition): CellStyle {
  const isColumn = menuLayout ? menuLayout.type === 'verticalMenuLayout' : type !== 'inRibbonGallery';
  return {
    textPosition: textPosition ?? (isColumn ? 'right' : 'bottom'),
    width: itemWidth,
    height: itemHeight,
  };
}

/** What all three galleries open: their items, the commands below those, and a gripper. */
export class GalleryPopup {
  readonly #items: ScrollingList;
  readonly #commands: CommandList;

  constructor(private readonly host: ControlElement<GalleryDefinition>) {
    this.#items = new ScrollingList(host, 'item', () => cellStyleOf(host.definition));
    this.#commands = new CommandList(host);
  }

  get list(): ScrollingList | CommandList {
    return isCommandGallery(this.host) ? this.#commands : this.#items;
  }

  get #menu(): MenuElement | null {
    return this.host.renderRoot.querySelector('.popup ui-ribbon-menu');
  }

  /** `leastColumns` keeps an in-ribbon gallery's popup as wide as the gallery. */
  render(leastColumns = 1): TemplateResult {
    const { context, definition, command } = this.host;
    const { menuLayout: layout, items } = definition;
    const name = nameOf(command);
    const isFlow = layout?.type === 'flowMenuLayout';
    const columns = layout && !isFlow ? 1 : Math.max(leastColumns, isFlow ? (layout.columns ?? 2) : 1);
    const hasItems = command.get('ItemsSource').getCount() > 0;

    const rows = layout?.rows ?? -1;
    const gripper: Gripper = layout ? (layout.gripper ?? (isFlow ? 'corner' : 'vertical')) : 'none';

    if (isCommandGallery(this.host)) {
      const list = this.#commands.render({ columns, rows });
      const { view, drawForLetter } = this.#commands;
      const hasCommands = view.grid.count > 0;
      return html`<ui-ribbon-menu
          .context=${context}
          .items=${items}
          .name=${name}
          .hasGrid=${view.grid.columns > 1}
          .beforeLetter=${drawForLetter}
        >
          ${hasCommands ? list : nothing}
          ${hasCommands && items?.length ? html`<div slot="before">${SEPARATOR}</div>` : nothing}
          ${hasCommands || items?.length ? nothing : html`<div class="no-items" role="menuitem" aria-disabled="true">${context.strings.noItems}</div>`} </ui-ribbon-menu
        >${view.renderGripper(gripper)}`;
    }

    const list = this.#items.render({
      name,
      columns,
      rows,
      lightsAll: layout?.type === 'verticalMenuLayout' && layout.isMultipleHighlightingEnabled,
      isMenu: isMenuForm(this.host.presentation.form),
      onKeyDown: this.#handleKey,
    });
    const above = (): PopupContent | null =>
      hasItems ? this.host.renderRoot.querySelector('.list-panel') : null;
    const commands = html`${SEPARATOR}<ui-ribbon-menu
        .context=${context}
        .items=${items}
        .name=${name}
        .neighbours=${{ above }}
        @pointerenter=${() => this.#items.unmark()}
      ></ui-ribbon-menu>`;
    return html`<div class="list-panel" .takeFocus=${this.#takeFocus} .handleKey=${this.#handleKey}>
      ${list}${items?.length ? commands : nothing}${this.#items.view.renderGripper(gripper)}
    </div>`;
  }

  readonly #takeFocus = (where: 'first' | 'last' | 'inside'): void => {
    const { element } = this.#items.view;
    if (!element) return this.#menu?.takeFocus(where);
    element.focus({ preventScroll: true });
    if (where === 'last') this.#items.move('End');
    if (where === 'first') this.#items.markSelected();
  };

  readonly #handleKey = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || hasModifier(event) || /^F\d|^ContextMenu$/.test(event.key)) return;
    const list = this.#items;
    const menu = this.#menu;
    const key = logicalKey(event, this.host);
    const isMnemonic =
      menu && facesIn(menu).some(({ spec }) => spec.mnemonic?.toLowerCase() === key.toLowerCase());
    if (isMnemonic && !list.isSpelling) return menu.handleKey(event);
    consume(event);
    if (key === 'Enter' || (key === ' ' && !list.isTyped(key))) {
      if (!event.repeat) list.choose();
    } else if (list.move(key)) {
      list.view.element?.focus({ preventScroll: true });
    } else if (key === 'ArrowDown' && menu) {
      list.unmark();
      menu.takeFocus('first');
    } else if (key === 'ArrowLeft' && popupStack.top?.isSubmenu) {
      popupStack.top.hide();
    }
  };
}
