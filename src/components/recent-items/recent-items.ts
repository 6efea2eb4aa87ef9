import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { RecentItemsDefinition } from '../../definition/ribbon.js';
import type { CommandState } from '../../framework/command-state.js';
import type { RecentItem } from '../../framework/properties.js';
import { consume } from '../base/dom.js';
import { measureNow } from '../base/drawing.js';
import { PartElement } from '../base/part-element.js';
import { nameOf } from '../face/command-text.js';
import { faceOf, facesIn, renderFace, type FaceSpec } from '../face/face.js';
import { faceStyles } from '../face/face.styles.js';
import { PIN } from '../face/glyphs.js';
import type { MenuElement, Neighbours } from '../menu/menu.js';
import { menuPartStyles } from '../popup/menu.styles.js';
import { recentItemsStyles } from './recent-items.styles.js';

const NUMBERED_ROWS = 9;

/** Tells rows apart by their text, so that focus stays with its document when the application edits the list. */
function keyOf(item: RecentItem, earlier: RecentItem[]): string {
  const textOf = ({ label, labelDescription }: RecentItem): string => `${label}\n${labelDescription}`;
  return `${textOf(item)}\n${earlier.filter((other) => textOf(other) === textOf(item)).length}`;
}

/**
 * The recent documents in the application menu. The user can pin and remove them; `reportEdits` tells the application.
 */
export class RecentItemsElement extends PartElement {
  static override styles: CSSResultGroup = [faceStyles, menuPartStyles, recentItemsStyles];

  /** These are set once, before it is connected. */
  declare definition: RecentItemsDefinition;
  neighbours: Neighbours = {};

  #isEdited = false;

  get menu(): MenuElement | null {
    return this.renderRoot.querySelector('ui-ribbon-menu');
  }

  get #command(): CommandState {
    return this.context.model.commandOf(this.definition);
  }

  /**
   * Sends the list to the application's `execute` if the user has pinned or removed an item. Call it when the list
   * closes.
   */
  reportEdits(): void {
    if (!this.#isEdited) return;
    this.#isEdited = false;
    const command = this.#command;
    this.context.model.execute(command, 'execute', ['RecentItems', command.known('RecentItems'), null]);
  }

  protected override render(): TemplateResult {
    const { context } = this;
    const { maxCount = 10 } = this.definition;
    const name = nameOf(this.#command, context.strings.recentItems);
    const items = this.#command.get('RecentItems').slice(0, maxCount);
    const list = html`<ui-ribbon-menu
      .context=${context}
      .name=${name}
      .neighbours=${this.neighbours}
      @keydown=${this.#onKeyDown}
    >
      ${repeat(
        items,
        (item, index) => keyOf(item, items.slice(0, index)),
        (item, index) => this.#renderRow(item, index),
      )}
    </ui-ribbon-menu>`;
    return html`<div class="heading" part="menu-heading">${name}</div>
      ${items.length ? list : html`<div class="empty">${context.strings.noRecentItems}</div>`}`;
  }

  #renderRow(item: RecentItem, index: number): TemplateResult {
    const { context } = this;
    const { label, labelDescription: description, pinned = false } = item;
    const mnemonic = index < NUMBERED_ROWS ? String(index + 1) : '';
    const disabled = !this.#command.get('Enabled');
    const remove = (): void => this.#edit((items) => items.toSpliced(index, 1));
    const open: FaceSpec = {
      name: label,
      showsName: true,
      description,
      className: 'item',
      role: 'menuitem',
      mnemonic,
      keytip: mnemonic ? () => mnemonic : undefined,
      disabled,
      remove,
      tip: () => ({ title: label, description }),
      run: () => context.run(this, this.#command, ['SelectedItem', index, item]),
    };
    const pin: FaceSpec = {
      name: context.strings.pin(label),
      className: 'small pin',
      role: 'menuitemcheckbox',
      checked: pinned,
      isSkipped: true,
      disabled,
      remove,
      run: () => this.#edit((items) => items.with(index, { ...item, pinned: !pinned })),
    };
    return html`<div class="row">
      ${renderFace(
        open,
        html`<span class="gutter" aria-hidden="true"><u>${mnemonic}</u></span
          ><span class="name">${label}</span
          ><span class="name path" aria-hidden="true">${description}</span>`,
      )}
      ${this.definition.enablePinning === false ? nothing : renderFace(pin, PIN)}
    </div>`;
  }

  #edit(change: (items: readonly RecentItem[]) => RecentItem[]): void {
    this.#isEdited = true;
    this.#command.set('RecentItems', change(this.#command.known('RecentItems')));
  }

  readonly #onKeyDown = {
    capture: true,
    handleEvent: (event: KeyboardEvent): void => {
      const face = faceOf(event);
      if (event.key !== 'Delete' || !face) return;
      consume(event);
      const at = facesIn(this).indexOf(face);
      face.spec.remove?.();
      const faces = measureNow(() => facesIn(this));
      const next = faces[at] ?? faces.findLast(({ spec }) => !spec.isSkipped);
      if (next) next.focus();
      else this.neighbours.start?.()?.takeFocus?.('first');
    },
  };
}
